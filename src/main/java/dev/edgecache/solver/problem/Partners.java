package dev.edgecache.solver.problem;

import dev.edgecache.model.Network;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.KeySort;
import dev.edgecache.support.Parallel;
import java.util.Arrays;

/**
 * For each station, the few others with which it shares the most users, closest first. They are the ones worth
 * swapping services with. The relation is symmetric, and has a bounded mean degree even where all stations conflict.
 */
final class Partners {
    private static final int CHOSEN_BY_EACH = 10;
    private static final int RANKS_COUNTED = 12;
    private static final int TASKS = 8;

    private Partners() {}

    static int[][] of(Network network, Parallel parallel) {
        int stations = network.stations().count();
        Buckets reach = network.reach();
        // Beside each entry of usersInReach, the rank that the user gives the station.
        var ranks = new Buckets(stations, sink -> {
            for (int m = 0; m < reach.count(); m++) {
                for (int rank = 0; rank < reach.size(m); rank++) {
                    sink.put(reach.at(reach.start(m) + rank), rank);
                }
            }
        });
        int[][] chosen = new int[stations][];
        parallel.forEach(TASKS, task -> {
            int[] shared = new int[stations];
            for (int n = task; n < stations; n += TASKS) {
                chosen[n] = closest(network.usersInReach(), ranks, reach, n, shared);
            }
        });
        var choosers = new Buckets(stations, sink -> {
            for (int n = 0; n < stations; n++) {
                for (int other : chosen[n]) {
                    sink.put(other, n);
                }
            }
        });
        int[][] partners = new int[stations][];
        Arrays.setAll(partners, n -> union(chosen[n], choosers.toArray(n)));
        return partners;
    }

    private static int[] union(int[] few, int[] more) {
        int[] union = Arrays.copyOf(few, few.length + more.length);
        int count = few.length;
        for (int station : more) {
            int i = 0;
            while (i < few.length && few[i] != station) {
                i++;
            }
            if (i == few.length) {
                union[count++] = station;
            }
        }
        return Arrays.copyOf(union, count);
    }

    /** {@code shared} is a table of zeros, and is left so. */
    private static int[] closest(Buckets users, Buckets ranks, Buckets reach, int n, int[] shared) {
        int[] met = new int[users.size(n) * RANKS_COUNTED];
        int count = 0;
        for (int i = users.start(n); i < users.end(n); i++) {
            int m = users.at(i);
            // A station far down a long list is paired with those around it, not with the same first few as all others.
            int from = Math.max(0, Math.min(ranks.at(i) - RANKS_COUNTED / 2, reach.size(m) - RANKS_COUNTED));
            for (int rank = from; rank < Math.min(reach.size(m), from + RANKS_COUNTED); rank++) {
                int other = reach.at(reach.start(m) + rank);
                if (other != n && shared[other]++ == 0) {
                    met[count++] = other;
                }
            }
        }
        double[] keys = new double[count];
        for (int i = 0; i < count; i++) {
            keys[i] = shared[met[i]];
            shared[met[i]] = 0;
        }
        KeySort.sortDescending(keys, met, 0, count);
        return Arrays.copyOf(met, Math.min(count, CHOSEN_BY_EACH));
    }
}
