package dev.edgecache.solver.search;

import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Ending;
import dev.edgecache.solver.problem.Problem;

/** When a search has done enough: its sweeps are run, its time is up, or its plan is proven good enough. */
public final class StoppingRule {
    /** A plan this close to its bound is called optimal. */
    public static final double OPTIMAL_GAP = 1e-6;

    /** Where savings dwarf costs the reported gap still hides better plans, so the search goes on a little. */
    private static final double CLOSED_GAP = 1e-10;

    private final double allCloudCost;
    private final double targetGap;
    private long plannedSweeps;
    private boolean converged;
    private final boolean runsAllSweeps;

    StoppingRule(Effort effort, Problem problem) {
        Options options = effort.options();
        allCloudCost = problem.candidates().network().allCloudCost();
        targetGap = effort.targetGap();
        plannedSweeps = effort.sweeps(problem);
        // Whoever counts the sweeps of a plain chain wants its samples, even after the optimum has been among them.
        runsAllSweeps = options.method() != Method.AUTO
                && (options.sweeps() != null || options.tolerance() != null)
                && options.targetGap() == null;
    }

    /** A cloud that is too dear to use makes any gap tiny, so what may be missing must be small beside the cost too. */
    public static boolean isOptimal(double saving, double savingBound, double allCloudCost) {
        return LagrangianBound.gap(saving, savingBound) <= OPTIMAL_GAP
                && savingBound - saving <= OPTIMAL_GAP * (allCloudCost - saving) + 1e-13 * allCloudCost;
    }

    /** Line 16 of the paper's Algorithm 1: no sweep follows this one. */
    void convergedAt(long sweeps) {
        converged = true;
        plannedSweeps = sweeps;
    }

    long plannedSweeps() {
        return plannedSweeps;
    }

    /** The bound need not be lowered past this gap. */
    double enoughGap(Incumbent best) {
        return Math.max(
                targetGap,
                Math.min(
                        CLOSED_GAP, OPTIMAL_GAP / 2 * (1 - best.saving() / Math.max(Double.MIN_NORMAL, allCloudCost))));
    }

    boolean stops(Incumbent best, long sweeps, Deadline deadline) {
        return sweeps >= plannedSweeps || deadline.passed() || (!runsAllSweeps && isGoodEnough(best));
    }

    boolean isGoodEnough(Incumbent best) {
        return isOptimal(best) || (best.meetsRules() && targetGap > 0 && best.gap() <= targetGap);
    }

    private boolean isOptimal(Incumbent best) {
        return best.isProven()
                || ((best.gap() <= CLOSED_GAP || best.earlierGap() <= OPTIMAL_GAP)
                        && best.meetsRules()
                        && isOptimal(best.saving(), best.savingBound(), allCloudCost));
    }

    /** Why a search that has stopped did so. */
    Ending ending(Incumbent best, long sweeps) {
        if (converged) {
            return Ending.CONVERGED;
        }
        if (isGoodEnough(best)) {
            return isOptimal(best) ? Ending.OPTIMAL : Ending.TARGET_GAP;
        }
        return sweeps >= plannedSweeps ? Ending.SWEEPS_RUN : Ending.DEADLINE;
    }
}
