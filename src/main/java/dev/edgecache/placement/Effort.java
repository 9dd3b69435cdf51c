package dev.edgecache.placement;

import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;

/** What a search may spend, and when it has done enough. */
public record Effort(Options options, Deadline deadline) {
    private static final long MOST_DEFAULT_SWEEPS = 1_500;
    private static final long LEAST_DEFAULT_SWEEPS = 200;
    private static final double DEFAULT_WORK = 5e8;

    /** A plain sweep counts every gain afresh, and is this many times as much work. */
    private static final int PLAIN_SWEEP_COST = 4;

    /** With a time limit the search goes on until then; without, the effort follows from the size alone. */
    long sweeps(Problem problem) {
        if (options.sweeps() != null) {
            return options.sweeps();
        }
        if (options.timeLimitMs() != null) {
            return Long.MAX_VALUE;
        }
        double work = problem.options().count() + problem.candidateCount() + 1.0;
        long sweeps = Math.min(MOST_DEFAULT_SWEEPS, (long) (DEFAULT_WORK / work));
        return Math.max(LEAST_DEFAULT_SWEEPS, options.method() == Method.AUTO ? sweeps : sweeps / PLAIN_SWEEP_COST);
    }

    public double targetGap() {
        return options.targetGap() == null ? 0 : options.targetGap();
    }

    /** {@code AUTO} with the effort of a plan that has no time limit, for a search that is one step of a plan. */
    public Effort usual(Deadline until) {
        return new Effort(new Options(options.seed(), null, options.sweeps(), null, Method.AUTO, null, false), until);
    }
}
