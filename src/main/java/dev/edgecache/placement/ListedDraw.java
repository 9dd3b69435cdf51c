package dev.edgecache.placement;

import java.util.function.IntToDoubleFunction;

/** The Gibbs update of a station that lists its feasible sets. */
final class ListedDraw {
    private ListedDraw() {}

    /** Draws one of the sets with probability proportional to exp(its gains / temperature). */
    static int[] draw(int[][] sets, IntToDoubleFunction gain, double temperature, Dice dice) {
        var lottery = new Lottery(temperature, dice);
        int[] drawn = sets[0];
        for (int[] set : sets) {
            double value = 0;
            for (int c : set) {
                value += gain.applyAsDouble(c);
            }
            if (lottery.wins(value)) {
                drawn = set;
            }
        }
        return drawn;
    }
}
