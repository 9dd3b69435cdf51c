/** Runs a network's history again under several caching policies, and prices each on the demand that came. */
@NullMarked
package dev.edgecache.forecast.replay;

import org.jspecify.annotations.NullMarked;
