package dev.edgecache.placement;

import dev.edgecache.network.Parallel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Solves the knapsacks of all stations of a problem on the threads, each starting from its last answer. */
final class Knapsacks {
    private static final int STATIONS_PER_TASK = 32;
    private static final int FIRST_RENT_STEPS = 12;
    private static final int PATIENT_RENT_STEPS = 300;
    private static final double RENT_RATE = 0.1;
    private static final long QUICK_NODES = 10_000;

    private final Problem problem;
    private final Parallel parallel;
    private final Rents rents;
    private final double[] values;
    private final boolean[] state;
    private final double[] bounds;
    private final boolean[] proven;
    private boolean priced;

    /** {@code state} is feasible, and stays wherever nothing is better. */
    Knapsacks(Problem problem, boolean[] state, Parallel parallel) {
        this.problem = problem;
        this.parallel = parallel;
        this.state = state.clone();
        rents = new Rents(problem);
        values = new double[problem.candidateCount()];
        bounds = new double[problem.stationCount()];
        proven = new boolean[bounds.length];
    }

    /** Past the deadline, a station still gets its greedy set and a valid bound. */
    void solve(IntToDoubleFunction valueOfCandidate, long nodesEach, Deadline deadline) {
        parallel.forEach((bounds.length + STATIONS_PER_TASK - 1) / STATIONS_PER_TASK, task -> {
            var knapsack = new Knapsack(problem, rents);
            long nodes = deadline.passed() ? 0 : nodesEach;
            for (int n = task * STATIONS_PER_TASK; n < Math.min(bounds.length, (task + 1) * STATIONS_PER_TASK); n++) {
                for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
                    values[c] = valueOfCandidate.applyAsDouble(c);
                }
                if (priced) {
                    rents.adjust(n, values, RENT_RATE);
                } else {
                    rents.settle(n, values, FIRST_RENT_STEPS);
                }
                bounds[n] = Double.POSITIVE_INFINITY;
                solve(knapsack, n, nodes, deadline);
            }
        });
        priced = true;
    }

    /** Spends about this many more nodes on the stations whose set is not yet proven the best. */
    void prove(long nodesInAll, Deadline deadline) {
        retry(Math.min(QUICK_NODES, nodesInAll), 0, deadline);
        long open = IntStream.range(0, proven.length).filter(n -> !proven[n]).count();
        if (open > 0 && nodesInAll / open > QUICK_NODES) {
            retry(nodesInAll / open, PATIENT_RENT_STEPS, deadline);
        }
    }

    private void retry(long nodesEach, int rentSteps, Deadline deadline) {
        int[] open = IntStream.range(0, proven.length).filter(n -> !proven[n]).toArray();
        parallel.forEach(open.length, i -> {
            if (!deadline.passed()) {
                if (rentSteps > 0) {
                    rents.settle(open[i], values, rentSteps);
                }
                solve(new Knapsack(problem, rents), open[i], nodesEach, deadline);
            }
        });
    }

    private void solve(Knapsack knapsack, int n, long nodes, Deadline deadline) {
        knapsack.solve(n, values, c -> state[c], nodes, deadline);
        Arrays.fill(state, problem.start(n), problem.end(n), false);
        for (int i = 0; i < knapsack.count(); i++) {
            state[knapsack.set()[i]] = true;
        }
        bounds[n] = Math.min(bounds[n], knapsack.bound());
        proven[n] = knapsack.isProven();
    }

    /** Not to be written. */
    boolean[] state() {
        return state;
    }

    double value(int candidate) {
        return values[candidate];
    }

    /** No feasible set of the station is worth more. */
    double bound(int station) {
        return bounds[station];
    }

    double bound() {
        double sum = 0;
        for (double bound : bounds) {
            sum += bound;
        }
        return sum;
    }

    boolean allProven() {
        return IntStream.range(0, proven.length).allMatch(n -> proven[n]);
    }
}
