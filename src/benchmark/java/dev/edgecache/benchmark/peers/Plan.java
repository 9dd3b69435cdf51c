package dev.edgecache.benchmark.peers;

import java.util.Arrays;

/** A placement that keeps its saving and its excess over capacity up to date. */
final class Plan {
    private final Model model;
    private final Capacities capacities;
    private final boolean[][] cached;
    private final long[][] used;
    /** By demand: a bit for each of the first 64 ranks whose station caches the service. Later ranks are looked up. */
    private final long[] open;

    private long saving;
    private long excess;

    Plan(Model model) {
        this.model = model;
        capacities = model.capacities();
        cached = new boolean[model.stations()][model.services()];
        used = new long[model.stations()][capacities.resources()];
        open = new long[model.demandCount()];
    }

    long saving() {
        return saving;
    }

    long excess() {
        return excess;
    }

    boolean has(int n, int k) {
        return cached[n][k];
    }

    int[] services(int n) {
        return Arrays.stream(model.candidates(n)).filter(k -> cached[n][k]).toArray();
    }

    /** The rank of the station that serves the demand, or one that no station has. */
    int rank(int d) {
        return firstOpen(model.demand(d), open[d], -1);
    }

    boolean fits(int n, int k) {
        for (int r = 0; r < capacities.resources(); r++) {
            if (used[n][r] + capacities.size(n, k, r) > capacities.limit(n, r)) {
                return false;
            }
        }
        return true;
    }

    /** What {@link #flip} would add to the saving. */
    long gain(int n, int k) {
        long gain = cached[n][k] ? model.fetchCost(n, k) : -model.fetchCost(n, k);
        int[] uses = model.uses(n, k);
        for (int i = 0; i < uses.length; i += 2) {
            int rank = uses[i + 1];
            long ranks = open[uses[i]];
            if (ranks == 0 || Long.numberOfTrailingZeros(ranks) >= rank) {
                Demand demand = model.demand(uses[i]);
                gain += saving(demand, firstOpen(demand, ranks ^ bit(rank), rank))
                        - saving(demand, firstOpen(demand, ranks, -1));
            }
        }
        return gain;
    }

    void flip(int n, int k) {
        saving += gain(n, k);
        int[] uses = model.uses(n, k);
        for (int i = 0; i < uses.length; i += 2) {
            open[uses[i]] ^= bit(uses[i + 1]);
        }
        cached[n][k] = !cached[n][k];
        for (int r = 0; r < capacities.resources(); r++) {
            excess -= Math.max(0, used[n][r] - capacities.limit(n, r));
            used[n][r] += cached[n][k] ? capacities.size(n, k, r) : -capacities.size(n, k, r);
            excess += Math.max(0, used[n][r] - capacities.limit(n, r));
        }
    }

    private static long bit(int rank) {
        return rank < Long.SIZE ? 1L << rank : 0;
    }

    private int firstOpen(Demand demand, long ranks, int flippedRank) {
        int rank = Long.numberOfTrailingZeros(ranks);
        while (ranks == 0
                && rank < demand.savings().length
                && cached[demand.stations()[rank]][demand.service()] == (rank == flippedRank)) {
            rank++;
        }
        return rank;
    }

    private static long saving(Demand demand, int rank) {
        return rank < demand.savings().length ? demand.savings()[rank] : 0;
    }
}
