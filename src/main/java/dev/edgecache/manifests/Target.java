package dev.edgecache.manifests;

import java.util.Locale;

/** The controllers for which there are manifests. */
enum Target {
    KUBEEDGE,
    OPENKRUISE,
    KUBE_FLEDGED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
