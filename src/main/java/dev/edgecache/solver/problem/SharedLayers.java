package dev.edgecache.solver.problem;

import dev.edgecache.support.Buckets;
import java.util.Arrays;

/**
 * The layers that the candidates of a {@link Problem} share, numbered by station and there from the least used up. A
 * layer that a pin needs is there anyway, and is left out.
 */
public final class SharedLayers {
    private final int candidates;
    private final int[] first;
    private final int[] item;
    private final double[] outlay;
    private final double[] cost;
    private final Buckets ofCandidate;
    private final Buckets users;

    SharedLayers(Candidates all, int[] stations, int[] firstCandidate, int[] service) {
        candidates = service.length;
        int[][] items = new int[stations.length][];
        first = new int[stations.length + 1];
        for (int n = 0; n < stations.length; n++) {
            items[n] = all.knapsack(stations[n])
                    .layersOf(Arrays.copyOfRange(service, firstCandidate[n], firstCandidate[n + 1]));
            first[n + 1] = first[n] + items[n].length;
        }
        item = new int[first[stations.length]];
        outlay = new double[item.length];
        cost = new double[item.length];
        for (int n = 0; n < stations.length; n++) {
            for (int layer = start(n); layer < end(n); layer++) {
                item[layer] = items[n][layer - start(n)];
                outlay[layer] = all.knapsack(stations[n]).outlay(item[layer]);
                cost[layer] = all.perPeriod(outlay[layer]);
            }
        }
        ofCandidate = new Buckets(candidates, sink -> {
            for (int n = 0; n < stations.length; n++) {
                for (int c = firstCandidate[n]; c < firstCandidate[n + 1] && items[n].length > 0; c++) {
                    for (int needed : all.knapsack(stations[n]).layersOf(service[c])) {
                        sink.put(c, start(n) + Arrays.binarySearch(items[n], needed));
                    }
                }
            }
        });
        users = new Buckets(item.length, sink -> {
            for (int c = 0; c < candidates && item.length > 0; c++) {
                for (int i = ofCandidate.start(c); i < ofCandidate.end(c); i++) {
                    sink.put(ofCandidate.at(i), c);
                }
            }
        });
    }

    public int count() {
        return item.length;
    }

    public int start(int station) {
        return first[station];
    }

    public int end(int station) {
        return first[station + 1];
    }

    int item(int layer) {
        return item[layer];
    }

    /** Its number in the problem's {@link Sizes}, where the layers follow the candidates. */
    public int sizeIndex(int layer) {
        return candidates + layer;
    }

    /** In this period. */
    public double cost(int layer) {
        return cost[layer];
    }

    public double outlay(int layer) {
        return outlay[layer];
    }

    /** By candidate, its layers. */
    public Buckets ofCandidate() {
        return ofCandidate;
    }

    /** By layer, the candidates that need it. */
    public Buckets users() {
        return users;
    }
}
