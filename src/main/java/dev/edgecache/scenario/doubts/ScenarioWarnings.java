package dev.edgecache.scenario.doubts;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.User;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.support.Wording;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what a valid request may not mean, as far as that needs no geometry. */
public final class ScenarioWarnings {
    private static final String STATIONS = "/scenario/baseStations/";
    private static final String SERVICES = "/scenario/services/";

    private ScenarioWarnings() {}

    public static void collect(PlanRequest request, Warnings warnings) {
        Scenario scenario = request.scenario();
        collect(scenario, warnings);
        boolean carriesOver = request.previousPlan() != null
                || scenario.baseStations().stream()
                        .anyMatch(station -> !station.cachedOrEmpty().isEmpty());
        if (carriesOver && !hasFetchCosts(scenario)) {
            warnings.add(
                    "NO_FETCH_COSTS",
                    "/scenario/services",
                    () -> "Cached services are carried over, but fetching costs nothing, so plans will churn for the"
                            + " smallest gain. Give the services a fetchCost, or 0 if that is meant.");
        }
        if (request.strategy() == Strategy.COALITION_INCENTIVIZED && !hasBenefits(scenario)) {
            warnings.add(
                    "NO_BENEFITS",
                    "/strategy",
                    () -> "Every benefit is 0, so proportional shares follow each owner's costs: who spends most"
                            + " alone gains most. Give the services a benefit, or use COALITION_CORE.");
        }
    }

    public static void collect(Scenario scenario, Warnings warnings) {
        RadioWarnings.collect(scenario, warnings);
        SiteWarnings.collect(scenario, warnings);
        collectOwners(scenario, warnings);
        collectStations(scenario, warnings);
        collectSizes(scenario, warnings);
    }

    private static void collectStations(Scenario scenario, Warnings warnings) {
        Set<String> catalogue = scenario.services().stream().map(Service::id).collect(Collectors.toSet());
        double cloudCost = scenario.cloud().unitCost();
        for (int n = 0; n < scenario.baseStations().size(); n++) {
            BaseStation station = scenario.baseStations().get(n);
            if (station.unitCost() > cloudCost) {
                warnings.add(
                        "STATION_DEARER_THAN_CLOUD",
                        STATIONS + n + "/unitCost",
                        () -> "Station " + quote(station.id()) + " has a unitCost of " + number(station.unitCost())
                                + ", above the cloud's " + number(cloudCost)
                                + ", so it is seldom worth using. Check that both are in one unit.");
            }
            List<String> cached = station.cachedOrEmpty();
            for (int i = 0; i < cached.size(); i++) {
                String id = cached.get(i);
                if (!catalogue.contains(id)) {
                    warnings.add(
                            "CACHED_NOT_IN_CATALOGUE",
                            STATIONS + n + "/cached/" + i,
                            () -> "Station " + quote(station.id()) + " caches " + quote(id)
                                    + ", which is not among the services, so it is evicted."
                                    + Wording.suggestion(id, catalogue));
                }
            }
        }
    }

    private static void collectSizes(Scenario scenario, Warnings warnings) {
        Set<String> limited = new LinkedHashSet<>();
        scenario.baseStations()
                .forEach(station -> limited.addAll(station.capacityOrEmpty().keySet()));
        Set<String> reported = new LinkedHashSet<>();
        Set<String> ofLayers = new HashSet<>();
        for (int i = 0; i < scenario.layersOrEmpty().size(); i++) {
            Layer layer = scenario.layersOrEmpty().get(i);
            ofLayers.addAll(layer.size().keySet());
            warnOfUnlimited(
                    "Layer " + quote(layer.id()), "/scenario/layers/" + i, layer.size(), limited, reported, warnings);
        }
        for (int k = 0; k < scenario.services().size(); k++) {
            Service service = scenario.services().get(k);
            warnOfUnlimited(
                    "Service " + quote(service.id()), SERVICES + k, service.size(), limited, reported, warnings);
            for (String resource : limited) {
                if (!resource.equals(Service.SLOTS)
                        && !service.retired()
                        && (service.layersOrEmpty().isEmpty() || !ofLayers.contains(resource))
                        && !service.size().containsKey(resource)) {
                    warnings.add(
                            "SIZE_MISSING",
                            SERVICES + k + "/size",
                            () -> "Service " + quote(service.id()) + " has no size for " + quote(resource)
                                    + ", which other services have, so it takes none of it. Give 0 if that is meant.");
                }
            }
        }
    }

    private static void warnOfUnlimited(
            String who,
            String pointer,
            Map<String, Double> size,
            Set<String> limited,
            Set<String> reported,
            Warnings warnings) {
        for (String resource : size.keySet()) {
            if (!limited.contains(resource) && reported.add(resource)) {
                warnings.add(
                        "SIZE_NOT_LIMITED",
                        pointer + "/size/" + Faults.token(resource),
                        () -> who + " has a size for " + quote(resource)
                                + ", which no station's capacity limits, so it has no effect."
                                + Wording.suggestion(resource, limited));
            }
        }
    }

    /** A stated 0 is meant. */
    private static boolean hasFetchCosts(Scenario scenario) {
        return scenario.services().stream().anyMatch(service -> service.fetchCost() != null)
                || scenario.layersOrEmpty().stream().anyMatch(layer -> layer.fetchCost() > 0);
    }

    private static boolean hasBenefits(Scenario scenario) {
        return scenario.services().stream().anyMatch(service -> service.benefit() > 0)
                || scenario.users().stream()
                        .flatMap(user -> user.taskProfiles().values().stream())
                        .anyMatch(profile -> profile.benefit() != null && profile.benefit() > 0);
    }

    /** A stated home implies an owner. Where no station names one, every station is its own, as in the paper. */
    private static void collectOwners(Scenario scenario, Warnings warnings) {
        List<BaseStation> stations = scenario.baseStations();
        if (stations.stream().allMatch(station -> station.owner() == null)
                || stations.stream()
                                .map(BaseStation::ownerOrId)
                                .distinct()
                                .limit(2)
                                .count()
                        < 2) {
            return;
        }
        for (int m = 0; m < scenario.users().size(); m++) {
            User user = scenario.users().get(m);
            if (user.owner() == null && user.home() == null) {
                warnings.add(
                        "USERS_WITHOUT_OWNER",
                        "/scenario/users/" + m,
                        () -> "User " + quote(user.id())
                                + " has no owner, so it is billed to whichever operator has its best station. Give each user its owner if the payments matter.");
            }
        }
    }
}
