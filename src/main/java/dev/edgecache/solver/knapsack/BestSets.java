package dev.edgecache.solver.knapsack;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Parallel;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves the knapsacks of all stations of a problem on the threads, each starting from its last answer. */
public final class BestSets {
    private static final int STATIONS_PER_TASK = 16;
    private static final int FIRST_PRICE_STEPS = 12;
    /** Prices and the split of the layers depend on each other. */
    private static final int FIRST_SPLITS = 2;

    private static final int PATIENT_PRICE_STEPS = 300;
    private static final double PRICE_RATE = 0.1;
    private static final long QUICK_NODES = 10_000;

    private final Problem problem;
    private final Parallel parallel;
    private final CapacityPrices prices;
    private final KnapsackPool pool;
    private final LayerSplit split;
    private final IntFunction<@Nullable SetValue> trueValues;
    private final double[] values;
    private final State state;
    private final double[] bounds;
    private final boolean[] proven;
    private boolean priced;

    /** {@code state} is feasible, and stays wherever nothing is better. */
    public BestSets(State state, Parallel parallel) {
        this(state, station -> null, parallel);
    }

    /** {@code trueValues} is by station. Without them, a set with shared layers is only sure to fit its parts of them. */
    public BestSets(State state, IntFunction<@Nullable SetValue> trueValues, Parallel parallel) {
        problem = state.problem();
        this.trueValues = trueValues;
        this.parallel = parallel;
        this.state = state.copy();
        split = new LayerSplit(problem);
        prices = new CapacityPrices(problem, split.sizes());
        pool = new KnapsackPool(problem, prices);
        values = new double[problem.candidateCount()];
        bounds = new double[problem.stationCount()];
        proven = new boolean[bounds.length];
    }

    /**
     * Past the deadline, a station still gets its greedy set and a valid bound.
     *
     * @param outlayPrice the cost of a unit of outlay for shared layers
     */
    public void solve(IntToDoubleFunction valueOfCandidate, double outlayPrice, long nodesEach, Deadline deadline) {
        int tasks = (bounds.length + STATIONS_PER_TASK - 1) / STATIONS_PER_TASK;
        parallel.forEach(
                tasks,
                task -> pool.use(knapsack -> {
                    long nodes = deadline.passed() ? 0 : nodesEach;
                    int end = Math.min(bounds.length, (task + 1) * STATIONS_PER_TASK);
                    for (int n = task * STATIONS_PER_TASK; n < end; n++) {
                        revalue(n, valueOfCandidate, outlayPrice);
                        solve(knapsack, n, nodes, deadline);
                    }
                }));
        priced = true;
    }

    /** Gives the station its new values and prices, under which its old bound no longer holds. */
    private void revalue(int n, IntToDoubleFunction valueOfCandidate, double outlayPrice) {
        for (int pass = priced || problem.layers().count() == 0 ? 0 : FIRST_SPLITS; pass >= 0; pass--) {
            for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
                values[c] = valueOfCandidate.applyAsDouble(c);
            }
            split.apply(n, values, prices, outlayPrice);
            if (priced) {
                prices.adjust(n, values, PRICE_RATE);
            } else {
                prices.settle(n, values, FIRST_PRICE_STEPS);
            }
        }
        bounds[n] = Double.POSITIVE_INFINITY;
    }

    /** Spends about this many more nodes on the stations whose set is not yet proven the best. */
    public void prove(long nodesInAll, Deadline deadline) {
        retry(Math.min(QUICK_NODES, nodesInAll), 0, deadline);
        long open = IntStream.range(0, proven.length).filter(n -> !proven[n]).count();
        if (open > 0 && nodesInAll / open > QUICK_NODES) {
            retry(nodesInAll / open, PATIENT_PRICE_STEPS, deadline);
        }
    }

    private void retry(long nodesEach, int priceSteps, Deadline deadline) {
        int[] open = IntStream.range(0, proven.length).filter(n -> !proven[n]).toArray();
        parallel.forEach(open.length, i -> {
            if (!deadline.passed()) {
                if (priceSteps > 0) {
                    prices.settle(open[i], values, priceSteps);
                }
                solve(new Knapsack(problem, prices), open[i], nodesEach, deadline);
            }
        });
    }

    private void solve(Knapsack knapsack, int n, long nodes, Deadline deadline) {
        knapsack.solve(n, values, trueValues.apply(n), state::isOpen, nodes, deadline);
        state.assign(n, knapsack.set(), knapsack.count());
        bounds[n] = Math.min(bounds[n], knapsack.bound());
        proven[n] = knapsack.isProven();
    }

    /** Not to be written. */
    public State state() {
        return state;
    }

    public Sizes sizes() {
        return split.sizes();
    }

    /** The candidate's part of the outlay for its shared layers. */
    public double layerOutlay(int candidate) {
        return split.outlay(candidate);
    }

    public double value(int candidate) {
        return values[candidate];
    }

    /** No feasible set of the station is worth more. */
    public double bound(int station) {
        return bounds[station];
    }

    public double bound() {
        double sum = 0;
        for (double bound : bounds) {
            sum += bound;
        }
        return sum;
    }

    public boolean allProven() {
        return IntStream.range(0, proven.length).allMatch(n -> proven[n]);
    }
}
