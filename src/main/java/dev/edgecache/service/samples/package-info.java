/** Generated requests that are ready to post. The generators are plain classes, and one seed gives one scenario. */
@NullMarked
package dev.edgecache.service.samples;

import org.jspecify.annotations.NullMarked;
