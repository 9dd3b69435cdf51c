/** Replays of a network's history, as jobs on the workers. */
@NullMarked
package dev.edgecache.service.networks.replays;

import org.jspecify.annotations.NullMarked;
