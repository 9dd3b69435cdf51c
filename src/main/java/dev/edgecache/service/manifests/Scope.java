package dev.edgecache.service.manifests;

import java.util.Locale;

/** Which of a plan's images to pull. */
enum Scope {
    /** All that it caches, so that a pull that failed before is tried again. */
    CACHED,
    /** Only what it changes. */
    ADD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
