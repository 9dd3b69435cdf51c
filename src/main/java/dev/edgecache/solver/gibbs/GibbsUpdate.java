package dev.edgecache.solver.gibbs;

import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Dice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lines 7 to 11 of the paper's Algorithm 1: one station draws a feasible set with probability proportional to
 * exp(saving / temperature), given all other stations. The paper lists the sets, but they are exponentially many. Here
 * the station's services are shuffled into blocks of 12, and each block is drawn exactly given the rest. That leaves the
 * same distribution invariant, and looks at no more than 4,096 sets a block.
 */
final class GibbsUpdate {
    static final int BLOCK = 12;

    private final Problem problem;
    private final Sizes sizes;
    private final State state;
    private final double temperature;
    private final int dimensions;
    private final int[] order;
    private final double[] gains;

    /** The room left, for each number of services taken from the block. */
    private final double[] free;

    private final InclusionOdds odds;
    private int drawn;

    /** For one thread at a time. It writes to {@code state}, and to the sampling probabilities if they are given. */
    GibbsUpdate(State state, double temperature, float @Nullable [] probabilities) {
        odds = new InclusionOdds(probabilities, temperature);
        problem = state.problem();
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
            gains[i] = state.gain(start + i);
        }
        double before = heldGains(start, count);
        if (problem.layers().start(n) < problem.layers().end(n)) {
            return new LayeredGibbsUpdate(state, n, c -> gains[c - start], temperature, dice, odds).update();
        }
        if (problem.isListed(n)) {
            int[] set = BoltzmannDraw.ofSets(problem.listedSets(n), c -> gains[c - start], temperature, dice);
            state.assign(n, set, set.length);
            if (odds.isWanted()) {
                odds.begin(order, 0, count);
                for (int[] each : problem.listedSets(n)) {
                    odds.addSet(
                            Arrays.stream(each)
                                    .mapToDouble(c -> gains[c - start])
                                    .sum(),
                            each);
                }
                odds.end();
            }
        } else {
            drawBlocks(n, start, count, dice);
        }
        return heldGains(start, count) - before;
    }

    private double heldGains(int start, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += state.isOpen(start + i) ? gains[i] : 0;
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
            odds.begin(order, from, to);
            enumerate(new BoltzmannDraw(temperature, dice), start, from, to, 0, 0, 0);
            odds.end();
            for (int i = from; i < to; i++) {
                boolean held = (drawn >> (to - 1 - i) & 1) == 1;
                // Writing only changes keeps the other threads' copies of this memory valid.
                if (state.isOpen(order[i]) != held) {
                    state.set(order[i], held);
                }
            }
            charge(from, to, -1);
        }
    }

    private void charge(int from, int to, int sign) {
        for (int i = from; i < to; i++) {
            if (state.isOpen(order[i])) {
                sizes.addTo(free, 0, order[i], sign);
            }
        }
    }

    private void enumerate(BoltzmannDraw draw, int start, int from, int to, int depth, int subset, double value) {
        if (draw.wins(value)) {
            drawn = subset;
        }
        if (odds.isWanted()) {
            odds.addBits(value, subset);
        }
        int at = depth * dimensions;
        for (int i = from; i < to; i++) {
            if (sizes.fits(order[i], free, at)) {
                System.arraycopy(free, at, free, at + dimensions, dimensions);
                sizes.addTo(free, at + dimensions, order[i], -1);
                enumerate(
                        draw, start, i + 1, to, depth + 1, subset | 1 << (to - 1 - i), value + gains[order[i] - start]);
            }
        }
    }
}
