/** Proves how much any placement can save at most. */
@NullMarked
package dev.edgecache.solver.bound;

import org.jspecify.annotations.NullMarked;
