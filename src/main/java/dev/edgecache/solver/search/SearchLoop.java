package dev.edgecache.solver.search;

import dev.edgecache.scenario.Method;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;

/** The loop of every search: a stage of its method, then some steps of the bound, until the stopping rule ends it. */
final class SearchLoop {
    /** Of the time of a long search. */
    private static final double BOUND_SHARE = 0.25;
    /** A coupled plan goes on gaining from sweeps for longer. */
    private static final double BOUND_SHARE_IF_COUPLED = 0.15;

    private static final long FIRST_SWEEPS = 25;
    private static final long FIRST_STEPS = 30;
    /** After a good first plan, these bring its gap from about 10% to 4%, so they come before any stage. */
    private static final long LEAST_FIRST_STEPS = 14;
    /** Of the time that is left then. */
    private static final double FIRST_SHARE = 0.3;
    /** A run shortens itself to end in time, so it is asked for more steps than seem to fit. */
    private static final double STEPS_TO_FILL_TIME = 1.5;

    /** These give a caller who stops early a gap that means something. */
    private static final long OPENING_STEPS = 20;

    /** These give most of what the bound can gain. Beyond them, sweeps are the better use of time. */
    private static final long GOOD_STEPS = 80;

    private static final long SWEEPS_PER_STEP = 12;
    /** Under limits on load, the last plan is routed about this often before it is answered. */
    private static final int ROUTINGS_AT_THE_END = 3;

    private static final long MOST_STEPS = 4_000;
    private static final int LEAST_STEPS_FOR_PROOF = 60;
    private static final long PROOF_WORK_PER_STEP = 10_000;

    private final Incumbent best;
    private final StoppingRule stop;
    private final boolean provable;
    private final Deadline end;
    /** A run of the bound between stages is made only if it is this many times as long as the longest so far. */
    private final int runGrowth;

    private long longestRun;

    SearchLoop(Incumbent best, StoppingRule stop, Effort effort) {
        this.best = best;
        this.stop = stop;
        end = effort.deadline();
        runGrowth = effort.targetGap() > 0 ? 2 : 3;
        // The plain chains answer with a state that they have visited.
        provable = effort.options().method() == Method.AUTO && best.bound().canProve(best.problem());
    }

    Found run(SearchMethod method) {
        method.start(end);
        Deadline deadline = end.earlierBy(ROUTINGS_AT_THE_END * best.state().routingNanos());
        // A start that has run sweeps of its own is more than a greedy plan.
        boolean hasGoodPlan = method.sweeps() > 0;
        if (hasGoodPlan) {
            boundFirstPlan(deadline);
        }
        // A step takes about as long as a sweep. The first few sweeps matter most, and then the first few steps.
        double fitting = best.bound().stepsBy(deadline) + 1.0;
        double longShare = best.problem().isCoupled() ? BOUND_SHARE_IF_COUPLED : BOUND_SHARE;
        double boundSteps = Math.min((fitting - FIRST_SWEEPS) * 2 / 3, Math.max(FIRST_STEPS, longShare * fitting));
        double boundShare = boundSteps > longestRun ? boundSteps / fitting : 0;
        // A short search has time for one run only, which starts best from the last plan.
        boolean opens = !hasGoodPlan && (boundSteps > GOOD_STEPS || provable);
        if (opens) {
            tighten(Math.min(OPENING_STEPS, stop.plannedSweeps() / 4), deadline.share(boundShare / 4));
        }
        Deadline stagesEnd =
                deadline.share(1 - Math.min(opens ? boundShare * 3 / 4 : boundShare, MOST_STEPS / fitting));
        runStages(method, stagesEnd, boundShare);
        // The last run gives the gap that is reported, so it is not skimped.
        long sweeps = method.sweeps();
        tighten(
                sweeps < stop.plannedSweeps()
                        ? (long) (STEPS_TO_FILL_TIME * best.bound().stepsBy(deadline))
                        : Math.max(Math.min(sweeps, GOOD_STEPS), sweeps / SWEEPS_PER_STEP),
                deadline);
        return new Found(best.placement(), best.savingBound(), sweeps, stop.ending(best, sweeps), method.recording());
    }

    /** The gap then tells annealing how much there is to gain, and a target may be met already. */
    private void boundFirstPlan(Deadline deadline) {
        long fitting = best.bound().stepsBy(deadline);
        long steps = Math.max(Math.min(fitting, LEAST_FIRST_STEPS), (long) (FIRST_SHARE * fitting));
        tighten(Math.min(Math.min(FIRST_STEPS, stop.plannedSweeps() / 3), steps), deadline);
    }

    private void runStages(SearchMethod method, Deadline until, double boundShare) {
        boolean inTime = true;
        while (inTime && !stop.stops(best, method.sweeps(), until)) {
            inTime = method.runStage(until);
            long steps = Math.max(Math.min(method.sweeps() / 3, GOOD_STEPS), method.sweeps() / SWEEPS_PER_STEP);
            boolean goesOn = inTime && method.sweeps() < stop.plannedSweeps();
            if (goesOn && steps > runGrowth * longestRun && longestRun < MOST_STEPS) {
                tighten(steps, until.share(boundShare));
            }
        }
        method.finish();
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
