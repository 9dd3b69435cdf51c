package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * A proven upper bound on the saving, by Lagrangian relaxation: at given {@link Prices} every station solves its own
 * knapsack, and no placement saves more than their sum plus the prices. A deflected subgradient method lowers it. The
 * lowest value seen is kept, so the bound is valid whenever time runs out.
 */
public final class Bound {
    private static final long NODES_EACH = Tune.i("boundNodes", 300);
    private static final long PROOF_NODES = 20_000_000;
    private static final double FIRST_PACE = Tune.d("pace0", 0.3);
    private static final double LAST_PACE = Tune.d("pace1", 0.003);
    private static final double LONGEST_STEP = Tune.d("longest", 0.2);
    private static final double GROWTH = Tune.d("stepGrowth", 1.5);

    private final Cutter.Cut cut;
    private final Problem problem;
    private final Prices prices;
    private final Knapsacks knapsacks;
    private final double fixed;
    private final int[] localStation;

    /** By station of the problem, its part of {@link #value}. */
    private final double[] shares;

    private double value = Double.POSITIVE_INFINITY;
    private double current;
    private boolean guessed;

    /** Starts at the prices 0. */
    Bound(Cutter.Cut cut, boolean priceTheRule, boolean[] placement, Parallel parallel, Deadline deadline) {
        this.cut = cut;
        problem = cut.problem();
        prices = new Prices(problem.options(), priceTheRule, parallel);
        knapsacks = new Knapsacks(problem, problem.read(placement), parallel);
        fixed = cut.fixedSaving();
        shares = new double[problem.stationCount()];
        localStation = new int[shares.length];
        for (int n = 0; n < shares.length; n++) {
            localStation[problem.networkStation(n)] = n;
        }
        evaluate(deadline);
    }

    /** The bound that holds for every grouping of the stations at once, and so splits into {@link #share}s. */
    public static Bound ofAnyGrouping(Problems problems, boolean[] placement, Parallel parallel, Deadline deadline) {
        return new Bound(
                problems.whole(Grouping.ALL_TOGETHER, Cutter.View.LEAST_COST), false, placement, parallel, deadline);
    }

    public double value() {
        return value;
    }

    /** No group of stations saves more on its own than the sum of its shares. Only for {@link #ofAnyGrouping}. */
    public double share(int station) {
        return shares[localStation[station]];
    }

    /** The share of the possible saving that a plan with this saving may miss. */
    public static double gap(double saving, double savingBound) {
        return savingBound <= saving ? 0 : (savingBound - saving) / (Math.max(0, -saving) + savingBound);
    }

    /**
     * Takes up to this many steps, and shortens them to end by the deadline.
     *
     * @param placement a good plan, whose saving the steps aim at
     * @param enoughGap it stops once that plan is proven to be this close
     */
    public void lower(boolean[] placement, double saving, long steps, double enoughGap, Deadline deadline) {
        if (gap(saving, value) <= enoughGap || deadline.passed()) {
            return;
        }
        boolean movable = problem.options().demandCount() > 0;
        if (!guessed && movable) {
            prices.guess(problem.read(placement));
            evaluate(deadline);
            prices.step(knapsacks.state(), 0);
        }
        double firstPace = guessed ? FIRST_PACE / Tune.d("again", 2) : FIRST_PACE;
        double time = deadline.remainingNanos();
        double size = LONGEST_STEP;
        for (long step = 0; step < steps && movable && gap(saving, value) > enoughGap && !deadline.passed(); step++) {
            double progress = Math.max((double) step / steps, 1 - deadline.remainingNanos() / time - HEAD_START);
            double pace = firstPace * StrictMath.pow(LAST_PACE / firstPace, progress);
            double slope = prices.squaredSlope();
            // Polyak's step. It may not leap, since a mean slope near 0 says little about how far the optimum is.
            size = Math.min(
                    Math.min(LONGEST_STEP, GROWTH * size),
                    slope > 0 ? pace * Math.max(0, current - saving) / slope : size);
            prices.step(knapsacks.state(), size);
            evaluate(deadline);
            if (Tune.i("log", 0) > 1 && step % (steps / 20 + 1) == 0)
                System.out.printf("  %d cur %.1f best %.1f size %.5f%n", step, current, value, size);
        }
        if (movable || !guessed) {
            knapsacks.prove(movable ? PROOF_NODES / 10 : PROOF_NODES, deadline);
            keepIfLowest();
        }
        guessed = true;
    }

    /** The clock takes over only when it is clearly ahead, so that a distant deadline changes nothing. */
    private static final double HEAD_START = 0.02;

    /** The bound at other prices than the steps would find. */
    double at(DoubleSupplier priceShares) {
        prices.assign(priceShares);
        evaluate(Deadline.never());
        return current;
    }

    private void evaluate(Deadline deadline) {
        knapsacks.solve(c -> problem.ownValue(c) + prices.offers(c), NODES_EACH, deadline);
        keepIfLowest();
    }

    private void keepIfLowest() {
        current = fixed + prices.total() + knapsacks.bound();
        if (current < value) {
            value = current;
            Arrays.setAll(shares, n -> cut.fixedSavings()[n] + knapsacks.bound(n));
            int[] homes = cut.demandHomes();
            for (int d = 0; d < homes.length; d++) {
                shares[localStation[homes[d]]] += prices.price(d);
            }
        }
    }
}
