package dev.edgecache.solver.anneal.separable;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Pace;
import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.knapsack.KnapsackPool;
import dev.edgecache.solver.problem.Coloring;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Branchless;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds a good plan in a few passes, after the method of multipliers (Hestenes, 1969) and Wedelin's heuristic (1995). Each
 * demand has a price, which rises while several stations want to serve it and falls while none does. Each station in turn
 * takes its best set, valuing a service by a blend of what it earns at those prices and what it truly gains. The prices let
 * a service move to a better station without a swap. The true gain, whose weight rises, makes the stations settle.
 *
 * <p>A pass reads every option once and solves one knapsack a station. Stations of one colour share no demand, so they
 * choose at the same time, and the result does not depend on the threads.
 */
public final class AugmentedLagrangian {
    /** With fewer for each station, a sweep of annealing weighs all its sets, and is far quicker than a pass. */
    private static final int LEAST_CANDIDATES = 8;

    private static final double FIRST_WEIGHT = 0.15;
    private static final double LAST_WEIGHT = 0.55;
    /** Of the most that a demand can save. */
    private static final double PRICE_STEP = 0.08;
    /** At the first prices, no candidate earns more than this many times its weight. */
    private static final double FIRST_MARKUP = 1.4;

    private static final double CAPACITY_RATE = 0.1;
    private static final int NODES = 40;

    private final Problem problem;
    private final DemandOptions options;
    private final Parallel parallel;
    private final ColorClasses colors;
    private final State state;
    private final CapacityPrices capacityPrices;
    private final KnapsackPool knapsacks;
    private final double[] values;
    /** A copy in the order in which a station reads them. */
    private final double[] savingOfUse;

    // By demand.
    private final double[] price;

    private final double[] step;
    private final int[] takers;
    private final int[] serving;
    private final double[] saved;
    /** What it would save if its server closed. */
    private final double[] savedNext;

    private final Pace pace;

    public AugmentedLagrangian(State start, Coloring coloring, Parallel parallel, Deadline deadline) {
        long started = deadline.now();
        problem = start.problem();
        options = problem.options();
        this.parallel = parallel;
        colors = new ColorClasses(problem, coloring, parallel);
        state = start.copy();
        capacityPrices = new CapacityPrices(problem);
        knapsacks = new KnapsackPool(problem, capacityPrices);
        values = new double[problem.candidateCount()];
        savingOfUse = new double[options.firstUse(options.candidateCount())];
        price = new double[options.demandCount()];
        step = new double[price.length];
        takers = new int[price.length];
        serving = new int[price.length];
        saved = new double[price.length];
        savedNext = new double[price.length];
        parallel.forEachRange(
                price.length, (from, to) -> IntStream.range(from, to).forEach(this::route));
        guessPrices();

        // The guess reads every option about twice.
        pace = new Pace((deadline.now() - started) / 2.0);
    }

    public static boolean suits(Problem problem) {
        return !problem.isCoupled()
                && problem.options().demandCount() > 0
                && problem.candidateCount() >= LEAST_CANDIDATES * problem.stationCount();
    }

