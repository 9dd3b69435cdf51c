package dev.edgecache.solver.anneal.moves;

import dev.edgecache.solver.problem.Problem;

/** For each station, the few closed candidates that were best at its last visit, best first. */
public final class Shortlist {
    private final int most;
    private final int[] shortlist;
    private final int[] counts;
    private final double[] keys;

    public Shortlist(Problem problem, int most) {
        this.most = most;
        shortlist = new int[problem.stationCount() * most];
        counts = new int[problem.stationCount()];
        keys = new double[most];
    }

    public int count(int station) {
        return counts[station];
    }

    /** It may have been opened since. */
    public int candidate(int station, int index) {
        return shortlist[station * most + index];
    }

    /** The station's offers must follow, before another station is cleared. */
    public void clear(int station) {
        counts[station] = 0;
        keys[most - 1] = Double.NEGATIVE_INFINITY;
    }

    /** An offer must be better than this to be listed. */
    public double cutOff() {
        return keys[most - 1];
    }

    public void offer(int station, int candidate, double key) {
        if (key > cutOff()) {
            int at = station * most;
            int place = counts[station] < most ? counts[station]++ : most - 1;
            for (; place > 0 && keys[place - 1] < key; place--) {
                keys[place] = keys[place - 1];
                shortlist[at + place] = shortlist[at + place - 1];
            }
            keys[place] = key;
            shortlist[at + place] = candidate;
        }
    }
}
