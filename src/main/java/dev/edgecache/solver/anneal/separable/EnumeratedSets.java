package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.support.Dice;
import java.util.Arrays;

/**
 * The feasible sets of the stations that have only a few, such as those with a single slot. Looking at all of them is
 * far quicker than putting a move together.
 */
final class EnumeratedSets {
    private static final int MOST = 24;

    private final Problem problem;
    private final GainTracker tracker;
    private final Sizes sizes;
    private final int[] first;
    private final double[] free;

    /** A set has a bit for each candidate of its station. */
    private int[] sets = new int[MOST + 1];

    private int count;

    EnumeratedSets(GainTracker tracker) {
        this.tracker = tracker;
        problem = tracker.problem();
        sizes = problem.sizes();
        first = new int[problem.stationCount() + 1];
        free = new double[(MOST + 1) * sizes.dimensions()];
        for (int n = 0; n < problem.stationCount(); n++) {
            if (problem.end(n) - problem.start(n) < MOST && !problem.isListed(n)) {
                sets = count + MOST < sets.length ? sets : Arrays.copyOf(sets, 2 * sets.length);
                for (int r = 0; r < sizes.dimensions(); r++) {
                    free[r] = sizes.room(n, r);
                }
                count = list(n, problem.start(n), 0) ? count : first[n];
            }
            first[n + 1] = count;
        }
    }

    /** Lists this set and all that extend it, and says whether they were few. */
    private boolean list(int n, int from, int set) {
        sets[count++] = set;
        int at = Integer.bitCount(set) * sizes.dimensions();
        for (int c = from; c < problem.end(n); c++) {
            if (sizes.fits(c, free, at)) {
                System.arraycopy(free, at, free, at + sizes.dimensions(), sizes.dimensions());
                sizes.addTo(free, at + sizes.dimensions(), c, -1);
                if (count - first[n] == MOST || !list(n, c + 1, set | 1 << (c - problem.start(n)))) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean covers(int station) {
        return first[station + 1] > first[station];
    }

    /** Every other set gets a Metropolis test against the present one, and the best that passes is taken. */
    void update(int n, double temperature, Dice dice) {
        int start = problem.start(n);
        int present = 0;
        for (int i = 0; i < tracker.heldCount(n); i++) {
            present |= 1 << (tracker.held(n, i) - start);
        }
        int best = present;
        double highest = value(start, present);
        for (int i = first[n]; i < first[n + 1]; i++) {
            if (sets[i] != present) {
                double value = value(start, sets[i]) + temperature * dice.exponential();
                if (value > highest) {
                    highest = value;
                    best = sets[i];
                }
            }
        }
        for (int changed = best ^ present; changed != 0; changed &= changed - 1) {
            tracker.flip(start + Integer.numberOfTrailingZeros(changed));
        }
    }

    private double value(int start, int set) {
        double value = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            value += tracker.gain(start + Integer.numberOfTrailingZeros(rest));
        }
        return value;
    }
}
