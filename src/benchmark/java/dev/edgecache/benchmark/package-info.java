/** The commands that measure the planner. */
@NullMarked
package dev.edgecache.benchmark;

import org.jspecify.annotations.NullMarked;
