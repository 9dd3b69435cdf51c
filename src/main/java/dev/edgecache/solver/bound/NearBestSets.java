package dev.edgecache.solver.bound;

import dev.edgecache.solver.knapsack.BestSets;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Lists a station's feasible sets that fall short of its best by less than a margin, best first. */
final class NearBestSets {
    private static final int MOST_SETS = 400;
    private static final int MOST_NODES = 20_000;
    private static final int MOST_CANDIDATES = Long.SIZE;

    /**
     * @param bits one for each candidate of the station
     * @param regret by how much it falls short
     */
    record Choice(long bits, double regret) {}

    private final Problem problem;
    private final Sizes sizes;
    private final IntToDoubleFunction value;
    private final int start;
    private final int count;
    private final double best;
    private final double margin;
    private final double[] free;
    private final double[] mostFrom;
    private final List<Choice> choices = new ArrayList<>();
    private int nodes;

    private NearBestSets(Problem problem, int n, BestSets knapsacks, double margin) {
        this.problem = problem;
        value = knapsacks::value;
        best = knapsacks.bound(n);
        this.margin = margin;
        sizes = knapsacks.sizes();
        start = problem.start(n);
        count = problem.end(n) - start;
        free = new double[(count + 1) * sizes.dimensions()];
        for (int r = 0; r < sizes.dimensions(); r++) {
            free[r] = sizes.room(n, r);
        }
        mostFrom = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            mostFrom[i] = mostFrom[i + 1] + Math.max(0, value.applyAsDouble(start + i));
        }
    }

    /** Null if they are too many. */
    static @Nullable List<Choice> of(Problem problem, int n, BestSets knapsacks, double margin) {
        if (problem.end(n) - problem.start(n) > MOST_CANDIDATES) {
            return null;
        }
        var sets = new NearBestSets(problem, n, knapsacks, margin);
        if (!(problem.isListed(n) ? sets.takeListed(n) : sets.extend(0, 0, 0))) {
            return null;
        }
        sets.choices.sort(Comparator.comparingDouble(Choice::regret));
        return sets.choices;
    }

    private boolean takeListed(int n) {
        for (int[] set : problem.listedSets(n)) {
            if (!offer(
                    Arrays.stream(set).mapToLong(c -> 1L << (c - start)).sum(),
                    Arrays.stream(set).mapToDouble(value).sum())) {
                return false;
            }
        }
        return true;
    }

    private boolean extend(int from, long bits, double sum) {
        if (++nodes > MOST_NODES || !offer(bits, sum)) {
            return false;
        }
        int at = Long.bitCount(bits) * sizes.dimensions();
        for (int i = from; i < count && best - sum - mostFrom[i] < margin; i++) {
            if (sizes.fits(start + i, free, at)) {
                System.arraycopy(free, at, free, at + sizes.dimensions(), sizes.dimensions());
                sizes.addTo(free, at + sizes.dimensions(), start + i, -1);
                if (!extend(i + 1, bits | 1L << i, sum + value.applyAsDouble(start + i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean offer(long bits, double sum) {
        if (best - sum < margin) {
            choices.add(new Choice(bits, best - sum));
        }
        return choices.size() <= MOST_SETS;
    }
}
