/** Anneals problems in which load, shared layers or the fleet's rules tie services together, by trying each move. */
@NullMarked
package dev.edgecache.solver.anneal.coupled;

import org.jspecify.annotations.NullMarked;
