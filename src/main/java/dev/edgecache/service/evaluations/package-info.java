/** Routes that look at a request without planning it: evaluations and validations. */
@NullMarked
package dev.edgecache.service.evaluations;

import org.jspecify.annotations.NullMarked;
