package dev.edgecache.solver.search;

import dev.edgecache.solver.budget.Deadline;

/**
 * The loop of every search: a first plan, then stages of its method with runs of the bound between them, until the
 * stopping rule ends it. It alone divides the time between sweeps and steps of the bound, which take about as long.
 */
final class SearchLoop {
    // The bound's share of a long search. A coupled plan goes on gaining from sweeps for longer.
    private static final double BOUND_SHARE = 0.25;
    private static final double BOUND_SHARE_IF_COUPLED = 0.15;

    // In a short search the first few sweeps matter most, and then the first few steps.
    private static final long FIRST_SWEEPS = 25;
    private static final long FIRST_STEPS = 30;

    /** These give most of what the bound can gain. Beyond them it gets one step for several sweeps. */
    private static final long GOOD_STEPS = 80;

    private static final long SWEEPS_PER_STEP = 12;
    private static final long MOST_STEPS = 4_000;

    /** A run between stages is made only if it is this many times as long as the longest so far. */
    private static final int RUN_GROWTH = 2;

    /** Under limits on load the answer is routed from scratch, which takes about this many times as long as a search's routing. */
    private static final int ROUTINGS_AT_THE_END = 2;

    private static final int LEAST_STEPS_FOR_PROOF = 60;
    private static final long PROOF_WORK_PER_STEP = 10_000;

    private final Incumbent best;
    private final StoppingRule stop;
    private final SearchMethod method;
    private final boolean provable;
    private long longestRun;

    SearchLoop(Incumbent best, StoppingRule stop, SearchMethod method) {
        this.best = best;
        this.stop = stop;
        this.method = method;
        // The plain chains answer with a state that they have visited.
        provable = method instanceof AnnealingSearch && best.bound().canProve(best.problem());
    }

    Found run(Deadline end) {
        method.start(end);
        Deadline deadline = end.earlierBy(ROUTINGS_AT_THE_END * best.routingNanos());
        boundFirstPlan(deadline);

        double boundShare = boundShare(deadline);
        Deadline stagesEnd = deadline.share(1 - boundShare);
        while (!stop.stops(best, method.sweeps(), stagesEnd) && method.runStage(stagesEnd)) {
            boundBetweenStages(stagesEnd.share(boundShare));
        }
        method.finish(deadline);

        boundLastPlan(deadline);
        long sweeps = method.sweeps();
        return new Found(best.placement(), best.savingBound(), sweeps, stop.ending(best, sweeps), method.recording());
    }

    /** Of the time that is left, that of the last run. It is 0 if that would be no longer than the first. */
    private double boundShare(Deadline deadline) {
        double fitting = best.bound().stepsBy(deadline) + 1.0;
        double ofLongSearch = fitting * (best.problem().isCoupled() ? BOUND_SHARE_IF_COUPLED : BOUND_SHARE);
        double steps = Math.min((fitting - FIRST_SWEEPS) * 2 / 3, Math.max(FIRST_STEPS, ofLongSearch));
        return steps > longestRun ? Math.min(steps, MOST_STEPS) / fitting : 0;
    }

    /**
     * The gap tells annealing how much there is to gain, and may meet a target already. After a mere greedy plan it
     * only serves a caller who stops early, so a short search keeps that time for its last run.
     */
    private void boundFirstPlan(Deadline deadline) {
        long fitting = best.bound().stepsBy(deadline);
        long steps = Math.min(FIRST_STEPS, stop.plannedSweeps() / 3);
        if (method.sweeps() > 0) {
            tighten(Math.min(steps, Math.max(Math.min(fitting, FIRST_STEPS / 2), fitting / 3)), deadline);
        } else if (provable || boundShare(deadline) * fitting > GOOD_STEPS) {
            tighten(steps, deadline.share(BOUND_SHARE / 4));
        }
    }

    private void boundBetweenStages(Deadline until) {
        long steps = stepsFor(method.sweeps(), GOOD_STEPS * 3);
        if (method.sweeps() < stop.plannedSweeps() && steps > RUN_GROWTH * longestRun && longestRun < MOST_STEPS) {
            tighten(steps, until);
        }
    }

    /** This run gives the gap that is reported. It shortens itself to end in time, so it asks for more than seems to fit. */
    private void boundLastPlan(Deadline deadline) {
        boolean timed = method.sweeps() < stop.plannedSweeps();
        tighten(timed ? best.bound().stepsBy(deadline) * 3 / 2 : stepsFor(method.sweeps(), GOOD_STEPS), deadline);
    }

    /** They rise to {@link #GOOD_STEPS} over the first {@code sweepsToGood}, and slowly from there. */
    private static long stepsFor(long sweeps, long sweepsToGood) {
        return Math.max(Math.min(sweeps, sweepsToGood) * GOOD_STEPS / sweepsToGood, sweeps / SWEEPS_PER_STEP);
    }

    private void tighten(long wantedSteps, Deadline until) {
        if (stop.isGoodEnough(best)) {
            return;
        }
        long steps = Math.min(MOST_STEPS, Math.max(wantedSteps + 1, provable ? LEAST_STEPS_FOR_PROOF : 0));
        longestRun = Math.max(longestRun, steps);
        best.bound().lower(best.state(), best.saving(), steps, stop.enoughGap(best), until);
        if (provable && !stop.isGoodEnough(best)) {
            best.prove(steps * PROOF_WORK_PER_STEP, until);
        }
    }
}
