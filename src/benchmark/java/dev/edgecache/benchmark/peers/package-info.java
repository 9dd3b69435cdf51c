/** What a user could pick instead of the planner, for the cooperative problem. */
@NullMarked
package dev.edgecache.benchmark.peers;

import org.jspecify.annotations.NullMarked;
