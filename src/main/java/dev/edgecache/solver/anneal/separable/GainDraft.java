package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.anneal.moves.Draft;
import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.problem.Sizes;

/** Prices a move by adding up the gains of a {@link GainTracker}, which is touched only for a move that promises enough. */
final class GainDraft extends Draft {
    /** An evicted service is taken over by the other station if it gains this share of its weight there. */
    private static final double PASS = 0.8;

    private final GainTracker tracker;
    private final CapacityPrices prices;
    private final SwapGains swapGains;
    private final Sizes sizes;

    /** Of the move's first station, and then of its second. */
    private final double[] free;

    private int first;
    private int second;
    private double change;

    GainDraft(GainTracker tracker, CapacityPrices prices, SwapGains swapGains) {
        super(tracker.problem());
        this.tracker = tracker;
        this.prices = prices;
        this.swapGains = swapGains;
        sizes = problem.sizes();
        free = new double[2 * sizes.dimensions()];
    }

    @Override
    protected void begin(int n, int m) {
        first = n;
        second = m;
        change = 0;
        for (int r = 0; r < sizes.dimensions(); r++) {
            free[r] = tracker.free(n, r);
            free[sizes.dimensions() + r] = tracker.free(m, r);
        }
    }

    private int at(int station) {
        return station == first ? 0 : sizes.dimensions();
    }

    @Override
    protected void toggle(int c) {
        int sign = tracker.isOpen(c) ? -1 : 1;
        change += sign * tracker.gain(c);
        sizes.addTo(free, at(problem.station(c)), c, -sign);
    }

    @Override
    public boolean decide(double threshold) {
        boolean kept = change > threshold;
        if (kept) {
            // The sum is off where both stations evict the same service, so the true change decides.
            double before = tracker.value();
            apply();
            kept = first == second || tracker.value() - before > threshold;
            if (!kept) {
                apply();
            }
        }
        forgetFlips();
        return kept;
    }

    private void apply() {
        for (int i = 0; i < flipCount(); i++) {
            tracker.flip(flipAt(i));
        }
    }

    @Override
    protected void cancel() {
        forgetFlips();
    }

    @Override
    protected boolean isOpen(int c) {
        return tracker.isOpen(c) != isFlipped(c);
    }

    @Override
    protected int heldCount(int station) {
        return tracker.heldCount(station);
    }

    @Override
    protected int held(int station, int index) {
        return tracker.held(station, index);
    }

    @Override
    protected double free(int station, int dimension) {
        return free[at(station) + dimension];
    }

    private boolean fits(int c) {
        return sizes.fits(c, free, at(problem.station(c)));
    }

    @Override
    protected boolean isWorthAdding(int c) {
        return fits(c) && tracker.gain(c) > 0;
    }

    @Override
    protected double worth(int c, double[] size) {
        size[0] = sizes.size(c, 0);
        size[1] = sizes.size(c, 1);
        for (int r = 2; r < size.length; r++) {
            size[r] = sizes.size(c, r);
        }
        return tracker.gain(c);
    }

    @Override
    protected int counterpart(int c, int other) {
        return swapGains.target(swapGains.entry(c, other));
    }

    private double arrivalGain(int from, int to) {
        return swapGains.arrivalGain(swapGains.entry(from, problem.station(to)));
    }

    @Override
    protected boolean isWorthTakingOver(int from, int to) {
        return fits(to) && arrivalGain(from, to) > PASS * prices.weight(to);
    }

    @Override
    protected void takeOver(int from, int to) {
        flip(to);
        change += arrivalGain(from, to) - tracker.gain(to);
    }

    @Override
    protected double price(int station, int dimension) {
        return prices.price(station, dimension);
    }

    @Override
    protected boolean isRough() {
        return false;
    }
}
