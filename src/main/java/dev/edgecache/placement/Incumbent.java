package dev.edgecache.placement;

import org.jspecify.annotations.Nullable;

/** The best plan of a search so far with its {@link Bound}, and whether the two are close enough to stop. */
final class Incumbent {
    /** What a plan reports as optimal. */
    private static final double OPTIMAL_GAP = 1e-6;

    /** Where savings dwarf costs the reported gap still hides better plans, so the search goes on a little. */
    private static final double CLOSED_GAP = 1e-10;

    private static final long MOST_STEPS = Tune.i("mostSteps", 4_000);

    private final Candidates all;
    private final Problem problem;
    private final double fixed;
    private final Bound bound;
    private final double targetGap;
    private final double leastChange;
    private boolean[] state;
    private double saving;
    private boolean optimalBefore;
    private long longestRun;

    Incumbent(Candidates all, Cutter.Cut cut, boolean[] placement, Bound bound, double targetGap) {
        this.all = all;
        this.problem = cut.problem();
        this.bound = bound;
        this.targetGap = targetGap;
        fixed = cut.fixedSaving();
        leastChange = Temperatures.leastChange(problem);
        replace(problem.read(placement));
    }

    boolean[] state() {
        return state;
    }

    double saving() {
        return saving;
    }

    double leastChange() {
        return leastChange;
    }

    boolean[] placement() {
        boolean[] placement = all.leastPlacement();
        problem.write(state, placement);
        return placement;
    }

    void replace(boolean[] better) {
        state = better;
        saving = fixed + problem.value(state);
    }

    /** Takes whichever parts of this state are better. */
    void offer(boolean[] other) {
        optimalBefore = gap() <= OPTIMAL_GAP;
        Crossover.improve(problem, state, other, leastChange);
        replace(state);
    }

    /** Lowers the bound, unless a run about as long has been made before. */
    void tighten(long steps, Deadline deadline) {
        long run = Math.min(steps, MOST_STEPS);
        if (run > 1.5 * longestRun || gap() < Tune.d("near", 1e-3)) {
            bound.lower(placement(), saving, run, Math.max(targetGap, CLOSED_GAP), deadline);
            longestRun = run;
        }
    }

    private double gap() {
        return Bound.gap(saving, bound.value());
    }

    /** Null while the search should go on. */
    @Nullable
    Ending ending() {
        if (gap() <= CLOSED_GAP || (optimalBefore && gap() <= OPTIMAL_GAP)) {
            return Ending.OPTIMAL;
        }
        return gap() <= targetGap ? Ending.TARGET_GAP : null;
    }

    Found found(long sweeps, boolean allSweepsRun, @Nullable Recording recording) {
        Ending ending = ending();
        Ending otherwise = allSweepsRun ? Ending.SWEEPS_RUN : Ending.DEADLINE;
        return new Found(placement(), bound, sweeps, ending == null ? otherwise : ending, recording);
    }
}
