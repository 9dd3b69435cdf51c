package dev.edgecache.solver.budget;

/** Hears how a search goes. */
@FunctionalInterface
public interface Watcher {
    Watcher NOBODY = (sweepShare, saving) -> {};

    /** {@code sweepShare} is the share of the planned sweeps that have run, and {@code saving} the best so far. */
    void progressed(double sweepShare, double saving);
}
