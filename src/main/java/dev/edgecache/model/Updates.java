package dev.edgecache.model;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.ServiceVersion;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before any search, which outdated copies are due for their update. A due copy is fetched if it stays. The
 * others are deferred: the old version serves, at no cost. Updates come before new services, in the order of the
 * stations, and are deferred only where {@code maxFetchOutlay} or {@code maxAdds} has no room for them after what the pins
 * and the replica rules lack.
 */
final class Updates {
    private static final int[] NONE = {};

    /**
     * What a station starts from.
     *
     * @param layers those that need no fetch
     * @param due the outdated copies that do
     * @param waiting new services that need a layer of a deferred update, which they would otherwise get for nothing
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or written.
    record Stock(BitSet layers, int[] due, int[] waiting) {
        private static final Stock EMPTY = new Stock(new BitSet(), NONE, NONE);

        static Stock of(BitSet layers) {
            return layers.isEmpty() ? EMPTY : new Stock(layers, NONE, NONE);
        }
    }

    private final Scenario scenario;
    private final LayerCatalogue layers;
    private double budget;

    private Updates(Scenario scenario, LayerCatalogue layers) {
        this.scenario = scenario;
        this.layers = layers;
        // Less than the budget's own tolerance, so that summing in another order cannot break it.
        budget = requireNonNullElse(scenario.maxFetchOutlay(), Double.POSITIVE_INFINITY) * (1 + 1e-12);
    }

    static void schedule(StationRules[] stations, LayerCatalogue layers, FleetRules rules) {
        Scenario scenario = rules.network().scenario();
        if (scenario.baseStations().stream()
                .allMatch(station -> station.outdatedOrEmpty().isEmpty())) {
            return;
        }
        var updates = new Updates(scenario, layers);
        int[][] forced = Arrays.stream(stations).map(updates::reserve).toArray(int[][]::new);
        for (int row = 0; row < rules.count(); row++) {
            updates.reserve(rules, row, stations, forced);
        }
        for (int n = 0; n < stations.length; n++) {
            if (stations[n].available()
                    && !stations[n].station().outdatedOrEmpty().isEmpty()) {
                stations[n].schedule(updates.stock(stations[n], forced[n]));
            }
        }
    }

    /** Sets aside what the station must fetch in any case, and returns those services. */
    private int[] reserve(StationRules station) {
        BitSet held = held(station);
        int[] forced = !station.available()
                ? NONE
                : requireNonNullElse(station.listedSets(), List.of(station.pinned())).stream()
                        .map(set -> Arrays.stream(set)
                                .filter(k -> !station.cachesToday(k))
                                .toArray())
                        .min(Comparator.<int[]>comparingDouble(set -> outlay(station, set, held))
                                .thenComparingInt(set -> set.length))
                        .orElse(NONE);
        budget -= outlay(station, forced, held);
        return forced;
    }

    /** Sets aside the cheapest copies that the row lacks. Only those that surely fit, or updates might wait for ever. */
    private void reserve(FleetRules rules, int row, StationRules[] stations, int[][] forced) {
        int k = rules.service(row);
        IntPredicate has =
                n -> (stations[n].cachesToday(k) && !stations[n].forbids(k)) || Arrays.binarySearch(forced[n], k) >= 0;
        long lacking = rules.min(row) - rules.counted(row).filter(has).count();
        if (lacking <= 0) {
            return;
        }
        Map<Integer, Double> outlays = new LinkedHashMap<>();
        rules.counted(row)
                .filter(has.negate())
                .filter(n -> fits(rules, stations[n], Placement.toggled(forced[n], k)))
                .forEach(n -> {
                    BitSet there = held(stations[n]);
                    there.or(layers.union(forced[n]));
                    outlays.put(n, outlay(stations[n], new int[] {k}, there));
                });
        outlays.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(lacking)
                .forEachOrdered(copy -> {
                    if (copy.getValue() <= budget) {
                        budget -= copy.getValue();
                        forced[copy.getKey()] = Placement.toggled(forced[copy.getKey()], k);
                    }
                });
    }

    /** Beside all that the station has and some rule may need. */
    private static boolean fits(FleetRules rules, StationRules station, int[] added) {
        IntStream needed = Arrays.stream(station.today())
                .filter(k -> !station.forbids(k)
                        && (station.isPinned(k) || rules.of(k).findAny().isPresent()));
        return station.allows(
                IntStream.concat(needed, Arrays.stream(added)).sorted().toArray());
    }

    private Stock stock(StationRules station, int[] forced) {
        BitSet held = held(station);
        BitSet paid = layers.union(forced);
        paid.or(held);
        IntStream.Builder due = IntStream.builder();
        var pending = new BitSet();
        int adds = forced.length;
        for (int k : station.today()) {
            if (version(station, k) == null || station.forbids(k)) {
                continue;
            }
            double outlay = outlay(station, new int[] {k}, paid);
            if (adds < station.maxAdds() && outlay <= Math.max(0, budget)) {
                due.add(k);
                adds++;
                budget -= outlay;
                paid.or(layers.union(k));
            } else {
                pending.or(layers.union(k));
            }
        }
        pending.andNot(paid);
        held.or(pending);
        int[] waiting = IntStream.range(
                        0, pending.isEmpty() ? 0 : scenario.services().size())
                .filter(k ->
                        !station.cachesToday(k) && Arrays.stream(layers.of(k)).anyMatch(pending::get))
                .toArray();
        return new Stock(held, due.build().toArray(), waiting);
    }

    /** The layers of the versions that the station runs. */
    private BitSet held(StationRules station) {
        var held = new BitSet();
        for (int k : station.today()) {
            ServiceVersion old = version(station, k);
            (old == null ? station.service(k).layersOrEmpty() : requireNonNullElse(old.layers(), List.<String>of()))
                    .stream()
                            .mapToInt(layers::indexOf)
                            .filter(layer -> layer >= 0)
                            .forEach(held::set);
        }
        return held;
    }

    private static @Nullable ServiceVersion version(StationRules station, int service) {
        return station.station().outdatedOrEmpty().get(station.service(service).id());
    }

    private double outlay(StationRules station, int[] set, BitSet there) {
        return (Arrays.stream(set)
                                .mapToDouble(k -> station.service(k).fetchCostOrZero())
                                .sum()
                        + layers.fetchCost(set, there))
                * station.station().fetchCostFactor();
    }
}
