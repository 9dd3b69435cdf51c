package dev.edgecache.service.plans;

import dev.edgecache.model.Placement;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.ServiceVersion;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * What has become of a network since its current plan was made.
 *
 * @param up the stations that are in service now
 * @param serving by station, the copies that can take traffic now. Null for a roll-out, which keeps the plan's sets and
 *     withdraws no station before the next plan does.
 * @param running for a roll-out, by station and service: the version that each copy has
 */
public record Amendment(
        SortedSet<String> up,
        @Nullable Map<String, List<String>> serving,
        Map<String, Map<String, ServiceVersion>> running) {
    private static final String ATTRIBUTE = Amendment.class.getName();

    /** Has the route to which this request is forwarded answer for the amended plan. */
    public void attachTo(HttpServletRequest http) {
        http.setAttribute(ATTRIBUTE, this);
    }

    public static @Nullable Amendment attached() {
        return (Amendment) RequestContextHolder.currentRequestAttributes()
                .getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
    }

    /** With each station's {@code available} and {@code outdated} as they are now. */
    public Scenario applyTo(Scenario planned) {
        Map<String, ServiceVersion> versions = planned.services().stream()
                .collect(Collectors.toMap(
                        Service::id, service -> new ServiceVersion(service.image(), service.layers())));
        return planned.withBaseStations(planned.baseStations().stream()
                .map(station -> station.withAvailable(
                                up.contains(station.id()) || (serving == null && station.availableOrTrue()))
                        .withOutdated(otherThan(versions, station.id())))
                .toList());
    }

    /** Routes the plan's demand anew. */
    PlacedNetwork place(PlanRequest planned, Result result) {
        Scenario scenario = applyTo(planned.scenario());
        PlacedNetwork placed =
                PlacedNetwork.of(PlanRequest.of(scenario, planned.strategy(), planned.options()), result);
        Map<String, List<String>> sets = serving;
        return sets == null
                        || result.baseStations().stream()
                                .allMatch(station -> station.cached().equals(sets.get(station.id())))
                ? placed
                : new PlacedNetwork(placed.network(), Placement.of(placed.network(), sets), placed.grouping());
    }

    private Map<String, ServiceVersion> otherThan(Map<String, ServiceVersion> planned, String station) {
        Map<String, ServiceVersion> others = new HashMap<>(running.getOrDefault(station, Map.of()));
        others.entrySet().removeIf(copy -> copy.getValue().equals(planned.get(copy.getKey())));
        return others;
    }
}
