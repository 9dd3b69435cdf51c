package dev.edgecache.solver.problem;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Every (station, service) that a search may decide on, numbered by station. A placement is a flag for each. */
public final class Candidates {
    /** Stands among a demand's options for a station that can never serve it. */
    static final int NONE = -1;

    private final Network network;
    private final StationKnapsack[] knapsacks;
    private final int[] start;
    private final int[] end;
    private final int[] station;
    private final int[] service;
    private final Items items;
    private final double[] cost;
    private final boolean[] pinned;

    /** For each station and service, where that takes little more room than the candidates themselves. */
    private final int[] table;

    private final OptionTable options;
    private final Buckets rulesOf;

    Candidates(Network network, int[] stationOrder, Parallel parallel) {
        this.network = network;
        int stations = stationOrder.length;
        items = new Items(network);
        BitSet[] asked = askedByStation();
        knapsacks = new StationKnapsack[stations];
        parallel.forEach(
                stations,
                n -> knapsacks[n] = new StationKnapsack(
                        network.scenario().baseStations().get(n), network.rules(n), asked[n], items));
        start = new int[stations];
        end = new int[stations];
        int count = 0;
        for (int n : stationOrder) {
            start[n] = count;
            count += knapsacks[n].services().length;
            end[n] = count;
        }
        station = new int[count];
        service = new int[count];
        cost = new double[count];
        pinned = new boolean[count];
        long cells = (long) stations * network.services().count();
        table = new int[cells <= 4L * count ? (int) cells : 0];
        Arrays.fill(table, NONE);
        parallel.forEach(stations, i -> describe(stationOrder[i]));
        options = new OptionTable(network, stationOrder, this::find, parallel);
        FleetRules rules = network.fleetRules();
        rulesOf = new Buckets(
                rules.count() == 0 ? 0 : count,
                sink -> IntStream.range(0, rules.count())
                        .forEach(rule -> rules.counted(rule)
                                .map(n -> find(n, rules.service(rule)))
                                .filter(c -> c != NONE)
                                .forEach(c -> sink.put(c, rule))));
    }

    /** Tells the replica rules that count the candidate. */
    void forEachRule(int candidate, IntConsumer action) {
        for (int i = 0; rulesOf.count() > 0 && i < rulesOf.size(candidate); i++) {
            action.accept(rulesOf.at(rulesOf.start(candidate) + i));
        }
    }

    /** User by user, which is the order in which they lie in memory. */
    private BitSet[] askedByStation() {
        var asked = new BitSet[network.stations().count()];
        Arrays.setAll(asked, n -> new BitSet());
        var wanted = new BitSet();
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            wanted.clear();
            for (int d = 0; d < user.demandCount(); d++) {
                wanted.set(user.demand(d).service());
            }
            for (int rank = 0; rank < user.reach(); rank++) {
                asked[user.station(rank)].or(wanted);
            }
        }
        FleetRules rules = network.fleetRules();
        IntStream.range(0, rules.count())
                .filter(rule -> rules.min(rule) > 0)
                .forEach(rule -> rules.counted(rule).forEach(n -> asked[n].set(rules.service(rule))));
        return asked;
    }

    private void describe(int n) {
        for (int c = start(n); c < end(n); c++) {
            station[c] = n;
            service[c] = knapsacks[n].services()[c - start(n)];
            cost[c] = perPeriod(knapsacks[n].outlay(service[c])) + network.holdCost(n, service[c]);
            pinned[c] = network.rules(n).isPinned(service[c]);
            if (table.length > 0) {
                table[n * network.services().count() + service[c]] = c;
            }
        }
    }

    public Network network() {
        return network;
    }

    public OptionTable options() {
        return options;
    }

    public int count() {
        return station.length;
    }

    public int start(int n) {
        return start[n];
    }

    public int end(int n) {
        return end[n];
    }

    /** Negative if it is no candidate. */
    public int find(int n, int k) {
        if (table.length > 0) {
            return table[n * network.services().count() + k];
        }
        return Math.max(NONE, Arrays.binarySearch(service, start[n], end[n], k));
    }

    StationKnapsack knapsack(int n) {
        return knapsacks[n];
    }

    public int station(int candidate) {
        return station[candidate];
    }

    int service(int candidate) {
        return service[candidate];
    }

    public double fetchCost(int candidate) {
        return network.fetchCost(station[candidate], service[candidate]);
    }

    /** Of fetching and holding it for one period, with the layers that are its alone. */
    public double cost(int candidate) {
        return cost[candidate];
    }

    /** This period's cost of the shared layers that the station's open candidates need. */
    public double sharedLayerCost(int n, boolean[] open) {
        if (!items.hasSharedLayers()) {
            return 0;
        }
        int[] layers = items.layersOf(IntStream.range(start(n), end(n))
                .filter(c -> open[c])
                .map(c -> service[c])
                .toArray());
        return perPeriod(Arrays.stream(layers).mapToDouble(knapsacks[n]::outlay).sum());
    }

    boolean isLimited(int n) {
        return network.rules(n).maxWorkload() < Double.POSITIVE_INFINITY;
    }

    public double perPeriod(double outlay) {
        return outlay / network.scenario().horizonOrOne();
    }

    boolean isPinned(int candidate) {
        return pinned[candidate];
    }

    /** A placement that is always feasible: the pins, or a station's first listed set. */
    public boolean[] leastPlacement() {
        boolean[] open = pinned.clone();
        for (int n = 0; n < knapsacks.length; n++) {
            List<int[]> listed = knapsacks[n].listed();
            if (listed != null) {
                assign(open, n, listed.get(0));
            }
        }
        return open;
    }

    /** The feasible placement that costs least to fetch. */
    public boolean[] leastOutlay() {
        boolean[] open = pinned.clone();
        for (int n = 0; n < knapsacks.length; n++) {
            int at = n;
            requireNonNullElse(knapsacks[n].listed(), List.<int[]>of()).stream()
                    .min(Comparator.comparingDouble(set -> network.fetchOutlay(at, set)))
                    .ifPresent(set -> assign(open, at, set));
        }
        return today(open);
    }

    /** What is cached today wherever that is feasible, and {@code otherwise} elsewhere. */
    public boolean[] today(boolean[] otherwise) {
        boolean[] open = otherwise.clone();
        for (int n = 0; n < knapsacks.length; n++) {
            int[] today = network.rules(n).today();
            if (network.rules(n).allowsToday()) {
                assign(open, n, today);
            }
        }
        return open;
    }

    private void assign(boolean[] open, int n, int[] services) {
        Arrays.fill(open, start(n), end(n), false);
        for (int k : services) {
            if (find(n, k) != NONE) {
                open[find(n, k)] = true;
            }
        }
    }

    public Placement placement(boolean[] open) {
        return new Placement(
                knapsacks.length,
                n -> network.rules(n).available()
                        ? IntStream.range(start(n), end(n))
                                .filter(c -> open[c])
                                .map(c -> service[c])
                                .toArray()
                        : network.rules(n).today());
    }
}
