package dev.edgecache.solver.budget;

import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.View;

/** What a search may spend, and when it has done enough. */
public record Effort(Options options, Deadline deadline) {
    // By default a small network gets many sweeps for little work, a middling one the sweeps that give a good plan,
    // and a huge one as many of those as the most work allows. Work is options and candidates, times sweeps.
    private static final double LITTLE_WORK = 2e7;
    private static final double MOST_WORK = 4e8;
    private static final long MOST_SWEEPS = 3_000;
    private static final long GOOD_SWEEPS = 500;
    private static final long LEAST_SWEEPS = 100;

    /** With a time limit the search goes on until then; without, the effort follows from the size alone. */
    public long sweeps(Problem problem) {
        if (options.sweeps() != null) {
            return options.sweeps();
        }
        if (options.timeLimitMs() != null) {
            return Long.MAX_VALUE;
        }
        double size = problem.options().count() + problem.candidateCount() + 1.0;
        long sweeps = Math.max(GOOD_SWEEPS, Math.min(MOST_SWEEPS, (long) (LITTLE_WORK / size)));
        return Math.min(sweeps, Math.max(LEAST_SWEEPS, (long) (MOST_WORK / size)));
    }

    /** The plain chains need every candidate. */
    public View view() {
        return options.method() == Method.AUTO ? View.SEARCH : View.COMPLETE;
    }

    public Effort until(Deadline other) {
        return new Effort(options, other);
    }

    public double targetGap() {
        return options.targetGap() == null ? 0 : options.targetGap();
    }

    /** {@code AUTO} with the effort of a plan that has no time limit, for a search that is one step of a plan. */
    public Effort usual(Deadline until) {
        return new Effort(
                new Options(options.seed(), null, options.sweeps(), null, Method.AUTO, null, false, null), until);
    }
}
