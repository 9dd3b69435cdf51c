/** A plan as Kubernetes objects for KubeEdge, OpenKruise or kube-fledged, which pre-pull its images, or as DaemonSets. */
@NullMarked
package dev.edgecache.service.manifests;

import org.jspecify.annotations.NullMarked;
