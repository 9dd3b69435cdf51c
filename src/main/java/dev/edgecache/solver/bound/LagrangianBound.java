package dev.edgecache.solver.bound;

import dev.edgecache.model.Grouping;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Pace;
import dev.edgecache.solver.knapsack.BestSets;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A proven upper bound on the saving, by Lagrangian relaxation (Geoffrion, 1974): at given {@link DemandPrices} every
 * station solves its own knapsack, and no placement saves more than their sum plus the prices. A deflected subgradient
 * method with Polyak's step lowers it. A step reads every option once and solves one knapsack a station. The lowest
 * value seen is kept, so the bound is valid whenever time runs out.
 */
public final class LagrangianBound {

    // In the second half of a run a knapsack gets more nodes, the more the longer the run, since rough sets bias the
    // prices.
    private static final long NODES_PER_STEP = 20;
    private static final long MOST_NODES = 3000;
    private static final long ROUGH_NODES = 60;
    private static final int MOST_OPTIONS_AT_EXTREMES = 20_000;

    /** A first guess at the time of a step. */
    private static final long NANOS_PER_OPTION = 15;

    private static final long PROOF_NODES = 20_000_000;
    private static final long STEPS_FOR_PROOF = 2;
    private static final long LEAST_STEPS_FOR_TWO_GUESSES = 20;

    /** The clock takes over only when it is clearly ahead, so that a distant deadline changes nothing. */
    private static final double HEAD_START = 0.02;

    // The share of Polyak's step that is taken falls from the first pace to the last divided by the number of steps.
    private static final double FIRST_PACE = 1.5;
    private static final double LAST_PACE = 0.7;

    /** Under limits on load the first guess is far better, since it has the prices of an exact routing. */
    private static final double FIRST_PACE_UNDER_LIMITS = 0.6;

    private static final double LONGEST_STEP = 0.12;
    private static final double GROWTH = 1.5;

    private final Problem problem;
    private final DemandPrices prices;
    private final @Nullable LoadPrices load;
    private final FleetPrices fleet;
    private final BestSets knapsacks;

    /** By station, what its limit on load and its pins add to its knapsack. */
    private final double[] loadWorth;

    private final double fixed;
    private final double rounding;

    /** The prices and the stations' knapsacks at the lowest bound. */
    private final double[] bestPrices;

    private final double[] bestKnapsacks;
    private double value = Double.POSITIVE_INFINITY;
    private double current;
    private double rowSlope;
    private double @Nullable [] suggested;
    private boolean guessed;
    private final Pace pace;

    /** {@code placement} is any that is feasible. */
    private LagrangianBound(
            Problem problem, boolean priceTheRule, boolean[] placement, Parallel parallel, Deadline deadline) {
        this.problem = problem;
        load = problem.limitsLoad() ? new LoadPrices(problem) : null;
        fleet = new FleetPrices(problem);
        loadWorth = new double[problem.stationCount()];
        // A full station passes on what the rule offers it, so under limits the rule has no price.
        prices = new DemandPrices(problem.options(), priceTheRule && load == null, load, parallel);
        knapsacks = new BestSets(problem.stateOf(placement), parallel);
        fixed = problem.fixedSaving();
        // A pin may force a huge loss that the knapsacks win back, and little precision is left of that sum.
        rounding = 1e-15 * Math.max(0, -fixed);
        bestPrices = new double[problem.options().demandCount()];
        bestKnapsacks = new double[problem.stationCount()];
        pace = new Pace(NANOS_PER_OPTION * (double) (problem.options().count() + problem.candidateCount()));
        // The lowest and the highest prices settle some simple problems at once. On a large one they are not worth
        // their time.
        if (problem.options().count() <= MOST_OPTIONS_AT_EXTREMES) {
            evaluate(ROUGH_NODES, deadline);
            if (bestPrices.length > 0) {
                prices.raiseToSavings();
                evaluate(ROUGH_NODES, deadline);
            }
        }
    }

