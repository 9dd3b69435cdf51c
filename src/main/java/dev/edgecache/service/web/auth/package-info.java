/** Who is calling: API keys, OpenID Connect, or nobody in particular on a service that only its own host reaches. */
@NullMarked
package dev.edgecache.service.web.auth;

import org.jspecify.annotations.NullMarked;
