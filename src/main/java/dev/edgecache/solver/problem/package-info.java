/** The placement problem as a search sees it: candidates, subproblems and their states. */
@NullMarked
package dev.edgecache.solver.problem;

import org.jspecify.annotations.NullMarked;
