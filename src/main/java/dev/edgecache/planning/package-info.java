/** Runs a strategy within a budget and assembles the result; also prices, routes and explains a given placement. */
@NullMarked
package dev.edgecache.planning;

import org.jspecify.annotations.NullMarked;
