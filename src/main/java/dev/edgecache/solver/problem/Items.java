package dev.edgecache.solver.problem;

import dev.edgecache.model.Network;
import dev.edgecache.model.StationRules;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Service;
import dev.edgecache.support.Buckets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a station can hold, as the search numbers it: the services, and after them the layers that services share. Layers
 * that exactly the same services use count as one, and those of a single service count as part of it.
 */
final class Items {
    private final Network network;
    private final int services;

    /** By item, the scenario's layers in it. */
    private final List<List<Layer>> layers = new ArrayList<>();

    private final Buckets sharedOfService;
    private final double[] fetchCost;
    private final Map<String, double[]> sizes = new ConcurrentHashMap<>();

    Items(Network network) {
        this.network = network;
        services = network.services().count();
        IntStream.range(0, services).forEach(k -> layers.add(new ArrayList<>(0)));
        var users = new Buckets(network.layers().count(), sink -> {
            for (int k = 0; k < services; k++) {
                for (int layer : network.layers().of(k)) {
                    sink.put(layer, k);
                }
            }
        });
        // From the fewest users up, so that a nested layer comes before those under it.
        Map<int[], List<Layer>> shared =
                new TreeMap<>(Comparator.<int[]>comparingInt(set -> set.length).thenComparing(Arrays::compare));
        for (int layer = 0; layer < users.count(); layer++) {
            int[] set = users.toArray(layer);
            if (set.length > 0) {
                (set.length == 1 ? layers.get(set[0]) : shared.computeIfAbsent(set, key -> new ArrayList<>()))
                        .add(network.layers().get(layer));
            }
        }
        layers.addAll(shared.values());
        sharedOfService = new Buckets(services, sink -> {
            int item = services;
            for (int[] set : shared.keySet()) {
                for (int k : set) {
                    sink.put(k, item);
                }
                item++;
            }
        });
        fetchCost = amounts(Service::fetchCostOrZero, Layer::fetchCost);
    }

    private double[] amounts(ToDoubleFunction<Service> ofService, ToDoubleFunction<Layer> ofLayer) {
        return IntStream.range(0, layers.size())
                .mapToDouble(item -> (isService(item)
                                ? ofService.applyAsDouble(
                                        network.scenario().services().get(item))
                                : 0)
                        + layers.get(item).stream().mapToDouble(ofLayer).sum())
                .toArray();
    }

    boolean isService(int item) {
        return item < services;
    }

    boolean hasSharedLayers() {
        return layers.size() > services;
    }

    /** The shared layers of these services, ascending. */
    int[] layersOf(int... someServices) {
        return hasSharedLayers()
                ? Arrays.stream(someServices)
                        .flatMap(k -> Arrays.stream(sharedOfService.toArray(k)))
                        .sorted()
                        .distinct()
                        .toArray()
                : new int[0];
    }

    /** By item. Safe for several threads, and not to be written. */
    double[] sizes(String resource) {
        return sizes.computeIfAbsent(
                resource, key -> amounts(service -> service.sizeOf(key), layer -> layer.sizeOf(key)));
    }

    double fetchCost(int item) {
        return fetchCost[item];
    }

    /** At a station with an old version of some service, which may have only some of an item's layers. */
    double fetchCost(int item, StationRules rules) {
        double own = isService(item) && rules.needsFetch(item)
                ? network.scenario().services().get(item).fetchCostOrZero()
                : 0;
        return own
                + layers.get(item).stream()
                        .filter(layer -> !rules.hasLayer(layer.id()))
                        .mapToDouble(Layer::fetchCost)
                        .sum();
    }
}
