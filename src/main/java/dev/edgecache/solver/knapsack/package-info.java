/** One station's best set, for given values of its candidates. */
@NullMarked
package dev.edgecache.solver.knapsack;

import org.jspecify.annotations.NullMarked;