    /** Each candidate leaves its demands the same share of what they save there, and a demand is worth its best such offer. */
    private void guessPrices() {
        double[] share = new double[values.length];
        parallel.forEach(problem.stationCount(), n -> {
            for (int use = options.firstUse(problem.start(n)), end = options.firstUse(problem.end(n));
                    use < end;
                    use++) {
                savingOfUse[use] = options.saving(options.optionOfUse(use));
            }
            for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
                values[c] = value(c, 1);
            }
            capacityPrices.adjust(n, values, CAPACITY_RATE);
            for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
                double most = value(c, 0) - problem.ownValue(c);
                double kept = Math.max(0, FIRST_MARKUP * capacityPrices.weight(c) - problem.ownValue(c));
                share[c] = kept < most ? 1 - kept / most : 0;
            }
        });
        parallel.forEachRange(price.length, (from, to) -> {
            for (int d = from; d < to; d++) {
                double offer = 0;
                for (int option = options.start(d), end = options.fallback(d); option < end; option++) {
                    offer = Math.max(offer, share[options.candidate(option)] * options.saving(option));
                }
                price[d] = offer;
                step[d] = PRICE_STEP * options.largestSaving(d);
            }
        });
    }

    /**
     * Runs up to this many passes, and fewer where they would not fit. The last, by the true gains alone, runs even if the time
     * is up.
     *
     * @param afterPass hears where each pass has left the plan
     */
    public State run(long passes, Deadline deadline, Consumer<State> afterPass) {
        double progress = 0;
        for (long left = passes - 1; (left = Math.min(left, passesBy(deadline) - 1)) > 0; left--) {
            long started = deadline.now();
            progress += progress == 0 ? 0.5 / left : (1 - progress) / left;
            pass(FIRST_WEIGHT * StrictMath.pow(LAST_WEIGHT / FIRST_WEIGHT, progress), deadline);
            if (!deadline.passed()) {
                movePrices();
            }
            afterPass.accept(state);
            pace.made(1, started, deadline);
        }
        pass(1, deadline);
        afterPass.accept(state);
        return state;
    }

    /** About how many passes fit. */
    public long passesBy(Deadline deadline) {
        return deadline.passed() ? 0 : pace.fitting(deadline);
    }

    /** About how long a pass takes. */
    public double passNanos() {
        return pace.nanos();
    }

    /** By demand. They are a good start for the bound. */
    public double[] prices() {
        return price;
    }

    private void pass(double weight, Deadline deadline) {
        colors.forEachTask(stations -> knapsacks.use(knapsack -> {
            if (weight < 1 && deadline.passed()) {
                return;
            }
            for (int n : stations) {
                for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
                    values[c] = value(c, weight);
                }
                capacityPrices.adjust(n, values, CAPACITY_RATE);
                knapsack.solve(n, values, state::isOpen, NODES, deadline);
                hold(n, knapsack.set(), knapsack.count());
            }
        }));
    }

    /** {@code weight} is that of the true gain. */
    private double value(int c, double weight) {
        double earned = 0;
        double gain = 0;
        for (int use = options.firstUse(c), end = options.endOfUses(c); use < end; use++) {
            int d = options.demandOfUse(use);
            double saving = savingOfUse[use];
            earned += Branchless.positivePart(saving - price[d]);
            gain += Branchless.isLess(options.optionOfUse(use), serving[d]) * (saving - saved[d]);
        }
        return problem.ownValue(c) + weight * (state.isOpen(c) ? gainOfOpen(c) : gain) + (1 - weight) * earned;
    }

    private double gainOfOpen(int c) {
        double gain = 0;
        for (int use = options.firstUse(c), end = options.endOfUses(c); use < end; use++) {
            int d = options.demandOfUse(use);
            gain += options.optionOfUse(use) == serving[d] ? saved[d] - savedNext[d] : 0;
        }
        return gain;
    }

    private void route(int d) {
        int first = state.firstOpen(options.start(d));
        serving[d] = first;
        saved[d] = options.saving(first);
        savedNext[d] = first == options.fallback(d) ? 0 : options.saving(state.firstOpen(first + 1));
    }

    private void hold(int n, int[] set, int count) {
        for (int c = problem.start(n), end = problem.end(n), i = 0; c < end; c++) {
            boolean wanted = i < count && set[i] == c;
            if (wanted || state.isOpen(c)) {
                i += wanted ? 1 : 0;
                boolean changed = wanted != state.isOpen(c);
                state.set(c, wanted);
                for (int use = options.firstUse(c); use < options.endOfUses(c); use++) {
                    int d = options.demandOfUse(use);
                    if (changed) {
                        route(d);
                    }
                    takers[d] += wanted ? Branchless.isPositive(savingOfUse[use] - price[d]) : 0;
                }
            }
        }
    }

    private void movePrices() {
        for (int d = 0; d < price.length; d++) {
            price[d] = Branchless.positivePart(price[d] + step[d] * (takers[d] - 1));
        }
        Arrays.fill(takers, 0);
    }
}
