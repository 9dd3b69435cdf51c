package dev.edgecache.model.load;

import java.util.Arrays;

/**
 * The labels and the queue of Dijkstra's algorithm on stations. One run costs only what it visits. Of equally
 * near stations the earliest comes first, so that of equally short paths it finds one with the fewest steps.
 */
final class ShortestPaths {
    private final IndexSet reached;
    private final IndexSet settled;
    private final double[] distance;

    // The last step of the path to a station moves a demand between these two of its options.
    private final int[] optionBefore;
    private final int[] optionHere;

    private double[] keys = new double[64];
    /** The number of the offer in the upper half, and its station in the lower. */
    private long[] queued = new long[keys.length];

    private long offers;
    private int size;

    ShortestPaths(int stations) {
        reached = new IndexSet(stations);
        settled = new IndexSet(stations);
        distance = new double[stations];
        optionBefore = new int[stations];
        optionHere = new int[stations];
    }

    void start(int source) {
        reached.clear();
        settled.clear();
        size = 0;
        offers = 0;
        offer(source, 0, -1, -1);
    }

    void offer(int station, double length, int before, int here) {
        if (!reached.add(station) && length >= distance[station]) {
            return;
        }
        distance[station] = length;
        optionBefore[station] = before;
        optionHere[station] = here;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            queued = Arrays.copyOf(queued, keys.length);
        }
        int place = size++;
        for (; place > 0 && keys[(place - 1) / 2] > length; place = (place - 1) / 2) {
            keys[place] = keys[(place - 1) / 2];
            queued[place] = queued[(place - 1) / 2];
        }
        keys[place] = length;
        queued[place] = (offers++ << Integer.SIZE) | station;
    }

    /** Settles the nearest station that is closer than {@code limit}, or gives -1. */
    int next(double limit) {
        while (size > 0 && keys[0] < limit) {
            int nearest = (int) queued[0];
            removeFirst();
            if (settled.add(nearest)) {
                return nearest;
            }
        }
        return -1;
    }

    private void removeFirst() {
        size--;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && isBefore(child + 1, child) ? 1 : 0;
            if (!isBefore(child, size)) {
                break;
            }
            keys[place] = keys[child];
            queued[place] = queued[child];
            place = child;
        }
        keys[place] = keys[size];
        queued[place] = queued[size];
    }

    private boolean isBefore(int a, int b) {
        return keys[a] < keys[b] || (keys[a] == keys[b] && queued[a] < queued[b]);
    }

    IndexSet settled() {
        return settled;
    }

    double distance(int station) {
        return distance[station];
    }

    int optionBefore(int station) {
        return optionBefore[station];
    }

    int optionHere(int station) {
        return optionHere[station];
    }
}
