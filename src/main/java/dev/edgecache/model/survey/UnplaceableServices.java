package dev.edgecache.model.survey;

import static java.util.Objects.requireNonNull;

import dev.edgecache.model.IdIndex;
import dev.edgecache.model.LayerCatalogue;
import dev.edgecache.model.StationRules;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Footprint;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the services that fit at no station. */
final class UnplaceableServices {
    /** Of more kinds of capacity only the largest limits are kept, which may miss a service but never blames one. */
    private static final int MOST_KINDS = 256;

    private final List<Service> catalogue;
    private final LayerCatalogue layers;
    private final BitSet listed = new BitSet();
    private final Set<Map<String, Double>> capacities;

    UnplaceableServices(Scenario scenario, IdIndex services) {
        catalogue = scenario.services();
        layers = new LayerCatalogue(scenario);
        Set<Map<String, Double>> kinds = new HashSet<>();
        for (BaseStation station : scenario.baseStations()) {
            if (station.feasibleSets() == null) {
                kinds.add(station.capacityOrEmpty());
            } else {
                requireNonNull(new StationRules(station, catalogue, services, layers).listedSets())
                        .forEach(set -> Arrays.stream(set).forEach(listed::set));
            }
        }
        capacities = kinds.size() <= MOST_KINDS ? kinds : Set.of(largest(kinds));
    }

    private static Map<String, Double> largest(Set<Map<String, Double>> kinds) {
        Map<String, Double> largest = new HashMap<>(kinds.iterator().next());
        for (Map<String, Double> kind : kinds) {
            largest.replaceAll(
                    (resource, limit) -> Math.max(limit, kind.getOrDefault(resource, Double.POSITIVE_INFINITY)));
        }
        return largest;
    }

    boolean contains(int service) {
        return !listed.get(service)
                && capacities.stream()
                        .noneMatch(capacity -> new Footprint(capacity, layers::withId, List.of(catalogue.get(service)))
                                .excess()
                                .isEmpty());
    }
}
