package dev.edgecache.placement;

import dev.edgecache.network.Buckets;
import dev.edgecache.network.Network;
import dev.edgecache.network.Parallel;
import dev.edgecache.network.Terminal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each station, the few others with which it shares the most users, closest first. They are the ones worth
 * trading services with. The relation is symmetric, and has a bounded mean degree even where all stations conflict.
 */
final class Partners {
    private static final int CHOSEN_BY_EACH = Tune.i("partners", 10);
    private static final int RANKS_COUNTED = 12;

    private Partners() {}

    static int[][] of(Network network, Parallel parallel) {
        int stations = network.stations().count();
        int[][] chosen = new int[stations][];
        parallel.forEach(stations, n -> chosen[n] = closest(network, n));
        var choosers = new Buckets(stations, sink -> {
            for (int n = 0; n < stations; n++) {
                for (int other : chosen[n]) {
                    sink.put(other, n);
                }
            }
        });
        int[][] partners = new int[stations][];
        parallel.forEach(
                stations,
                n -> partners[n] = IntStream.concat(Arrays.stream(chosen[n]), Arrays.stream(choosers.toArray(n)))
                        .distinct()
                        .toArray());
        return partners;
    }

    private static int[] closest(Network network, int n) {
        Buckets users = network.usersInReach();
        int[] met = new int[users.size(n) * RANKS_COUNTED];
        int count = 0;
        for (int i = users.start(n); i < users.end(n); i++) {
            Terminal user = network.terminal(users.at(i));
            // A station far down a long list is paired with those around it, not with the same first few as all others.
            int from = 0;
            while (user.reach() > RANKS_COUNTED && user.station(from) != n) {
                from++;
            }
            from = Math.max(0, Math.min(from - RANKS_COUNTED / 2, user.reach() - RANKS_COUNTED));
            for (int rank = from; rank < Math.min(user.reach(), from + RANKS_COUNTED); rank++) {
                if (user.station(rank) != n) {
                    met[count++] = user.station(rank);
                }
            }
        }
        Arrays.sort(met, 0, count);
        double[] shared = new double[count];
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (distinct == 0 || met[i] != met[distinct - 1]) {
                met[distinct++] = met[i];
            }
            shared[distinct - 1]++;
        }
        Ranking.sortDescending(shared, met, 0, distinct);
        return Arrays.copyOf(met, Math.min(distinct, CHOSEN_BY_EACH));
    }
}
