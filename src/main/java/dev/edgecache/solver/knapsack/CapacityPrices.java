package dev.edgecache.solver.knapsack;

import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;

/**
 * A price for each unit of a station's capacity, near the dual prices of its knapsack. A candidate's weight is its
 * sizes at these prices, which makes several dimensions one: the surrogate constraint of Glover (1965). A step takes
 * time linear in the station's candidates. The prices only steer and prune, so rough ones do no harm. Different stations
 * may be adjusted from different threads.
 */
public final class CapacityPrices {
    private static final int FIRST_STEPS = 6;
    /** A price that fell for ever could not rise again when it is needed. */
    private static final double FLOOR = 1e-3;

    /** Where nothing is wanted the prices fall to this, and are then found anew. */
    private static final double VANISHED = 1e-280;

    private final Problem problem;
    private final Sizes sizes;
    private final int dimensions;
    private final double[] prices;
    private final double[] wanted;
    private final double[] weight;

    public CapacityPrices(Problem problem) {
        this(problem, problem.sizes());
    }

    CapacityPrices(Problem problem, Sizes sizes) {
        this.problem = problem;
        this.sizes = sizes;
        dimensions = sizes.dimensions();
        prices = new double[problem.stationCount() * dimensions];
        wanted = new double[prices.length];
        weight = new double[problem.candidateCount()];
    }

    Sizes sizes() {
        return sizes;
    }

    public double weight(int candidate) {
        return weight[candidate];
    }

    public double price(int station, int dimension) {
        return prices[station * dimensions + dimension];
    }

    /** Finds prices from nothing. */
    public void settle(int n, double[] values, int steps) {
        double highest = 0;
        for (int c = problem.start(n); c < problem.end(n); c++) {
            highest = Math.max(highest, values[c]);
        }
        for (int r = 0; r < dimensions; r++) {
            prices[n * dimensions + r] = highest / dimensions / sizes.room(n, r);
        }
        charge(n, values);
        for (int step = 0; step < steps && highest > 0; step++) {
            step(n, values, 0.8 / Math.sqrt(1 + step));
        }
    }

    /** Moves each price towards where its room is just wanted, by at most the share {@code rate}. */
    public void adjust(int n, double[] values, double rate) {
        if (capacityValue(n) > VANISHED) {
            step(n, values, rate);
        } else {
            settle(n, values, FIRST_STEPS);
        }
    }

    private double capacityValue(int n) {
        double whole = 0;
        for (int r = 0; r < dimensions; r++) {
            whole += prices[n * dimensions + r] * sizes.room(n, r);
        }
        return whole;
    }

    private void step(int n, double[] values, double rate) {
        int at = n * dimensions;
        double whole = capacityValue(n);
        for (int r = 0; r < dimensions; r++) {
            double perRoom = 1 / sizes.room(n, r);
            double excess = Math.min(1, wanted[at + r] * perRoom - 1);
            prices[at + r] = Math.max(prices[at + r] * (1 + rate * excess), FLOOR * whole * perRoom);
        }
        charge(n, values);
    }

    private void charge(int n, double[] values) {
        int at = n * dimensions;
        for (int r = 0; r < dimensions; r++) {
            wanted[at + r] = 0;
        }
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            weight[c] = sizes.priced(c, prices, at);
            if (values[c] > weight[c]) {
                sizes.addTo(wanted, at, c, 1);
            }
        }
    }
}
