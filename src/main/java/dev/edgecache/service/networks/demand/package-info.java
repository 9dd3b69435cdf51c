/** A network's history: demand in, demand out, and the forecast that follows from it. */
@NullMarked
package dev.edgecache.service.networks.demand;

import org.jspecify.annotations.NullMarked;
