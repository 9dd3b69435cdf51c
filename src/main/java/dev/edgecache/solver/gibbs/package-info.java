/** The paper's Gibbs samplers. */
@NullMarked
package dev.edgecache.solver.gibbs;

import org.jspecify.annotations.NullMarked;
