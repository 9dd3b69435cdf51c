package dev.edgecache.forecast;

import java.util.BitSet;

/**
 * Chooses a {@link Blend} for each series, by its own squared errors. The products of the rules' errors give those of
 * any blend, so only they are kept. A series' few errors are noisy, and so what served all series counts too.
 */
final class OwnChoice {
    /** What an error still counts one period later. */
    private static final double MEMORY = 0.98;

    /** The weight of all series' errors against a series' own. */
    private static final double COMMON_WEIGHT = 1;

    /** A sparse series has a pattern of its own if some rule leaves at most this share of its squared demand. */
    private static final double UNEXPLAINED = 0.4;

    private static final double TIE = 1e-6;
    private static final Rule[] RULES = Rule.values();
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

    /** The best single rule, unless two do better, weighted in eighths. */
    private static Blend best(double[] products) {
        int single = 0;
        for (int rule = 1; rule < Rule.COUNT; rule++) {
            single = products[pair(rule, rule)] < products[pair(single, single)] - TIE ? rule : single;
        }
        Blend best = Blend.ALL.get(single);
        double least = products[pair(single, single)];
        for (int a = 1; a < Rule.COUNT; a++) {
            for (int b = 0; b < a; b++) {
                // The error is a parabola in the weight of a.
                double slope = products[pair(b, b)] - products[pair(a, b)];
                double curve = products[pair(a, a)] - products[pair(a, b)] + slope;
                double w = Math.rint(8 * slope / curve) / 8;
                double error = products[pair(b, b)] - 2 * w * slope + w * w * curve;
                if (w > 0 && w < 1 && error < least - TIE) {
                    least = error;
                    best = w > 0.5 ? new Blend(RULES[a], w, RULES[b]) : new Blend(RULES[b], 1 - w, RULES[a]);
                }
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
