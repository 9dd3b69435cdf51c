/** The simulation of Chen and Xu, repeated over many networks. */
@NullMarked
package dev.edgecache.benchmark.paper;

import org.jspecify.annotations.NullMarked;
