package dev.edgecache.placement;

/** Draws one of a stream of values with probability proportional to exp(value / temperature), keeping no table. */
final class Lottery {
    /** Further below the best than this many temperatures, a weight is lost in rounding. */
    private static final double NEGLIGIBLE = 37;

    private final double temperature;
    private final Dice dice;
    private double highest = Double.NEGATIVE_INFINITY;
    private double total;

    Lottery(double temperature, Dice dice) {
        this.temperature = temperature;
        this.dice = dice;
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
