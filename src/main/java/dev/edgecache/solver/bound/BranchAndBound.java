package dev.edgecache.solver.bound;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.knapsack.BestSets;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Closes the last of the gap of a small problem by branch and bound. At fixed {@link DemandPrices} a state's value is the
 * bound, less each station's regret against its best set, less each demand's slack: what it is charged beyond what it
 * saves. None of these is negative, so a branch ends once those already certain add up to the gap. The
 * time is exponential in the stations, and capped by a count of nodes. Where the problem is coupled, those terms are only part of what a state
 * loses, so one that they let through is priced from scratch.
 */
public final class BranchAndBound {
    private static final int MOST_STATIONS = 64;
    private static final int NODES_PER_CLOCK_READ = 1_024;

    private final Problem problem;
    private final DemandOptions options;
    private final DemandPrices prices;
    private final Deadline deadline;
    private final List<List<NearBestSets.Choice>> choices = new ArrayList<>();
    /** Under limits on load a demand may be split, and then has no slack that is certain. */
    private final boolean hasSlacks;

    private final State open;

    /** By candidate: the slack that becomes certain when its station opens it, or leaves it closed. */
    private final double[] slackIfOpen;

    private final double[] slackIfClosed;
    private final State best;

    /** Any more slack ends a branch just the same, and would swallow the small terms beside it. */
    private final double ruinous;

    private final double bound;
    private double gap;
    private double violation;
    private long nodesLeft;

    /**
     * @param best is replaced by any better state
     * @param bound at these prices
     */
    BranchAndBound(Problem problem, DemandPrices prices, State best, double bound, Deadline deadline) {
        this.problem = problem;
        this.options = problem.options();
        this.prices = prices;
        this.best = best;
        this.bound = bound;
        violation = best.violation();
        gap = violation > 0 ? Double.POSITIVE_INFINITY : bound - best.value();
        ruinous = 2 * Math.max(0, gap);
        this.deadline = deadline;
        hasSlacks = !problem.limitsLoad();
        open = best.copy();
        slackIfOpen = new double[problem.candidateCount()];
        slackIfClosed = new double[problem.candidateCount()];
    }

    public static boolean suits(Problem problem) {
        return problem.stationCount() <= MOST_STATIONS;
    }

    /** Says whether the best state is now proven so, up to {@code leastChange}. */
    boolean run(BestSets knapsacks, long work, double leastChange) {
        gap -= leastChange;
        for (int n = 0; n < problem.stationCount(); n++) {
            List<NearBestSets.Choice> sets = NearBestSets.of(problem, n, knapsacks, gap);
            if (sets == null) {
                return false;
            }
            choices.add(sets);
        }
        nodesLeft = work * problem.stationCount() / (options.count() + problem.candidateCount() + 1);
        double certain = 0;
        for (int d = 0; d < options.demandCount() && hasSlacks; d++) {
            certain += leastSlack(d, 0);
        }
        return branch(0, certain, leastChange);
    }

    /** Stations before {@code n} are decided, and have lost {@code lost}. False if the work ran out. */
    private boolean branch(int n, double lost, double leastChange) {
        if (n == problem.stationCount()) {
            if (lost < gap && (!problem.isCoupled() || isBetterInTruth(leastChange))) {
                best.copyFrom(open);
                violation = best.violation();
                // Until the rules are met, a state that is worth any less may still be nearer to them.
                gap = violation > 0 ? gap : (problem.isCoupled() ? bound - best.value() : lost) - leastChange;
            }
            return nodesLeft >= 0;
        }
        if (--nodesLeft < 0 || (nodesLeft % NODES_PER_CLOCK_READ == 0 && deadline.passed())) {
            return false;
        }
        int start = problem.start(n);
        double ifEmpty = hasSlacks ? lost + weigh(n) : lost;
        for (NearBestSets.Choice choice : choices.get(n)) {
            if (lost + choice.regret() >= gap) {
                break;
            }
            double sum = ifEmpty + choice.regret();
            for (long rest = choice.bits(); rest != 0; rest &= rest - 1) {
                int c = start + Long.numberOfTrailingZeros(rest);
                sum += slackIfOpen[c] - slackIfClosed[c];
            }
            if (sum < gap) {
                for (int c = start; c < problem.end(n); c++) {
                    open.set(c, (choice.bits() >> (c - start) & 1) == 1);
                }
                if (!branch(n + 1, sum, leastChange)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isBetterInTruth(double leastChange) {
        nodesLeft -= problem.stationCount();
        if (!IntStream.range(0, problem.stationCount()).allMatch(n -> new Occupancy(open, n).fits())) {
            return false;
        }
        double nearer = violation - open.violation();
        return nearer > 0 || (nearer == 0 && open.value() > best.value() + leastChange);
    }

    /** Fills in the slacks of the station's candidates, and gives their sum for the empty set. */
    private double weigh(int n) {
        double ifEmpty = 0;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            slackIfOpen[c] = 0;
            slackIfClosed[c] = 0;
            for (int use = options.firstUse(c); use < options.endOfUses(c); use++) {
                int d = options.demandOfUse(use);
                open.set(c, true);
                double ifOpen = leastSlack(d, end);
                open.set(c, false);
                double ifClosed = leastSlack(d, end);
                slackIfOpen[c] += ifOpen > ifClosed ? ifOpen - ifClosed : 0;
                slackIfClosed[c] += ifClosed > ifOpen ? ifClosed - ifOpen : 0;
            }
            ifEmpty += slackIfClosed[c];
        }
        return ifEmpty;
    }

    /** The demand's least slack, however the candidates from {@code undecided} on turn out. */
    private double leastSlack(int d, int undecided) {
        double least = 0;
        double offersBehind = 0;
        for (int option = options.fallback(d) - 1; option >= options.start(d); option--) {
            int c = options.candidate(option);
            double offer = prices.offer(option);
            double ifFirst = offer + offersBehind - options.saving(option);
            if (c >= undecided) {
                least = ifFirst < least ? ifFirst : least;
                offersBehind += offer < 0 ? offer : 0;
            } else if (open.isOpen(c)) {
                least = ifFirst;
                offersBehind += offer;
            }
        }
        return Math.min(ruinous, prices.price(d) + least);
    }
}
