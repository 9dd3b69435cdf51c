package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true, description = """
        Who works together, and how the gain is shared. `NON_COLLABORATIVE`: every station alone. \
        `COOPERATIVE`: all as one. `COALITION_PLAIN`: owners join where nobody loses, with no side payments. \
        `COALITION_INCENTIVIZED`: owners join and share the gain in proportion to what each earns alone. \
        `COALITION_CORE`: all connected owners join, paid so that no group gains much by leaving.""")
public enum Strategy {
    NON_COLLABORATIVE,
    COOPERATIVE,
    COALITION_PLAIN,
    COALITION_INCENTIVIZED,
    COALITION_CORE;

    public boolean formsCoalitions() {
        return this != NON_COLLABORATIVE && this != COOPERATIVE;
    }
}