    /** The bound of this very problem. Under the best-channel rule it is the tighter for that. */
    public static LagrangianBound of(Problem problem, boolean[] placement, Parallel parallel, Deadline deadline) {
        return new LagrangianBound(problem, !problem.candidates().network().leastCost(), placement, parallel, deadline);
    }

    /** The bound that holds for every grouping of the stations at once, and so splits into {@link #shares}. */
    public static LagrangianBound ofAnyGrouping(
            Subproblems problems, boolean[] placement, Parallel parallel, Deadline deadline) {
        return new LagrangianBound(
                problems.whole(Grouping.ALL_TOGETHER, View.LEAST_COST), false, placement, parallel, deadline);
    }

    /** It may be infinite until it has been lowered. */
    public double value() {
        return value;
    }

    /** By station. No group saves more on its own than the sum of its shares. Only for {@link #ofAnyGrouping}. */
    public double[] shares() {
        if (value == Double.POSITIVE_INFINITY) {
            evaluate(ROUGH_NODES, Deadline.never());
        }
        double[] shares = new double[problem.stationCount()];
        for (int n = 0; n < shares.length; n++) {
            shares[problem.networkStation(n)] = problem.fixedSaving(n) + bestKnapsacks[n];
        }
        for (int d = 0; d < bestPrices.length; d++) {
            shares[problem.homeOf(d)] += bestPrices[d];
        }
        return shares;
    }

    /** The share of the possible saving that a plan with this saving may miss. */
    public static double gap(double saving, double savingBound) {
        return savingBound <= saving
                ? 0
                : savingBound == Double.POSITIVE_INFINITY
                        ? 1
                        : (savingBound - saving) / (Math.max(0, -saving) + savingBound);
    }

    /**
     * Takes up to this many steps, and shortens them to end by the deadline. A first guess at the prices is made even past it.
     *
     * @param placement a good plan, whose saving the steps aim at
     * @param enoughGap it stops once that plan is proven to be this close
     */
    public void lower(boolean[] placement, double saving, long steps, double enoughGap, Deadline deadline) {
        lower(problem.stateOf(placement), saving, steps, enoughGap, deadline);
    }

    /** The same for a state, which may be of another problem of the same stations. */
    public void lower(State state, double saving, long steps, double enoughGap, Deadline deadline) {
        if (gap(saving, value) <= enoughGap || (guessed && deadline.passed())) {
            return;
        }
        if (problem.options().demandCount() > 0 || problem.isCoupled()) {
            prices.expectSteps(steps);
            fleet.allowMissing(state.violation());
            if (!guessed) {
                guess(state, steps, deadline);
                if (!deadline.passed()) {
                    step(0);
                }
            }
            // Rough knapsacks leave the bound about 1% too high, so time is kept to finish them.
            descend(
                    saving,
                    steps,
                    enoughGap,
                    deadline.earlierBy(
                            Math.min((long) (STEPS_FOR_PROOF * pace.nanos()), deadline.remainingNanos() / 3)));
            knapsacks.prove(Math.min(PROOF_NODES, steps * ROUGH_NODES * problem.stationCount()), deadline);
        } else if (!guessed) {
            knapsacks.prove(PROOF_NODES, deadline);
        }
        keepIfLowest();
        guessed = true;
    }

    /** Prices by demand of that problem, to start from if it is this one. */
    public void suggest(Problem other, double[] demandPrices) {
        if (problem.equals(other) && !guessed) {
            suggested = demandPrices;
        }
    }

    /** Suggested prices are mostly the better guess, but not where capacity is ample. A long run tries both. */
    private void guess(State state, long steps, Deadline deadline) {
        double[] offered = suggested;
        suggested = null;
        if (offered == null) {
            guessFrom(state, deadline);
            return;
        }
        double fromState = Double.POSITIVE_INFINITY;
        if (steps >= LEAST_STEPS_FOR_TWO_GUESSES) {
            guessFrom(state, deadline);
            fromState = current;
        }
        prices.guess(offered);
        evaluate(ROUGH_NODES, deadline);
        if (current > fromState && !deadline.passed()) {
            guessFrom(state, deadline);
        }
    }

