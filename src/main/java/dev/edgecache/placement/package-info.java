/** Finds good placements and bounds the best one: colouring, Gibbs sampling, annealing, knapsacks and prices. */
@NullMarked
package dev.edgecache.placement;

import org.jspecify.annotations.NullMarked;
