package dev.edgecache.service.networks.state;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.ServiceVersion;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a network must remember beside its request and its placement. It is small, so that a change need not read the request.
 *
 * @param notReady the copies that were last seen unable to serve
 * @param services by id, the present version of each service that is not retired
 * @param coalitions those of the current plan
 */
public record Status(
        List<Outage> outages,
        List<Copy> notReady,
        Map<String, ServiceVersion> services,
        @Nullable List<List<String>> coalitions) {
    public static final Status NONE = new Status(List.of(), List.of(), Map.of(), null);

    static Map<String, ServiceVersion> versionsIn(Scenario scenario) {
        return scenario.services().stream()
                .filter(service -> !service.retired())
                .collect(Collectors.toMap(
                        Service::id, service -> new ServiceVersion(service.image(), service.layers())));
    }

    /** The stations that are out for any reason. */
    public Set<String> out() {
        return outages.stream().map(Outage::baseStation).collect(Collectors.toCollection(TreeSet::new));
    }

    public Set<String> out(Outage.Source cause) {
        return outages.stream()
                .filter(outage -> outage.cause() == cause)
                .map(Outage::baseStation)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Begins and ends outages of one cause. One that goes on keeps its start, and its reason unless there is a new one.
     *
     * @param down the reason by station, which is empty if none was given
     */
    public Status with(Outage.Source cause, Map<String, String> down, Set<String> up, Instant now) {
        Map<String, String> begun = new TreeMap<>(down);
        List<Outage> next = new ArrayList<>();
        for (Outage outage : outages) {
            if (outage.cause() != cause) {
                next.add(outage);
            } else if (!up.contains(outage.baseStation())) {
                String reason = begun.remove(outage.baseStation());
                next.add(
                        reason == null || reason.isEmpty()
                                ? outage
                                : new Outage(outage.baseStation(), cause, reason, outage.since()));
            }
        }
        begun.forEach((station, reason) ->
                next.add(new Outage(station, cause, reason.isEmpty() ? null : reason, now.toString())));
        return new Status(next, notReady, services, coalitions);
    }

    public Status withNotReady(List<Copy> copies) {
        return new Status(outages, copies, services, coalitions);
    }

    Status withCoalitions(@Nullable List<List<String>> members) {
        return new Status(outages, notReady, services, members);
    }

    /** Once this scenario is put. A station that does not say whether it is available stays as it is. */
    Status carriedInto(Scenario scenario, Instant now) {
        Map<String, String> down = new HashMap<>();
        Set<String> up = new HashSet<>();
        for (BaseStation station : scenario.baseStations()) {
            if (!station.availableOrTrue()) {
                down.put(station.id(), "");
            } else if (station.available() != null) {
                up.add(station.id());
            }
        }
        return new Status(outages, notReady, versionsIn(scenario), coalitions)
                .with(Outage.Source.DRAINED, down, up, now);
    }

    /** Without the stations and copies that are gone. */
    Status within(CachedSets placement) {
        return new Status(
                outages.stream()
                        .filter(outage -> placement.cached().containsKey(outage.baseStation()))
                        .toList(),
                notReady.stream()
                        .filter(copy -> placement.at(copy.baseStation()).contains(copy.service()))
                        .toList(),
                services,
                coalitions);
    }
}
