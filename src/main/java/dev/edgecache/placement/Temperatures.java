package dev.edgecache.placement;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The range over which a problem is cooled. A temperature has the unit of cost, so it follows from what a cached
 * service gains in a good plan, and each station is heated by how that compares in its own neighbourhood.
 */
final class Temperatures {
    private static final double HOT = 0.2;
    private static final double COLD = 0.02;

    private final double meanGain;
    private final double[] heat;

    /** {@code state} should be a local optimum. */
    Temperatures(Problem problem, boolean[] state) {
        double[] gains = new double[problem.stationCount()];
        int[] held = new int[gains.length];
        for (int c = 0; c < problem.candidateCount(); c++) {
            double gain = state[c] ? Math.abs(problem.gain(c, state) + problem.fetchCost(c)) : 0;
            gains[problem.station(c)] += gain;
            held[problem.station(c)] += gain > 0 ? 1 : 0;
        }
        int allHeld = Arrays.stream(held).sum();
        meanGain = allHeld > 0 ? Arrays.stream(gains).sum() / allHeld : largestSaving(problem);
        heat = new double[gains.length];
        for (int n = 0; n < heat.length; n++) {
            double gain = gains[n];
            int count = held[n];
            for (int partner : problem.partners(n)) {
                gain += gains[partner];
                count += held[partner];
            }
            heat[n] = count > 0 ? gain / count / meanGain : 1;
        }
    }

    /** Losses are left out: a price that is meant as "never" says nothing of what is at stake. */
    private static double largestSaving(Problem problem) {
        double largest = 0;
        for (int option = 0; option < problem.options().count(); option++) {
            largest = Math.max(largest, problem.options().saving(option));
        }
        for (int c = 0; c < problem.candidateCount(); c++) {
            largest = Math.max(largest, problem.ownValue(c));
        }
        return Math.max(largest, Double.MIN_NORMAL);
    }

    double first(@Nullable Double asked) {
        return asked == null ? HOT * meanGain : asked;
    }

    double last(@Nullable Double asked) {
        return Math.min(first(asked), COLD * meanGain);
    }

    /** By station of the problem. */
    double heat(int station) {
        return heat[station];
    }

    /** A change below this is rounding. */
    static double leastChange(Problem problem) {
        return 1e-13 * largestSaving(problem);
    }
}
