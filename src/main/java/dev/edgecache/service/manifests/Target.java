package dev.edgecache.service.manifests;

import java.util.List;
import java.util.Locale;

/** The controllers for which there are manifests. */
enum Target {
    KUBEEDGE("operations.kubeedge.io", "v1alpha2", "v1alpha1"),
    OPENKRUISE("apps.kruise.io", "v1beta1", "v1alpha1"),
    KUBE_FLEDGED("kubefledged.io", "v1alpha2"),
    DAEMONSET("apps", "v1");

    private final String group;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> versions;

    Target(String group, String... versions) {
        this.group = group;
        this.versions = List.of(versions);
    }

    String group() {
        return group;
    }

    /** The versions of its API that take the same object, the default first. */
    List<String> versions() {
        return versions;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
