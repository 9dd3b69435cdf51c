/** What a valid scenario may not mean: wrong units, misread lists of sites, values that have no effect. */
@NullMarked
package dev.edgecache.scenario.doubts;

import org.jspecify.annotations.NullMarked;
