package dev.edgecache.placement;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A station's best set for given values of its candidates, by branch and bound on the surrogate dimension that its
 * {@link Rents} give. The work is capped by a count of nodes, so that results repeat; a search that is cut short still
 * gives a valid {@link #bound()}. For one thread at a time.
 */
final class Knapsack {
    /** Past this many nodes, states that were already reached with more value are skipped. */
    private static final int REMEMBER_AFTER = 20_000;

    private static final int MEMORY_SLOTS = 1 << 18;
    private static final int NODES_PER_CLOCK_READ = 1 << 13;
    private static final double TIE = 1e-13;

    private final Problem problem;
    private final Sizes sizes;
    private final Rents rents;
    private final int dimensions;
    private final int[] items;
    private final double[] density;
    private final double[] valueBefore;
    private final double[] rentBefore;
    private final double[] free;
    private final int[] path;
    private final int[] best;

    // By depth. The items before the critical one fit the rent that is left.
    private final int[] nextItem;
    private final int[] critical;
    private final double[] valueAt;
    private final double[] rentLeft;

    private long[] rememberedStates = new long[0];
    private double[] rememberedValues = new double[0];

    private double[] values = new double[0];
    private int itemCount;
    private int bestCount;
    private double bestValue;
    private double unexplored;
    private long nodes;
    private long maxNodes;
    private long solves;

    Knapsack(Problem problem, Rents rents) {
        this.problem = problem;
        this.rents = rents;
        sizes = problem.sizes();
        dimensions = sizes.dimensions();
        int widest = problem.widest();
        items = new int[widest];
        density = new double[widest + 1];
        valueBefore = new double[widest + 1];
        rentBefore = new double[widest + 1];
        free = new double[(widest + 1) * dimensions];
        path = new int[widest];
        best = new int[widest];
        nextItem = new int[widest + 1];
        critical = new int[widest + 1];
        valueAt = new double[widest + 1];
        rentLeft = new double[widest + 1];
    }

    /**
     * @param state holds a feasible set of the station, which stays the answer unless another is better
     * @param nodeLimit the greedy set is found even if this is 0
     */
    void solve(int n, double[] candidateValues, IntPredicate state, long nodeLimit, Deadline deadline) {
        values = candidateValues;
        bestCount = 0;
        bestValue = 0;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            if (state.test(c) && (values[c] >= 0 || problem.isListed(n))) {
                best[bestCount++] = c;
                bestValue += values[c];
            }
        }
        unexplored = Double.NEGATIVE_INFINITY;
        if (problem.isListed(n)) {
            pickListed(n);
            return;
        }
        double wholeRent = 0;
        for (int r = 0; r < dimensions; r++) {
            free[r] = sizes.room(n, r);
            wholeRent += rents.price(n, r) * free[r];
        }
        rankItems(n, wholeRent);
        nodes = 0;
        maxNodes = nodeLimit;
        solves++;
        branch(wholeRent * (1 + TIE), deadline);
        Arrays.sort(best, 0, bestCount);
    }

    /** The set found, ascending, in the first {@link #count()} places. */
    int[] set() {
        return best;
    }

    int count() {
        return bestCount;
    }

    /** No feasible set is worth more. */
    double bound() {
        return Math.max(bestValue, unexplored);
    }

    boolean isProven() {
        return unexplored <= bestValue;
    }

    private void pickListed(int n) {
        for (int[] set : problem.listedSets(n)) {
            double value = 0;
            for (int c : set) {
                value += values[c];
            }
            if (beatsBest(value)) {
                keep(set, set.length, value);
            }
        }
    }

    private boolean beatsBest(double value) {
        return value > bestValue + TIE * Math.abs(bestValue);
    }

    private void keep(int[] set, int count, double value) {
        System.arraycopy(set, 0, best, 0, count);
        bestCount = count;
        bestValue = value;
    }

    /** Leaves out what falls so far short of its rent that no set with it can beat the best. */
    private void rankItems(int n, double wholeRent) {
        double slack = wholeRent * (1 + TIE) - bestValue;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            slack += values[c] > rents.rent(c) ? values[c] - rents.rent(c) : 0;
        }
        itemCount = 0;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            if (values[c] > 0 && rents.rent(c) - values[c] < slack) {
                density[itemCount] = values[c] / rents.rent(c);
                items[itemCount++] = c;
            }
        }
        Ranking.sortDescending(density, items, 0, itemCount);
        density[itemCount] = 0;
        for (int i = 0; i < itemCount; i++) {
            valueBefore[i + 1] = valueBefore[i] + values[items[i]];
            rentBefore[i + 1] = rentBefore[i] + rents.rent(items[i]);
        }
    }

    /** Depth first, without recursion, since a set can hold thousands of services. */
    private void branch(double wholeRent, Deadline deadline) {
        nextItem[0] = 0;
        critical[0] = 0;
        valueAt[0] = 0;
        rentLeft[0] = wholeRent;
        for (int depth = 0; depth >= 0; ) {
            int i = promisingItem(depth);
            if (i < 0) {
                depth--;
                continue;
            }
            take(depth, i);
            if (++nodes % NODES_PER_CLOCK_READ == 0 && deadline.passed()) {
                maxNodes = 0;
            }
            if (nodes <= REMEMBER_AFTER || !wasReached(i + 1, (depth + 1) * dimensions, valueAt[depth + 1])) {
                depth++;
            }
        }
    }

    /** The next item that fits and could lead to a better set, or -1. */
    private int promisingItem(int depth) {
        int i = nextItem[depth];
        while (i < itemCount && !sizes.fits(items[i], free, depth * dimensions)) {
            i++;
        }
        if (i == itemCount) {
            return -1;
        }
        double reach = rentBefore[i] + rentLeft[depth];
        int last = Math.max(critical[depth], i + 1);
        while (last < itemCount && rentBefore[last + 1] <= reach) {
            last++;
        }
        critical[depth] = last;
        double fraction = reach > rentBefore[last] ? (reach - rentBefore[last]) * density[last] : 0;
        double bound = valueAt[depth] + valueBefore[last] - valueBefore[i] + fraction;
        if (!beatsBest(bound)) {
            return -1;
        }
        if (nodes > maxNodes + depth) {
            unexplored = Math.max(unexplored, bound);
            return -1;
        }
        return i;
    }

    private void take(int depth, int i) {
        int item = items[i];
        path[depth] = item;
        nextItem[depth] = i + 1;
        nextItem[depth + 1] = i + 1;
        critical[depth + 1] = critical[depth];
        valueAt[depth + 1] = valueAt[depth] + values[item];
        double rent = rentLeft[depth] - rents.rent(item);
        rentLeft[depth + 1] = rent > 0 ? rent : 0;
        for (int r = 0, at = depth * dimensions; r < dimensions; r++) {
            free[at + dimensions + r] = free[at + r] - sizes.size(item, r);
        }
        if (beatsBest(valueAt[depth + 1])) {
            keep(path, depth + 1, valueAt[depth + 1]);
        }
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
