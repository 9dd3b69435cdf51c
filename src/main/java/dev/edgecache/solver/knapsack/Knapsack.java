package dev.edgecache.solver.knapsack;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.support.Dice;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A station's best set for given values of its candidates: a multidimensional knapsack, solved by depth-first branch
 * and bound (Horowitz and Sahni, 1974) on the weights that {@link CapacityPrices} give. That takes exponential time at
 * worst, so it is capped by a count of nodes, and results repeat. A search that is cut short still gives a valid
 * {@link #bound()}. For one thread at a time.
 */
public final class Knapsack {
    /** Past this many nodes, states that were already reached with more value are skipped. */
    private static final int REMEMBER_AFTER = 20_000;

    private static final int MEMORY_SLOTS = 1 << 18;
    private static final int NODES_PER_CLOCK_READ = 1 << 13;
    private static final double TIE = 1e-13;

    private final Problem problem;
    private final Sizes sizes;
    private final CapacityPrices prices;
    private final int dimensions;
    private final int[] items;
    private final double[] density;
    /** By dimension and then in the items' order: each one's size, and the least from it on. */
    private final double[][] itemSize;

    private final double[][] leastSize;

    private final double[] valueBefore;
    private final double[] weightBefore;
    private final double[] free;
    private final int[] path;
    private final int[] best;

    // By depth. The items before the critical one fit the weight that is left.
    private final int[] nextItem;
    private final int[] critical;
    /** The dimension with the least room left, which rules out most items at one look. */
    private final int[] tightest;

    private final double[] valueAt;
    private final double[] weightLeft;

    private long[] rememberedStates = new long[0];
    private double[] rememberedValues = new double[0];

    private double[] values = new double[0];
    private @Nullable SetValue exact;
    private int itemCount;
    private int bestCount;
    private double bestValue;
    private double unexplored;
    private long nodes;
    private long maxNodes;
    private long solves;

    public Knapsack(Problem problem, CapacityPrices prices) {
        this.problem = problem;
        this.prices = prices;
        sizes = prices.sizes();
        dimensions = sizes.dimensions();
        int widest = problem.widest();
        items = new int[widest];
        density = new double[widest + 1];
        itemSize = new double[dimensions][widest];
        leastSize = new double[dimensions][widest];
        valueBefore = new double[widest + 1];
        weightBefore = new double[widest + 1];
        free = new double[(widest + 1) * dimensions];
        path = new int[widest];
        best = new int[widest];
        nextItem = new int[widest + 1];
        critical = new int[widest + 1];
        tightest = new int[widest + 1];
        valueAt = new double[widest + 1];
        weightLeft = new double[widest + 1];
    }

    /**
     * Solves one station.
     *
     * @param state holds a feasible set of the station, which stays the answer unless another is better
     * @param nodeLimit the greedy set is found even if this is 0
     */
    public void solve(int n, double[] candidateValues, IntPredicate state, long nodeLimit, Deadline deadline) {
        solve(n, candidateValues, null, state, nodeLimit, deadline);
    }

    /** With {@code trueValue}, the sums only say which sets are worth asking it about. */
    void solve(
            int n,
            double[] candidateValues,
            @Nullable SetValue trueValue,
            IntPredicate state,
            long nodeLimit,
            Deadline deadline) {
        exact = trueValue;
        values = candidateValues;
        bestCount = 0;
        bestValue = 0;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            if (state.test(c) && (values[c] >= 0 || problem.isListed(n) || exact != null)) {
                best[bestCount++] = c;
                bestValue += values[c];
            }
        }
        if (exact != null) {
            bestValue = exact.of(best, bestCount);
        } else if (problem.layers().count() > 0 && !fits(n, best, bestCount)) {
            // The sizes have changed since that set was found.
            bestCount = 0;
            bestValue = 0;
        }
        if (exact != null && !problem.isListed(n)) {
            offer(path, 0, 0);
        }
        unexplored = Double.NEGATIVE_INFINITY;
        if (problem.isListed(n)) {
            pickListed(n);
            return;
        }
        double capacityValue = 0;
        for (int r = 0; r < dimensions; r++) {
            free[r] = sizes.room(n, r);
            capacityValue += prices.price(n, r) * free[r];
        }
        rankItems(n, capacityValue);
        nodes = 0;
        maxNodes = nodeLimit;
        solves++;
        branch(capacityValue * (1 + TIE), deadline);
        Arrays.sort(best, 0, bestCount);
    }

    /** The set found, ascending, in the first {@link #count()} places. */
    public int[] set() {
        return best;
    }

    public int count() {
        return bestCount;
    }

    /** No feasible set is worth more. */
    public double bound() {
        return Math.max(bestValue, unexplored);
    }

    public boolean isProven() {
        return unexplored <= bestValue;
    }

    private void pickListed(int n) {
        for (int[] set : problem.listedSets(n)) {
            double value = 0;
            for (int c : set) {
                value += values[c];
            }
            offer(set, set.length, value);
        }
    }

    private boolean beatsBest(double value) {
        return value > bestValue + TIE * Math.abs(bestValue);
    }

    private boolean fits(int n, int[] set, int count) {
        for (int r = 0; r < dimensions; r++) {
            free[r] = sizes.room(n, r);
        }
        for (int i = 0; i < count; i++) {
            sizes.addTo(free, 0, set[i], -1);
        }
        return IntStream.range(0, dimensions).allMatch(r -> free[r] >= 0);
    }

    /** Keeps the set if it is the best so far. False if it turns out not to fit. */
    private boolean offer(int[] set, int count, double sum) {
        double value = sum;
        if (exact != null && beatsBest(sum)) {
            value = exact.of(set, count);
            nodes += exact.work();
        }
        if (beatsBest(value)) {
            System.arraycopy(set, 0, best, 0, count);
            bestCount = count;
            bestValue = value;
        }
        return value > Double.NEGATIVE_INFINITY;
    }

    /** Leaves out what falls so far short of its weight that no set with it can beat the best. */
    private void rankItems(int n, double capacityValue) {
        double slack = capacityValue * (1 + TIE) - bestValue;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            slack += values[c] > prices.weight(c) ? values[c] - prices.weight(c) : 0;
        }
        itemCount = 0;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            // What loses by the sums may still gain in truth. It comes last, the smallest loss first.
            if ((values[c] > 0 || exact != null) && prices.weight(c) - values[c] < slack) {
                density[itemCount] = values[c] > 0 ? values[c] / prices.weight(c) : values[c];
                items[itemCount++] = c;
            }
        }
        KeySort.sortDescending(density, items, 0, itemCount);
        density[itemCount] = 0;
        for (int i = 0; i < itemCount; i++) {
            density[i] = density[i] > 0 ? density[i] : 0;
            valueBefore[i + 1] = valueBefore[i] + (values[items[i]] > 0 ? values[items[i]] : 0);
            weightBefore[i + 1] = weightBefore[i] + prices.weight(items[i]);
        }
        for (int r = 0; r < dimensions; r++) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = itemCount - 1; i >= 0; i--) {
                double size = sizes.size(items[i], r);
                least = size < least ? size : least;
                itemSize[r][i] = size;
                leastSize[r][i] = least;
            }
        }
    }

    /** Depth first, without recursion, since a set can hold thousands of services. */
    private void branch(double capacityValue, Deadline deadline) {
        long nextClockRead = NODES_PER_CLOCK_READ;
        nextItem[0] = 0;
        critical[0] = 0;
        valueAt[0] = 0;
        weightLeft[0] = capacityValue;
        for (int depth = 0; depth >= 0; ) {
            int i = promisingItem(depth);
            if (i < 0) {
                depth--;
                continue;
            }
            boolean fits = take(depth, i);
            if (++nodes >= nextClockRead) {
                nextClockRead += NODES_PER_CLOCK_READ;
                maxNodes = deadline.passed() ? 0 : maxNodes;
            }
            if (exact != null
                    ? fits
                    : nodes <= REMEMBER_AFTER || !wasReached(i + 1, (depth + 1) * dimensions, valueAt[depth + 1])) {
                depth++;
            }
        }
    }

    /** The next item that fits and could lead to a better set, or -1. */
    private int promisingItem(int depth) {
        int i = fittingItem(depth);
        if (i < 0) {
            return -1;
        }
        double reach = weightBefore[i] + weightLeft[depth];
        int last = Math.max(critical[depth], i + 1);
        while (last < itemCount && weightBefore[last + 1] <= reach) {
            last++;
        }
        critical[depth] = last;
        double fraction = reach > weightBefore[last] ? (reach - weightBefore[last]) * density[last] : 0;
        double bound = valueAt[depth]
                + valueBefore[last]
                - valueBefore[i]
                + fraction
                + (exact != null && values[items[i]] < 0 ? values[items[i]] : 0);
        if (!beatsBest(bound)) {
            return -1;
        }
        if (nodes > maxNodes + (exact == null ? depth : (depth + 2L) * (exact.work() + 1))) {
            unexplored = Math.max(unexplored, bound);
            return -1;
        }
        return i;
    }

    /** The next item that fits, or -1. It gives up where the rest are too large, or too poor to fill the room with. */
    private int fittingItem(int depth) {
        double room = free[depth * dimensions + tightest[depth]];
        double[] size = itemSize[tightest[depth]];
        double[] least = leastSize[tightest[depth]];
        double needed = bestValue - valueAt[depth];
        double weight = weightLeft[depth];
        for (int i = nextItem[depth]; i < itemCount && least[i] <= room && !(density[i] * weight < needed); i++) {
            if (size[i] <= room && sizes.fits(items[i], free, depth * dimensions)) {
                return i;
            }
        }
        return -1;
    }

    private boolean take(int depth, int i) {
        int item = items[i];
        path[depth] = item;
        nextItem[depth] = i + 1;
        nextItem[depth + 1] = i + 1;
        critical[depth + 1] = critical[depth];
        valueAt[depth + 1] = valueAt[depth] + values[item];
        double weight = weightLeft[depth] - prices.weight(item);
        weightLeft[depth + 1] = weight > 0 ? weight : 0;
        int tight = 0;
        for (int r = 0, at = (depth + 1) * dimensions; r < dimensions; r++) {
            free[at + r] = free[at - dimensions + r] - sizes.size(item, r);
            tight = free[at + r] < free[at + tight] ? r : tight;
        }
        tightest[depth + 1] = tight;
        return offer(path, depth + 1, valueAt[depth + 1]);
    }

    /** With whole or repeating sizes many sets leave the same room, and this makes the search a dynamic program. */
    private boolean wasReached(int from, int at, double value) {
        if (rememberedStates.length == 0) {
            rememberedStates = new long[MEMORY_SLOTS];
            rememberedValues = new double[MEMORY_SLOTS];
        }
        long state = Dice.derive(solves, from);
        for (int r = 0; r < dimensions; r++) {
            state = Dice.mix(state + Double.doubleToRawLongBits(free[at + r]));
        }
        int slot = (int) state & (MEMORY_SLOTS - 1);
        if (rememberedStates[slot] == state && rememberedValues[slot] >= value) {
            return true;
        }
        rememberedStates[slot] = state;
        rememberedValues[slot] = value;
        return false;
    }
}
