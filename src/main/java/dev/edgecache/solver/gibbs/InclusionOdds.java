package dev.edgecache.solver.gibbs;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Follows a {@link BoltzmannDraw} among sets, to find the probability that the drawn one holds each candidate. */
final class InclusionOdds {
    private final float @Nullable [] probabilities;
    private final double temperature;
    private int[] candidates = {};
    private double[] weights = {};
    private double highest;
    private double total;

    /** @param probabilities by candidate, to be written; if null, nothing is computed */
    InclusionOdds(float @Nullable [] probabilities, double temperature) {
        this.probabilities = probabilities;
        this.temperature = temperature;
    }

    boolean isWanted() {
        return probabilities != null;
    }

    /** Starts a draw that decides on these candidates. */
    void begin(int[] order, int from, int to) {
        if (isWanted()) {
            candidates = Arrays.copyOfRange(order, from, to);
            weights = new double[candidates.length];
            highest = Double.NEGATIVE_INFINITY;
            total = 0;
        }
    }

    /** @param holds by place among the candidates */
    private void add(double value, IntPredicate holds) {
        // Weights are relative to the highest value, so that exp cannot overflow.
        double fading = value > highest ? Math.exp((highest - value) / temperature) : 1;
        highest = Math.max(highest, value);
        double weight = Math.exp((value - highest) / temperature);
        total = fading * total + weight;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = fading * weights[i] + (holds.test(i) ? weight : 0);
        }
    }

    /** The last candidate is the lowest bit. */
    void addBits(double value, int subset) {
        add(value, i -> (subset >> (candidates.length - 1 - i) & 1) == 1);
    }

    void addSet(double value, int[] set) {
        add(value, i -> Arrays.stream(set).anyMatch(c -> c == candidates[i]));
    }

    void end() {
        for (int i = 0; probabilities != null && i < weights.length; i++) {
            probabilities[candidates[i]] = (float) (weights[i] / total);
        }
    }
}
