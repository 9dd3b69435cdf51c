/** Runs the planner before the service is ready, so that the first real plan finds its code compiled. */
@NullMarked
package dev.edgecache.service.warmup;

import org.jspecify.annotations.NullMarked;
