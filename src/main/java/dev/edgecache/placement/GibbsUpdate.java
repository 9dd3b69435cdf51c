package dev.edgecache.placement;

import java.util.Arrays;

/**
 * One station's update in Algorithm 1 of the paper: it draws a feasible set with probability proportional to
 * exp(saving / temperature), given all other stations. The sets are never listed. The station's services are shuffled
 * into blocks, and each block is drawn exactly given the rest, which leaves the same distribution invariant.
 */
final class GibbsUpdate {
    private static final int BLOCK = 12;

    private final Problem problem;
    private final Sizes sizes;
    private final boolean[] state;
    private final double temperature;
    private final int dimensions;
    private final int[] order;
    private final double[] gains;

    /** The room left, for each number of services taken from the block. */
    private final double[] free;

    private int drawn;

    /** For one thread at a time. It writes to {@code state}. */
    GibbsUpdate(Problem problem, boolean[] state, double temperature) {
        this.problem = problem;
        this.state = state;
        this.temperature = temperature;
        sizes = problem.sizes();
        dimensions = sizes.dimensions();
        order = new int[problem.widest()];
        gains = new double[order.length];
        free = new double[(BLOCK + 1) * dimensions];
    }

    /** Says what the update added to the state's value. */
    double update(int n, Dice dice) {
        int start = problem.start(n);
        int count = problem.end(n) - start;
        for (int i = 0; i < count; i++) {
            order[i] = start + i;
            gains[i] = problem.gain(start + i, state);
        }
        double before = heldGains(start, count);
        if (problem.isListed(n)) {
            int[] set = ListedDraw.draw(problem.listedSets(n), c -> gains[c - start], temperature, dice);
            Arrays.fill(state, start, start + count, false);
            Arrays.stream(set).forEach(c -> state[c] = true);
        } else {
            drawBlocks(n, start, count, dice);
        }
        return heldGains(start, count) - before;
    }

    private double heldGains(int start, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += state[start + i] ? gains[i] : 0;
        }
        return sum;
    }

    private void drawBlocks(int n, int start, int count, Dice dice) {
        for (int r = 0; r < dimensions; r++) {
            free[r] = sizes.room(n, r);
        }
        charge(0, count, -1);
        dice.shuffle(order, count);
        for (int from = 0; from < count; from += BLOCK) {
            int to = Math.min(count, from + BLOCK);
            charge(from, to, 1);
            drawn = 0;
            enumerate(new Lottery(temperature, dice), start, from, to, 0, 0, 0);
            for (int i = from; i < to; i++) {
                boolean held = (drawn >> (to - 1 - i) & 1) == 1;
                // Writing only changes keeps the other threads' copies of this memory valid.
                if (state[order[i]] != held) {
                    state[order[i]] = held;
                }
            }
            charge(from, to, -1);
        }
    }

    private void charge(int from, int to, int sign) {
        for (int i = from; i < to; i++) {
            if (state[order[i]]) {
                sizes.addTo(free, 0, order[i], sign);
            }
        }
    }

    private void enumerate(Lottery lottery, int start, int from, int to, int depth, int subset, double value) {
        if (lottery.wins(value)) {
            drawn = subset;
        }
        int at = depth * dimensions;
        for (int i = from; i < to; i++) {
            if (sizes.fits(order[i], free, at)) {
                System.arraycopy(free, at, free, at + dimensions, dimensions);
                sizes.addTo(free, at + dimensions, order[i], -1);
                enumerate(
                        lottery,
                        start,
                        i + 1,
                        to,
                        depth + 1,
                        subset | 1 << (to - 1 - i),
                        value + gains[order[i] - start]);
            }
        }
    }
}
