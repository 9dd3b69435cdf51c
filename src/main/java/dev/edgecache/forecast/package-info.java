/** Forecasts the coming periods' demand from a network's history, by whichever simple rules have lately done best. */
@NullMarked
package dev.edgecache.forecast;

import org.jspecify.annotations.NullMarked;
