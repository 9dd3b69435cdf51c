package dev.edgecache.solver.problem;

import dev.edgecache.model.StationRules;
import dev.edgecache.scenario.BaseStation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One station's rules as a knapsack: the services worth deciding on, and the room that the pins leave. {@code maxAdds}
 * is one more dimension, and a limit that these services cannot exceed together is left out.
 */
final class StationKnapsack {
    private final BaseStation station;
    private final StationRules rules;
    private final Items items;
    private final int[] pinnedLayers;
    private final int[] todaysLayers;
    private final int[] services;
    private final List<IntToDoubleFunction> sizes = new ArrayList<>();
    private final List<Double> rooms = new ArrayList<>();
    private final @Nullable List<int[]> listed;

    /** {@code asked} are the services that some user in reach, or some replica rule, wants. */
    StationKnapsack(BaseStation station, StationRules rules, BitSet asked, Items items) {
        this.station = station;
        this.rules = rules;
        this.items = items;
        pinnedLayers = items.layersOf(rules.available() ? rules.pinned() : new int[0]);
        todaysLayers = items.layersOf(rules.today());
        listed = rules.available() ? rules.listedSets() : null;
        if (!rules.available()) {
            services = new int[0];
            return;
        }
        if (listed != null) {
            services = listed.stream()
                    .flatMapToInt(Arrays::stream)
                    .sorted()
                    .distinct()
                    .toArray();
            return;
        }
        int[] pinned = rules.pinned();
        for (String resource : rules.resources()) {
            double[] size = items.sizes(resource);
            addDimension(k -> size[k], rules.limit(resource), pinned);
        }
        if (rules.maxAdds() < Integer.MAX_VALUE) {
            addDimension(k -> items.isService(k) && rules.needsFetch(k) ? 1 : 0, rules.maxAdds(), pinned);
        }
        int[] free = asked.stream()
                .filter(k -> !rules.isPinned(k) && !rules.isBarred(k) && fitsAlone(k))
                .toArray();
        int[] freeLayers = layersOf(free);
        for (int r = rooms.size() - 1; r >= 0; r--) {
            if (sum(sizes.get(r), free) + sum(sizes.get(r), freeLayers) <= rooms.get(r)) {
                sizes.remove(r);
                rooms.remove(r);
            }
        }
        services = pinned.length == 0
                ? free
                : IntStream.concat(Arrays.stream(free), Arrays.stream(pinned))
                        .sorted()
                        .toArray();
    }

    private void addDimension(IntToDoubleFunction size, double limit, int[] pinned) {
        sizes.add(size);
        rooms.add(Math.max(0, limit - sum(size, pinned) - sum(size, pinnedLayers)));
    }

    private static double sum(IntToDoubleFunction size, int[] set) {
        double sum = 0;
        for (int k : set) {
            sum += size.applyAsDouble(k);
        }
        return sum;
    }

    private boolean fitsAlone(int service) {
        int[] layers = layersOf(service);
        for (int r = 0; r < rooms.size(); r++) {
            if (size(service, r) + sum(sizes.get(r), layers) > room(r)) {
                return false;
            }
        }
        return true;
    }

    /** Ascending, with the pins. */
    int[] services() {
        return services;
    }

    int dimensions() {
        return rooms.size();
    }

    double size(int item, int dimension) {
        return sizes.get(dimension).applyAsDouble(item);
    }

    /** The shared layers that these services need beyond those of the pins, ascending. */
    int[] layersOf(int... someServices) {
        int[] layers = items.layersOf(someServices);
        return pinnedLayers.length == 0
                ? layers
                : Arrays.stream(layers)
                        .filter(layer -> Arrays.binarySearch(pinnedLayers, layer) < 0)
                        .toArray();
    }

    /** Of fetching the item once, or 0 if the station has it today. */
    double outlay(int item) {
        if (!station.outdatedOrEmpty().isEmpty()) {
            return items.fetchCost(item, rules) * station.fetchCostFactor();
        }
        boolean had = items.isService(item) ? rules.cachesToday(item) : Arrays.binarySearch(todaysLayers, item) >= 0;
        return had ? 0 : items.fetchCost(item) * station.fetchCostFactor();
    }

    double outlayOfPinnedLayers() {
        return sum(this::outlay, pinnedLayers);
    }

    double room(int dimension) {
        return rooms.get(dimension);
    }

    /** Where it is not null, these sets replace the knapsack. */
    @Nullable
    List<int[]> listed() {
        return listed;
    }
}
