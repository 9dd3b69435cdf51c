/** Where each demand runs under a placement, and what that costs, counted from scratch. */
@NullMarked
package dev.edgecache.model.routing;

import org.jspecify.annotations.NullMarked;
