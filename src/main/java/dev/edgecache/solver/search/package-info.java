/** Runs a search: its one loop, its best plan so far, and the rule that ends it. */
@NullMarked
package dev.edgecache.solver.search;

import org.jspecify.annotations.NullMarked;
