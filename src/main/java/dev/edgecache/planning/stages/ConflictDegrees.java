package dev.edgecache.planning.stages;

import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.support.Buckets;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Counts, over all stations, the others that share a user with demand: the sizes of the paper's Markov blankets. */
public final class ConflictDegrees {
    /** Counting takes the sum of the squares of the users' reaches. */
    private static final long MOST_STEPS = 100_000_000;

    private ConflictDegrees() {}

    public static OptionalLong sum(Network network) {
        long steps = IntStream.range(0, network.userCount())
                .mapToLong(m -> network.terminal(m).reach())
                .map(reach -> reach * reach)
                .sum();
        if (steps > MOST_STEPS) {
            return OptionalLong.empty();
        }
        Buckets users = network.usersInReach();
        int[] lastSeenFrom = IntStream.range(0, users.count()).toArray();
        long sum = 0;
        for (int n = 0; n < users.count(); n++) {
            lastSeenFrom[n] = n;
            for (int i = users.start(n); i < users.end(n); i++) {
                Terminal user = network.terminal(users.at(i));
                for (int rank = 0; rank < user.reach(); rank++) {
                    sum += lastSeenFrom[user.station(rank)] == n ? 0 : 1;
                    lastSeenFrom[user.station(rank)] = n;
                }
            }
        }
        return OptionalLong.of(sum);
    }
}
