/** The moves of every annealer, stated once over a draft that prices them. */
@NullMarked
package dev.edgecache.solver.anneal.moves;

import org.jspecify.annotations.NullMarked;
