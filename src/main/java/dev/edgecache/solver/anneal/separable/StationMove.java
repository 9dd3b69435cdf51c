package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.anneal.Shortlist;
import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;

/** A change of one station's set that is being put together: something goes in or out, and the rest is made to fit. */
final class StationMove {
    /** A victim that frees too little is charged this share of the weight that would still be lacking. */
    private static final double SHORT = 0.5;

    /** A move that needs more is left to the knapsack of the descent. */
    private static final int MOST_FLIPS = 16;

    private final Problem problem;
    private final Sizes sizes;
    private final GainTracker tracker;
    private final CapacityPrices prices;
    private final Shortlist shortlist;
    private final double[] free;
    private final int[] flips;

    /** The dimensions in which the set does not fit, as of the last {@link #shortfall}. */
    private final int[] lacking;

    private int lackingCount;
    private int station;
    private int count;
    private double change;

    StationMove(GainTracker tracker, CapacityPrices prices, Shortlist shortlist) {
        this.problem = tracker.problem();
        this.sizes = problem.sizes();
        this.tracker = tracker;
        this.prices = prices;
        this.shortlist = shortlist;
        free = new double[sizes.dimensions()];
        lacking = new int[free.length];
        flips = new int[problem.widest()];
    }

    void begin(int n) {
        station = n;
        count = 0;
        change = 0;
        for (int r = 0; r < free.length; r++) {
            free[r] = tracker.free(n, r);
        }
    }

    /** What the change adds to the value. */
    double change() {
        return change;
    }

    int count() {
        return count;
    }

    int flipped(int index) {
        return flips[index];
    }

    boolean fits(int candidate) {
        return sizes.fits(candidate, free, 0);
    }

    void add(int candidate, double gain) {
        flips[count++] = candidate;
        change += gain;
        sizes.addTo(free, 0, candidate, -1);
    }

    void drop(int candidate) {
        flips[count++] = candidate;
        change -= tracker.gain(candidate);
        sizes.addTo(free, 0, candidate, 1);
    }

    boolean touches(int service) {
        for (int i = 0; i < count; i++) {
            if (problem.service(flips[i]) == service) {
                return true;
            }
        }
        return false;
    }

    /**
     * Evicts until the set fits, and says whether it does.
     *
     * @param resale the share of its weight that freed room is taken to be worth
     */
    boolean makeRoom(double resale) {
        for (double lack = shortfall(); lack > 0 && count < MOST_FLIPS; lack = shortfall()) {
            int victim = -1;
            double leastLoss = Double.POSITIVE_INFINITY;
            for (int i = 0; i < tracker.heldCount(station); i++) {
                int c = tracker.held(station, i);
                double relief = relief(c);
                double loss =
                        (tracker.gain(c) - relief - resale * (prices.weight(c) - relief)) + SHORT * (lack - relief);
                if (loss < leastLoss && relief > 0 && !touches(problem.service(c))) {
                    leastLoss = loss;
                    victim = c;
                }
            }
            if (victim < 0) {
                return false;
            }
            drop(victim);
        }
        for (double room : free) {
            if (room < 0) {
                return false;
            }
        }
        return true;
    }

    private double shortfall() {
        double lack = 0;
        lackingCount = 0;
        for (int r = 0; r < free.length; r++) {
            if (free[r] < 0) {
                lack -= free[r] * prices.price(station, r);
                lacking[lackingCount++] = r;
            }
        }
        return lack;
    }

    /** The weight of the lacking room that dropping the candidate would free. */
    private double relief(int candidate) {
        double relief = 0;
        for (int i = 0; i < lackingCount; i++) {
            int r = lacking[i];
            double size = sizes.size(candidate, r);
            relief += (size < -free[r] ? size : -free[r]) * prices.price(station, r);
        }
        return relief;
    }

    /** Adds the shortlisted services that fit, but no service that {@code other} changes, whose gain would be off. */
    void refill(StationMove other) {
        for (int i = 0; i < shortlist.count(station); i++) {
            int c = shortlist.candidate(station, i);
            if (fits(c)
                    && tracker.gain(c) > 0
                    && !tracker.isOpen(c)
                    && !touches(problem.service(c))
                    && !other.touches(problem.service(c))) {
                add(c, tracker.gain(c));
            }
        }
    }

    /** Makes the change; a second call takes it back. */
    void apply() {
        for (int i = 0; i < count; i++) {
            tracker.flip(flips[i]);
        }
    }
}
