/** What all annealing shares: its temperatures, its schedule, and how it is spread over the threads. */
@NullMarked
package dev.edgecache.solver.anneal;

import org.jspecify.annotations.NullMarked;