    private void guessFrom(State state, Deadline deadline) {
        boolean[] placement = problem.candidates().leastPlacement();
        state.writeTo(placement);
        for (int n = 0; load != null && n < problem.stationCount(); n++) {
            load.prices().set(n, state.loadPrice(n));
        }
        prices.guess(problem.stateOf(placement));
        evaluate(ROUGH_NODES, deadline);
    }

    private void step(double size) {
        rowSlope = (load == null ? 0 : load.step(knapsacks.state(), size)) + fleet.step(knapsacks, size);
        prices.step(knapsacks.state(), size);
    }

    private void descend(double saving, long steps, double enoughGap, Deadline deadline) {
        double firstPace = (load == null ? FIRST_PACE : FIRST_PACE_UNDER_LIMITS) / (guessed ? 2 : 1);
        double time = deadline.remainingNanos();
        double size = LONGEST_STEP;
        for (long step = 0; step < steps && gap(saving, value) > enoughGap && !deadline.passed(); step++) {
            long started = deadline.now();
            double progress = Math.max((double) step / steps, 1 - deadline.remainingNanos() / time - HEAD_START);
            double length = firstPace * StrictMath.pow(LAST_PACE / (steps + 1) / firstPace, progress);
            double slope = prices.squaredSlope() + rowSlope;
            // Polyak's step. It may not leap, since a mean slope near 0 says little about how far the optimum is.
            size = Math.min(
                    Math.min(LONGEST_STEP, GROWTH * size),
                    slope > 0 ? length * Math.max(0, current - saving) / slope : size);
            step(size);
            evaluate(
                    progress < 0.5 ? ROUGH_NODES : Math.min(MOST_NODES, ROUGH_NODES + NODES_PER_STEP * steps),
                    deadline);
            pace.made(1, started, deadline);
        }
    }

    /**
     * Searches exhaustively from the present prices, for about this many reads of an option, and says whether it got to
     * the end. {@code state} is replaced by any better one.
     */
    public boolean proveBest(State state, long work, double leastChange, Deadline deadline) {
        return new BranchAndBound(problem, prices, state, sum(), deadline).run(knapsacks, work, leastChange);
    }

    /** Whether {@link #proveBest} may be tried: the problem is small, and this bounds it and not a relaxation of it. */
    public boolean canProve(Problem other) {
        return problem.equals(other) && BranchAndBound.suits(problem);
    }

    /** The bound at other prices than the steps would find. */
    double at(DoubleSupplier priceShares) {
        if (load != null) {
            load.prices().assign(priceShares);
        }
        fleet.prices().assign(priceShares);
        prices.assign(priceShares);
        evaluate(ROUGH_NODES, Deadline.never());
        return current;
    }

    /** About how many steps fit. */
    public long stepsBy(Deadline deadline) {
        return pace.fitting(deadline);
    }

    private void evaluate(long nodesEach, Deadline deadline) {
        knapsacks.solve(
                c -> problem.ownValue(c) + prices.offers(c) - fleet.charge(c),
                problem.candidates().perPeriod(1) + fleet.outlayPrice(),
                nodesEach,
                deadline);
        for (int n = 0; load != null && n < loadWorth.length; n++) {
            loadWorth[n] = load.prices().worth(n) + prices.offers(problem.pins(n));
        }
        keepIfLowest();
    }

    /** The bound at the present prices, beyond what is fixed. */
    private double sum() {
        double ofLoad = load == null ? 0 : Arrays.stream(loadWorth).sum() + prices.offers(problem.candidateCount());
        return prices.total() + knapsacks.bound() + ofLoad + fleet.total();
    }

    private void keepIfLowest() {
        current = fixed + sum() + rounding;
        if (current < value) {
            value = current;
            Arrays.setAll(bestPrices, prices::price);
            Arrays.setAll(bestKnapsacks, n -> knapsacks.bound(n) + loadWorth[n]);
        }
    }
}
