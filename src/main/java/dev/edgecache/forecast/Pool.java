package dev.edgecache.forecast;

import dev.edgecache.forecast.Observations.Observed;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Forecasts the sparse series together: those that had no demand in most periods. A few periods say little about one, and
 * a plan would chase the noise. So they share one {@link Blend}, and each user's total is divided among them by their
 * long-run shares.
 */
final class Pool {
    /** The blend is chosen by its errors in so many periods. */
    static final int SCORED_PERIODS = 24;

    /** How many of the latest periods say whether a series is sparse. */
    private static final int COUNTED_PERIODS = 168;

    /** The same time on earlier days and weeks counts so many times more, which makes it over a third of a share. */
    private static final int SEASON_WEIGHT = 20;

    /** What a task still counts in a share one period later. */
    private static final double MEMORY = 0.997;

    /** Divided totals are steadier and so save fetches, which is worth so many times the squared error. */
    private static final double TOLERANCE = 1.25;

    /** How the sparse series are forecast. */
    record Choice(Blend blend, boolean divided) {}

    private record Counted(Period period, BitSet unknown) {}

    /** By blend: the absolute errors of the series and of their users' totals, and the squared ones of the series. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Errors(double[] absolute, double[] squared) {}

    private final Observations observed;
    private final Deque<Counted> window = new ArrayDeque<>();
    private final double[] sums;
    private final int[] busy;
    private final int[] unknown;
    private final Deque<Errors> plainErrors = new ArrayDeque<>();
    private final Deque<Errors> dividedErrors = new ArrayDeque<>();

    Pool(Observations observed) {
        this.observed = observed;
        sums = new double[observed.series];
        busy = new int[observed.series];
        unknown = new int[observed.series];
    }

    /** Takes the next period. */
    void learn(Observed now) {
        for (int s = 0; s < sums.length; s++) {
            sums[s] *= MEMORY;
        }
        now.period.addTo(sums, 1);
        window.add(new Counted(now.period, now.unknown));
        count(window.getLast(), 1);
        if (window.size() > COUNTED_PERIODS) {
            count(window.removeFirst(), -1);
        }
    }

    private void count(Counted counted, int sign) {
        counted.unknown.stream().forEach(s -> unknown[s] += sign);
        counted.period.forEach((s, tasks) -> busy[s] += tasks > 0 ? sign : 0);
    }

    boolean hadDemand(int s) {
        return sums[s] > 0;
    }

    boolean isSparse(int s) {
        return 2 * busy[s] < window.size() - unknown[s];
    }

    /** The tasks by rule and series, with each user's total over these series divided anew. */
    double[][] divided(double[][] byRule, int[] series, long target) {
        double[] shares = sums.clone();
        for (Season season : Season.values()) {
            observed.earlier(season, target).forEach(each -> each.period.addTo(shares, SEASON_WEIGHT));
        }
        double[] allShares = totals(shares, series);
        double[][] divided = new double[byRule.length][];
        for (int rule = 0; rule < byRule.length; rule++) {
            double[] totals = totals(byRule[rule], series);
            divided[rule] = byRule[rule].clone();
            for (int s : series) {
                int user = observed.users.of(s);
                divided[rule][s] = shares[s] > 0 ? shares[s] / allShares[user] * totals[user] : 0;
            }
        }
        return divided;
    }

    /** Notes how far off each blend was for these series. */
    void score(double[][] plain, double[][] divided, double[] came, int[] series) {
        plainErrors.add(errors(plain, came, series));
        dividedErrors.add(errors(divided, came, series));
        if (plainErrors.size() > SCORED_PERIODS) {
            plainErrors.removeFirst();
            dividedErrors.removeFirst();
        }
    }

    /** Forecasting too little has the least absolute error on sparse series. Counting users' totals too checks that. */
    private Errors errors(double[][] byRule, double[] came, int[] series) {
        double[][] totalsByRule = new double[byRule.length][];
        for (int rule = 0; rule < byRule.length; rule++) {
            totalsByRule[rule] = totals(byRule[rule], series);
        }
        double[] totals = totals(came, series);
        var errors = new Errors(new double[Blend.ALL.size()], new double[Blend.ALL.size()]);
        for (int b = 0; b < Blend.ALL.size() && series.length > 0; b++) {
            Blend blend = Blend.ALL.get(b);
            double absolute = 0;
            double squared = 0;
            for (int s : series) {
                double error = blend.tasks(byRule, s) - came[s];
                absolute += Math.abs(error);
                squared += error * error;
            }
            for (int user = 0; user < totals.length; user++) {
                absolute += Math.abs(blend.tasks(totalsByRule, user) - totals[user]);
            }
            errors.absolute[b] = absolute;
            errors.squared[b] = squared;
        }
        return errors;
    }

    Choice choice() {
        Errors plain = sum(plainErrors);
        Errors divided = sum(dividedErrors);
        int best = best(plain);
        boolean divide = divided.squared[best] < TOLERANCE * plain.squared[best];
        return new Choice(Blend.ALL.get(divide ? best(divided) : best), divide);
    }

    private static Errors sum(Deque<Errors> periods) {
        var sum = new Errors(new double[Blend.ALL.size()], new double[Blend.ALL.size()]);
        for (Errors period : periods) {
            for (int b = 0; b < sum.absolute.length; b++) {
                sum.absolute[b] += period.absolute[b];
                sum.squared[b] += period.squared[b];
            }
        }
        return sum;
    }

    private static int best(Errors errors) {
        int best = 0;
        for (int b = 1; b < errors.absolute.length; b++) {
            best = errors.absolute[b] < errors.absolute[best] * (1 - 1e-9) ? b : best;
        }
        return best;
    }

    private double[] totals(double[] tasks, int[] series) {
        double[] totals = new double[observed.users.count()];
        for (int s : series) {
            totals[observed.users.of(s)] += tasks[s];
        }
        return totals;
    }
}
