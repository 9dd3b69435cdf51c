/** Forecasts the next period's demand from a network's history, by whichever simple rules have lately done best. */
@NullMarked
package dev.edgecache.forecast;

import org.jspecify.annotations.NullMarked;
