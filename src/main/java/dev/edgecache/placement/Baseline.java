package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;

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

    private static final long FIRST_NODES = 1_000;

    public static Baseline of(Problems problems, Parallel parallel, long nodes, Deadline deadline) {
        Cutter.Cut cut = problems.whole(Grouping.EACH_ALONE, Cutter.View.SEARCH);
        Problem problem = cut.problem();
        boolean[] placement = problems.candidates().today(problems.candidates().leastPlacement());
        var knapsacks = new Knapsacks(problem, problem.read(placement), parallel);
        knapsacks.solve(problem::ownValue, FIRST_NODES, deadline);
        knapsacks.prove(nodes, deadline);
        problem.write(knapsacks.state(), placement);
        return new Baseline(placement, cut.fixedSaving() + knapsacks.bound(), knapsacks.allProven());
    }
}
