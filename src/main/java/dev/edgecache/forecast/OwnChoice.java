package dev.edgecache.forecast;

import java.util.BitSet;

/**
 * Chooses a {@link Blend} for each series, by its own squared errors. The products of the rules' errors give those of
 * any blend, so only they are kept. A series' few errors are noisy, and so what served all series counts too.
 */
@SuppressWarnings("EnumOrdinal")
final class OwnChoice {
    /** What an error still counts one period later. */
    private static final double MEMORY = 0.98;

    /** The weight of all series' errors against a series' own. */
    private static final double COMMON_WEIGHT = 1;

    /** A sparse series has a pattern of its own if some rule leaves at most this share of its squared demand. */
    private static final double UNEXPLAINED = 0.4;

    private static final int PAIRS = Rule.COUNT * (Rule.COUNT + 1) / 2;

    private final double[][] products;
    private final double[] squares;

    OwnChoice(int series) {
        products = new double[series][PAIRS];
        squares = new double[series];
    }

    /** NaN in {@code came} teaches nothing. */
    void learn(double[][] byRule, double[] came) {
        double[] errors = new double[Rule.COUNT];
        for (int s = 0; s < came.length; s++) {
            if (came[s] >= 0) {
                squares[s] = MEMORY * squares[s] + came[s] * came[s];
                double[] own = products[s];
                for (int a = 0, pair = 0; a < errors.length; a++) {
                    errors[a] = byRule[a][s] - came[s];
                    for (int b = 0; b <= a; b++, pair++) {
                        own[pair] = MEMORY * own[pair] + errors[a] * errors[b];
                    }
                }
            }
        }
    }

    boolean hasPattern(int s) {
        return least(products[s]) < UNEXPLAINED * squares[s];
    }

    /** Sets the blend of each of these series. */
    void choose(BitSet series, Blend[] blends) {
        double[] common = new double[PAIRS];
        series.stream().forEach(s -> add(common, products[s], 1 / Math.sqrt(squares[s] + Double.MIN_NORMAL)));
        double[] prior = new double[PAIRS];
        add(prior, common, COMMON_WEIGHT / unit(common));
        series.stream().forEach(s -> {
            double[] both = prior.clone();
            add(both, products[s], 1 / unit(products[s]));
            blends[s] = best(both);
        });
    }

    private static Blend best(double[] products) {
        Blend best = Blend.ALL.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Blend blend : Blend.ALL) {
            int a = blend.major().ordinal();
            int b = blend.minor().ordinal();
            double w = blend.weight();
            double error = w * w * products[pair(a, a)]
                    + 2 * w * (1 - w) * products[pair(Math.max(a, b), Math.min(a, b))]
                    + (1 - w) * (1 - w) * products[pair(b, b)];
            if (error < least - 1e-6) {
                least = error;
                best = blend;
            }
        }
        return best;
    }

    /** Errors are weighed in multiples of the best rule's, so a series that one rule fits exactly follows it. */
    private static double unit(double[] products) {
        return least(products) + 1e-6 * products[0] + 1e-30;
    }

    private static double least(double[] products) {
        double least = products[0];
        for (int rule = 1; rule < Rule.COUNT; rule++) {
            least = Math.min(least, products[pair(rule, rule)]);
        }
        return least;
    }

    private static int pair(int larger, int smaller) {
        return larger * (larger + 1) / 2 + smaller;
    }

    private static void add(double[] sums, double[] values, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
