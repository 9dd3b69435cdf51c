package dev.edgecache.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.ServiceVersion;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A copy that was brought to a station, new or in a new version.
 *
 * @param outlay the service's own fetch cost, and that of the layers that the station did not have yet
 */
public record Fetch(String baseStation, String service, double outlay) {
    /** Those that a plan of the scenario makes. */
    public static List<Fetch> of(Scenario scenario, List<StationPlan> plan) {
        return of(
                scenario,
                plan.stream()
                        .collect(Collectors.toMap(
                                StationPlan::id,
                                station -> Stream.concat(
                                                station.add().stream(),
                                                Stream.ofNullable(station.update())
                                                        .flatMap(List::stream))
                                        .toList())));
    }

    /**
     * Prices some fetches.
     *
     * @param scenario its stations hold what they did before the fetches
     * @param fetched service ids by station id
     */
    public static List<Fetch> of(Scenario scenario, Map<String, List<String>> fetched) {
        Map<String, Service> services =
                scenario.services().stream().collect(Collectors.toMap(Service::id, service -> service));
        Map<String, Double> layerCosts =
                scenario.layersOrEmpty().stream().collect(Collectors.toMap(Layer::id, Layer::fetchCost));
        List<Fetch> fetches = new ArrayList<>();
        for (BaseStation station : scenario.baseStations()) {
            Set<String> held = layersAt(station, services);
            for (String id : fetched.getOrDefault(station.id(), List.of())) {
                Service service = requireNonNull(services.get(id));
                double outlay = service.fetchCostOrZero();
                for (String layer : service.layersOrEmpty()) {
                    outlay += held.add(layer) ? requireNonNull(layerCosts.get(layer)) : 0;
                }
                fetches.add(new Fetch(station.id(), id, outlay * station.fetchCostFactor()));
            }
        }
        return fetches;
    }

    private static Set<String> layersAt(BaseStation station, Map<String, Service> services) {

        Set<String> layers = new HashSet<>();
        for (String id : station.cachedOrEmpty()) {
            ServiceVersion old = station.outdatedOrEmpty().get(id);
            Service service = services.get(id);
            if (old != null) {
                layers.addAll(requireNonNullElse(old.layers(), List.of()));
            } else if (service != null) {
                layers.addAll(service.layersOrEmpty());
            }
        }
        return layers;
    }
}
