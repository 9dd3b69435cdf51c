package dev.edgecache.solver.search;

import dev.edgecache.solver.problem.Candidates;

/**
 * Every station alone. Its users are then its own affair, so each station solves one knapsack.
 *
 * @param placement a flag for each of the network's {@link Candidates}
 * @param savingBound equals the placement's saving if {@code proven}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Baseline(boolean[] placement, double savingBound, boolean proven) {
    /** Some seconds of work, which only knapsacks made to be hard use up. */
    public static final long DEFAULT_NODES = 100_000_000;
}
