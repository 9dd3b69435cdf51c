/** Who works with whom and who pays whom, where stations belong to selfish owners: merge and split, and the core. */
@NullMarked
package dev.edgecache.solver.coalition;

import org.jspecify.annotations.NullMarked;
