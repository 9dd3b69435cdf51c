/** What a search may spend, and why it ended. */
@NullMarked
package dev.edgecache.solver.budget;

import org.jspecify.annotations.NullMarked;
