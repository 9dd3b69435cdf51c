/** Anneals problems in which a station's services add up, by keeping every candidate's gain up to date. */
@NullMarked
package dev.edgecache.solver.anneal.separable;

import org.jspecify.annotations.NullMarked;
