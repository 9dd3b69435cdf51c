package dev.edgecache.service.networks.store;

import dev.edgecache.planning.Result;
import dev.edgecache.planning.StationPlan;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What each station of a network caches, by id. */
public record CachedSets(Map<String, List<String>> cached) {
    public static final CachedSets NONE = new CachedSets(Map.of());

    static CachedSets of(Scenario scenario) {
        return new CachedSets(scenario.baseStations().stream()
                .collect(Collectors.toMap(BaseStation::id, BaseStation::cachedOrEmpty)));
    }

    static CachedSets of(Result result) {
        return new CachedSets(
                result.baseStations().stream().collect(Collectors.toMap(StationPlan::id, StationPlan::cached)));
    }

    /** Gives these sets to the stations that do not say what they cache. */
    public PlanRequest fill(PlanRequest request) {
        return apply(request, station -> station.cached() == null);
    }

    PlanRequest replace(PlanRequest request) {
        return apply(request, station -> true);
    }

    private PlanRequest apply(PlanRequest request, Predicate<BaseStation> takesSet) {
        Scenario scenario = request.scenario()
                .withBaseStations(request.scenario().baseStations().stream()
                        .map(station -> takesSet.test(station)
                                ? station.withCached(cached.getOrDefault(station.id(), List.of()))
                                : station)
                        .toList());
        return new PlanRequest(scenario, request.strategy(), request.options(), request.name(), null);
    }
}
