package dev.edgecache.service.jobs.store;

/** What a row of {@code plans} asks of a worker. The names are stored. */
public enum JobKind {
    PLAN,
    /** A plan of a stored network's forecast, which becomes current when it succeeds. */
    NETWORK_PLAN,
    SETTLEMENT,
    /** It shares the queue and the workers, but is no plan to a caller. */
    REPLAY,
    /** Nor is this. It names the plan that it asks about, as a settlement does. */
    WHAT_IF;

    public boolean isPlan() {
        return this != REPLAY && this != WHAT_IF;
    }

    /** Whether its worker needs more than the request. */
    public boolean hasTerms() {
        return this == SETTLEMENT || !isPlan();
    }
}
