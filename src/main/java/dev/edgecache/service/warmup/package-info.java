/** Runs the planner while the service starts, so that the first real plan finds its code compiled. */
@NullMarked
package dev.edgecache.service.warmup;

import org.jspecify.annotations.NullMarked;
