/** What a cluster really runs, read from Kubernetes' own lists of nodes and pods. */
@NullMarked
package dev.edgecache.service.networks.observed;

import org.jspecify.annotations.NullMarked;
