package dev.edgecache.solver.gibbs;

import dev.edgecache.support.Dice;
import java.util.function.IntToDoubleFunction;

/**
 * Draws one of a stream of values with probability proportional to exp(value / temperature), which is the paper's
 * sampling distribution. It is weighted reservoir sampling (Chao, 1982): one pass, and no table.
 */
public final class BoltzmannDraw {
    /** Further below the best than this many temperatures, a weight is lost in rounding. */
    private static final double NEGLIGIBLE = 37;

    private final double temperature;
    private final Dice dice;
    private double highest = Double.NEGATIVE_INFINITY;
    private double total;

    BoltzmannDraw(double temperature, Dice dice) {
        this.temperature = temperature;
        this.dice = dice;
    }

    /** Draws one of the sets of candidates by the sum of its gains. */
    public static int[] ofSets(int[][] sets, IntToDoubleFunction gain, double temperature, Dice dice) {
        var draw = new BoltzmannDraw(temperature, dice);
        int[] drawn = sets[0];
        for (int[] set : sets) {
            double value = 0;
            for (int c : set) {
                value += gain.applyAsDouble(c);
            }
            if (draw.wins(value)) {
                drawn = set;
            }
        }
        return drawn;
    }

    /** Whether this value replaces the one drawn so far. The first always does. */
    boolean wins(double value) {
        double weight = 1;
        if (value > highest) {
            // Weights are relative to the highest value, so that exp cannot overflow.
            total *= Math.exp((highest - value) / temperature);
            highest = value;
        } else if (highest - value > NEGLIGIBLE * temperature) {
            return false;
        } else {
            weight = Math.exp((value - highest) / temperature);
        }
        total += weight;
        return dice.uniform() * total < weight;
    }
}
