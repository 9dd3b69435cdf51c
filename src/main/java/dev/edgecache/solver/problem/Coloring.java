package dev.edgecache.solver.problem;

import dev.edgecache.model.Network;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Line 3 of the paper's Algorithm 1: a greedy colouring of the conflict graph, busiest station first (Welsh and Powell,
 * 1967). Two stations conflict if a user with demand reaches both. The graph is walked through the users and never
 * listed, since its edges can number billions. Up to 64 colours, it takes time linear in the users' reaches.
 */
public final class Coloring {

    private final int[] colorOf;
    private final int count;

    public Coloring(Network network) {
        Buckets users = network.usersInReach();
        int[] order = IntStream.range(0, users.count()).toArray();
        KeySort.sortDescending(Arrays.stream(order).mapToDouble(users::size).toArray(), order, 0, order.length);
        colorOf = new int[order.length];

        // By user, the colours of the stations in its reach: the first 64 in a word, and any more in a set.
        long[] few = new long[network.userCount()];
        Map<Integer, BitSet> more = new HashMap<>();
        for (int n : order) {
            long taken = 0;
            for (int i = users.start(n); i < users.end(n); i++) {
                taken |= few[users.at(i)];
            }
            colorOf[n] = Long.numberOfTrailingZeros(~taken);
            if (colorOf[n] < Long.SIZE) {
                for (int i = users.start(n); i < users.end(n); i++) {
                    few[users.at(i)] |= 1L << colorOf[n];
                }
            } else {
                List<BitSet> sets = Arrays.stream(users.toArray(n))
                        .mapToObj(m -> more.computeIfAbsent(m, user -> new BitSet()))
                        .toList();
                var all = new BitSet();
                sets.forEach(all::or);
                colorOf[n] = all.nextClearBit(Long.SIZE);
                sets.forEach(colors -> colors.set(colorOf[n]));
            }
        }
        count = Arrays.stream(colorOf).max().orElse(-1) + 1;
    }

    public int count() {
        return count;
    }

    public int colorOf(int station) {
        return colorOf[station];
    }
}
