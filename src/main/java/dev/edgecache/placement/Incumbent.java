package dev.edgecache.placement;

import dev.edgecache.scenario.Method;
import org.jspecify.annotations.Nullable;

/** The best plan of a search so far with its {@link Bound}, and whether the two are close enough to stop. */
final class Incumbent {
    /** Where savings dwarf costs the reported gap still hides better plans, so the search goes on a little. */
    private static final double CLOSED_GAP = 1e-10;

    private static final double BOUND_SHARE = 0.2;

    /** These give most of what the bound can gain. Beyond them, sweeps are the better use of time. */
    private static final long GOOD_STEPS = 100;

    private static final long SWEEPS_PER_STEP = 12;
    private static final long MOST_STEPS = 4_000;

    private static final int LEAST_STEPS_FOR_PROOF = 60;
    private static final long PROOF_WORK_PER_STEP = 10_000;

    private final Candidates all;
    private final Problem problem;
    private final double fixed;
    private final Bound bound;
    private final boolean provable;
    private final double targetGap;
    private final long plannedSweeps;
    private final double leastChange;
    private boolean[] state;
    private double saving;
    private boolean optimalBefore;
    private boolean proven;
    private long longestRun;

    Incumbent(Candidates all, Cutter.Cut cut, boolean[] placement, Bound bound, Effort effort) {
        this.all = all;
        this.problem = cut.problem();
        this.bound = bound;
        targetGap = effort.targetGap();
        plannedSweeps = effort.sweeps(problem);
        // The plain chains answer with a state that they have visited.
        provable = effort.options().method() == Method.AUTO && bound.isOf(cut) && Proof.suits(problem);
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

    /** For a state on the way, which is seldom worth taking apart. */
    void keepIfBetter(boolean[] other) {
        if (fixed + problem.value(other) > saving) {
            Crossover.improve(problem, state, other);
            replace(state);
        }
    }

    /** Takes whichever parts of this state are better. */
    void offer(boolean[] other) {
        optimalBefore = gap() <= Bound.OPTIMAL_GAP;
        Crossover.improve(problem, state, other);
        replace(state);
    }

    /** Lowers the bound with an effort in step with the search's, unless a run about as long has been made before. */
    void tighten(long sweeps, Deadline searchDeadline) {
        // Where there is time for only a few sweeps, the plan needs it more.
        Deadline deadline = searchDeadline.share(BOUND_SHARE * Math.min(1, (sweeps + 1.0) / GOOD_STEPS));
        // The last run gives the gap that is reported, so it is not skimped.
        long steps = 1
                + Math.max(
                        Math.min(sweeps < plannedSweeps ? sweeps / 3 : sweeps, GOOD_STEPS), sweeps / SWEEPS_PER_STEP);
        long run = Math.min(provable ? Math.max(steps, LEAST_STEPS_FOR_PROOF) : steps, MOST_STEPS);
        if (run > 2 * longestRun || (run == MOST_STEPS && run > longestRun)) {
            bound.lower(placement(), saving, run, Math.max(targetGap, CLOSED_GAP), deadline);
            longestRun = run;
            if (provable && ending() == null) {
                boolean[] best = state.clone();
                proven = bound.proveBest(best, run * PROOF_WORK_PER_STEP, leastChange, deadline);
                offer(best);
            }
        }
    }

    private double savingBound() {
        return proven ? Math.min(bound.value(), saving + leastChange) : bound.value();
    }

    private double gap() {
        return Bound.gap(saving, savingBound());
    }

    /** Null while the search should go on. */
    @Nullable
    Ending ending() {
        if (proven || gap() <= CLOSED_GAP || (optimalBefore && gap() <= Bound.OPTIMAL_GAP)) {
            return Ending.OPTIMAL;
        }
        return gap() <= targetGap ? Ending.TARGET_GAP : null;
    }

    Found found(long sweeps, boolean allSweepsRun, @Nullable Recording recording) {
        Ending ending = ending();
        Ending otherwise = allSweepsRun ? Ending.SWEEPS_RUN : Ending.DEADLINE;
        return new Found(placement(), savingBound(), sweeps, ending == null ? otherwise : ending, recording);
    }
}
