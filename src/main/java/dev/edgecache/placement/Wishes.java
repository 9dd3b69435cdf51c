package dev.edgecache.placement;

/** For each station, the few closed candidates that are best for their rent, as of its last visit, best first. */
final class Wishes {
    private static final int MOST = 8;
    private static final double RATE = 0.1;

    private final Problem problem;
    private final Caches caches;
    private final Rents rents;
    private final int[] wishes;
    private final int[] counts;
    private final double[] surplus = new double[MOST];

    Wishes(Caches caches, Rents rents) {
        this.problem = caches.problem();
        this.caches = caches;
        this.rents = rents;
        wishes = new int[problem.stationCount() * MOST];
        counts = new int[problem.stationCount()];
    }

    int count(int station) {
        return counts[station];
    }

    /** It may have been opened since. */
    int wish(int station, int index) {
        return wishes[station * MOST + index];
    }

    /** Also moves the station's rents a step. Candidates that gain {@code leastGain} or less are left out. */
    void refresh(int n, double leastGain) {
        rents.adjust(n, caches.gains(), RATE);
        int at = n * MOST;
        int count = 0;
        double cutOff = Double.NEGATIVE_INFINITY;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            double gain = caches.gain(c);
            double key = gain - rents.rent(c);
            if (key <= cutOff || gain <= leastGain || caches.isOpen(c)) {
                continue;
            }
            int place = count < MOST ? count++ : MOST - 1;
            for (; place > 0 && surplus[place - 1] < key; place--) {
                surplus[place] = surplus[place - 1];
                wishes[at + place] = wishes[at + place - 1];
            }
            surplus[place] = key;
            wishes[at + place] = c;
            if (count == MOST) {
                cutOff = surplus[MOST - 1];
            }
        }
        counts[n] = count;
    }
}
