/** A plan as Kubernetes objects that pre-pull its images, for KubeEdge, OpenKruise or kube-fledged. */
@NullMarked
package dev.edgecache.manifests;

import org.jspecify.annotations.NullMarked;
