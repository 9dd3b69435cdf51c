package dev.edgecache.model.load;

import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The best-channel rule within limits. Each demand is offered to its first open option. A station runs its offers in
 * the order of their saving for each unit of workload until it is full, and the rest go to the cloud. Each station keeps
 * its place in that order, so a change costs only as much as it moves that place. Without limits this is either rule.
 */
final class Overflow extends Assignment {
    private static final double TOLERANCE = 1e-12;

    /** The options that have a limit, by station and then in its order. A marker ends each station's. */
    private final int[] ordered;

    private final int[] position;
    private final BitSet offered = new BitSet();
    private final int[] marker;

    // By station: its first offer that does not run whole, and the sums of those ahead of it.
    private final int[] edge;
    private final double[] loadAhead;
    private final double[] savingAhead;

    private final double[] saving;
    private final IndexSet changed;

    Overflow(LoadLimits limits, boolean[] open) {
        super(limits, open);
        int stations = limits.unlimited();
        edge = new int[stations + 2];
        IntStream.range(0, options.count()).filter(this::isLimited).forEach(option -> edge[limits.sink(option) + 1]++);
        Arrays.setAll(edge, n -> n == 0 ? 0 : edge[n - 1] + edge[n] + 1);
        marker = Arrays.copyOf(edge, stations);
        ordered = new int[edge[stations]];
        position = new int[options.count()];
        order();
        loadAhead = new double[stations];
        savingAhead = new double[stations];
        saving = new double[stations];
        changed = new IndexSet(stations);
        for (int d = 0; d < serving.length; d++) {
            serving[d] = options.firstOpen(options.start(d), open);
            offer(serving[d], 1);
        }
        settle(0);
    }

    private boolean isLimited(int option) {
        return limits.sink(option) != limits.unlimited();
    }

    private void order() {
        double[] keys = new double[ordered.length];
        IntStream.range(0, options.count()).filter(this::isLimited).forEach(option -> {
            keys[marker[limits.sink(option)]] = limits.density(option);
            ordered[marker[limits.sink(option)]++] = option;
        });
        for (int n = 0; n < marker.length; n++) {
            KeySort.sortDescending(keys, ordered, edge[n], marker[n]);
            for (int i = edge[n]; i < marker[n]; i++) {
                position[ordered[i]] = i;
            }
            offered.set(marker[n]);
        }
    }

    private void offer(int option, int sign) {
        if (!isLimited(option)) {
            value += sign * options.saving(option);
            return;
        }
        int n = limits.sink(option);
        offered.set(position[option], sign > 0);
        if (position[option] < edge[n]) {
            count(n, option, sign);
        }
        changed.add(n);
    }

    private void count(int n, int option, int sign) {
        loadAhead[n] += sign * workload(option);
        savingAhead[n] += sign * options.saving(option);
    }

    private double workload(int option) {
        return limits.workload(limits.demand(option));
    }

    @Override
    void opened(int candidate) {
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            if (options.optionOfUse(use) < serving[options.demandOfUse(use)]) {
                move(options.demandOfUse(use), options.optionOfUse(use));
            }
        }
    }

    @Override
    void closed(int candidate) {
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            int own = options.optionOfUse(use);
            if (own == serving[options.demandOfUse(use)]) {
                move(options.demandOfUse(use), options.firstOpen(own + 1, open));
            }
        }
    }

    private void move(int d, int option) {
        offer(serving[d], -1);
        serving[d] = option;
        offer(option, 1);
    }

    @Override
    public boolean settle(double floor) {
        for (int i = 0; i < changed.size(); i++) {
            fill(changed.get(i));
        }
        changed.clear();
        return value > floor;
    }

    private void fill(int n) {
        double most = limits.limit(n) * (1 + TOLERANCE);
        int first = n == 0 ? 0 : marker[n - 1] + 1;
        while (loadAhead[n] > most && offered.previousSetBit(edge[n] - 1) >= first) {
            edge[n] = offered.previousSetBit(edge[n] - 1);
            count(n, ordered[edge[n]], -1);
        }
        for (edge[n] = offered.nextSetBit(edge[n]);
                edge[n] < marker[n] && loadAhead[n] + workload(ordered[edge[n]]) <= most;
                edge[n] = offered.nextSetBit(edge[n] + 1)) {
            count(n, ordered[edge[n]], 1);
        }
        price[n] = edge[n] < marker[n] ? limits.density(ordered[edge[n]]) : 0;
        double now = savingAhead[n] + price[n] * room(n);
        value += now - saving[n];
        saving[n] = now;
    }

    private double room(int n) {
        double room = limits.limit(n) - loadAhead[n];
        return room > TOLERANCE * limits.limit(n) ? room : 0;
    }

    @Override
    public double share(int option) {
        if (serving[limits.demand(option)] != option) {
            return 0;
        }
        int n = limits.sink(option);
        return !isLimited(option) || position[option] < edge[n]
                ? 1
                : position[option] == edge[n] ? room(n) / workload(option) : 0;
    }

    @Override
    void toggledBack(int candidate) {
        if (open[candidate]) {
            opened(candidate);
        } else {
            closed(candidate);
        }
    }

    @Override
    void keep() {}

    @Override
    void restore() {
        settle(0);
    }

    @Override
    public double estimateGain(int candidate, double ownPrice) {
        double gain = 0;
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            int d = options.demandOfUse(use);
            int own = options.optionOfUse(use);
            if (own <= serving[d]) {
                int other = own == serving[d] ? options.firstOpen(own + 1, open) : serving[d];
                gain += worth(own, d, ownPrice) - worth(other, d, price[limits.sink(other)]);
            }
        }
        return gain;
    }

    /** An offer that is not worth the price of its load overflows, and then neither saves nor loses. */
    private double worth(int option, int d, double loadPrice) {
        double surplus = options.saving(option) - loadPrice * limits.workload(d);
        return loadPrice > 0 && surplus < 0 ? 0 : surplus;
    }
}
