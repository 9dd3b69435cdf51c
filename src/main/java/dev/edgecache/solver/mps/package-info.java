/** The cooperative problem as a mixed-integer linear program, for other solvers. It shares no code with the search. */
@NullMarked
package dev.edgecache.solver.mps;

import org.jspecify.annotations.NullMarked;
