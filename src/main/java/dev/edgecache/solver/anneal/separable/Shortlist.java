package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.problem.Problem;

/** For each station, the few closed candidates that are best for their weight, as of its last visit, best first. */
final class Shortlist {
    private static final int MOST = 8;
    private static final double RATE = 0.1;

    private final Problem problem;
    private final GainTracker tracker;
    private final CapacityPrices prices;
    private final int[] shortlist;
    private final int[] counts;
    private final double[] surplus = new double[MOST];

    Shortlist(GainTracker tracker, CapacityPrices prices) {
        this.problem = tracker.problem();
        this.tracker = tracker;
        this.prices = prices;
        shortlist = new int[problem.stationCount() * MOST];
        counts = new int[problem.stationCount()];
    }

    int count(int station) {
        return counts[station];
    }

    /** It may have been opened since. */
    int candidate(int station, int index) {
        return shortlist[station * MOST + index];
    }

    /** Also moves the station's prices a step. Candidates that gain {@code leastGain} or less are left out. */
    void refresh(int n, double leastGain) {
        prices.adjust(n, tracker.gains(), RATE);
        int at = n * MOST;
        int count = 0;
        double cutOff = Double.NEGATIVE_INFINITY;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            double gain = tracker.gain(c);
            double key = gain - prices.weight(c);
            if (key <= cutOff || gain <= leastGain || tracker.isOpen(c)) {
                continue;
            }
            int place = count < MOST ? count++ : MOST - 1;
            for (; place > 0 && surplus[place - 1] < key; place--) {
                surplus[place] = surplus[place - 1];
                shortlist[at + place] = shortlist[at + place - 1];
            }
            surplus[place] = key;
            shortlist[at + place] = c;
            if (count == MOST) {
                cutOff = surplus[MOST - 1];
            }
        }
        counts[n] = count;
    }
}
