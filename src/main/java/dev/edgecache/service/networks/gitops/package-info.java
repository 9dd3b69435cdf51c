/** A network's current placement as the lists that Argo CD and Flux Operator deploy from. */
@NullMarked
package dev.edgecache.service.networks.gitops;

import org.jspecify.annotations.NullMarked;
