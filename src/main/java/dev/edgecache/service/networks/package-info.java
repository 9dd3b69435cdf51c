/** Stored networks: their demand, forecast, plans and replays, and their placement for GitOps tools. */
@NullMarked
package dev.edgecache.service.networks;

import org.jspecify.annotations.NullMarked;
