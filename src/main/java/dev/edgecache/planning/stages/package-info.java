/** The steps before and after a search that every strategy shares. */
@NullMarked
package dev.edgecache.planning.stages;

import org.jspecify.annotations.NullMarked;
