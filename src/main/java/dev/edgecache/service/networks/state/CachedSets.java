package dev.edgecache.service.networks.state;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.planning.Result;
import dev.edgecache.planning.StationPlan;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.ServiceVersion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * A network's placement, by ids.
 *
 * @param cached what each station holds, in the order of the stations
 * @param outdated by station and service, the version of each copy that is not the service's present one
 */
public record CachedSets(Map<String, List<String>> cached, Map<String, Map<String, ServiceVersion>> outdated) {
    public static final CachedSets NONE = new CachedSets(Map.of(), Map.of());

    public CachedSets {
        // The first release stored no versions.
        outdated = requireNonNullElse(outdated, Map.of());
    }

    public List<String> at(String station) {
        return cached.getOrDefault(station, List.of());
    }

    Map<String, ServiceVersion> outdatedAt(String station) {
        return outdated.getOrDefault(station, Map.of());
    }

    /** Of each copy at the station, given each service's present version. */
    Map<String, ServiceVersion> versionsAt(String station, Map<String, ServiceVersion> present) {
        Map<String, ServiceVersion> versions = new TreeMap<>();
        at(station).forEach(service -> versions.compute(service, (id, none) -> present.get(id)));
        versions.putAll(outdatedAt(station));
        return versions;
    }

    /** A station that is not here is empty. */
    public Scenario applyTo(Scenario scenario) {
        return scenario.withBaseStations(scenario.baseStations().stream()
                .map(station -> station.withCached(at(station.id())).withOutdated(outdated.get(station.id())))
                .toList());
    }

    /**
     * The placement once this scenario is put. A station that does not say what it caches keeps its set.
     *
     * @param earlier by service, the version that was the present one until now
     */
    CachedSets carriedInto(Scenario scenario, Map<String, ServiceVersion> earlier) {
        Map<String, ServiceVersion> present = Status.versionsIn(scenario);
        CachedSets next = NONE.copy();
        for (BaseStation station : scenario.baseStations()) {
            List<String> set = requireNonNullElse(station.cached(), at(station.id()));
            Map<String, ServiceVersion> running = versionsAt(station.id(), earlier);
            running.putAll(station.outdatedOrEmpty());
            running.entrySet()
                    .removeIf(copy -> isSame(copy.getValue(), present.getOrDefault(copy.getKey(), copy.getValue())));
            next.set(station.id(), set, running);
        }
        return next;
    }

    private static boolean isSame(ServiceVersion one, ServiceVersion other) {
        return Objects.equals(one.image(), other.image())
                && Set.copyOf(requireNonNullElse(one.layers(), List.of()))
                        .equals(Set.copyOf(requireNonNullElse(other.layers(), List.of())));
    }

    public CachedSets after(Result plan) {
        CachedSets next = copy();
        for (StationPlan station : plan.baseStations()) {
            Map<String, ServiceVersion> old = new TreeMap<>(outdatedAt(station.id()));
            requireNonNullElse(station.update(), List.<String>of()).forEach(old::remove);
            next.set(station.id(), station.cached(), old);
        }
        return next;
    }

    public CachedSets with(String station, List<String> services) {
        CachedSets next = copy();
        if (cached.containsKey(station)) {
            next.set(station, services, outdatedAt(station));
        }
        return next;
    }

    /** The stations that are new or differ there. Only a plan {@code updates} a copy: a report merely corrects its version. */
    public List<StationChange> changesTo(CachedSets next, boolean updates) {
        List<StationChange> changes = new ArrayList<>();
        next.cached.forEach((id, set) -> {
            List<String> add = without(set, at(id));
            List<String> evict = without(at(id), set);
            Map<String, ServiceVersion> old = next.outdatedAt(id);
            if (!cached.containsKey(id) || !add.isEmpty() || !evict.isEmpty() || !old.equals(outdatedAt(id))) {
                List<String> update = set.stream()
                        .filter(service -> updates && outdatedAt(id).containsKey(service) && !old.containsKey(service))
                        .toList();
                changes.add(new StationChange(id, set, add, evict, update, old.isEmpty() ? null : old));
            }
        });
        return changes;
    }

    public CachedSets after(List<StationChange> changed, List<StationChange> removed) {
        CachedSets next = copy();
        changed.forEach(
                station -> next.set(station.id(), station.cached(), requireNonNullElse(station.outdated(), Map.of())));
        removed.forEach(station -> {
            next.cached.remove(station.id());
            next.outdated.remove(station.id());
        });
        return next;
    }

    static List<String> without(List<String> ids, Collection<String> others) {
        Set<String> left = new HashSet<>(others);
        return ids.stream().filter(id -> !left.contains(id)).toList();
    }

    private CachedSets copy() {
        return new CachedSets(new LinkedHashMap<>(cached), new TreeMap<>(outdated));
    }

    /** Only on a {@link #copy} that nobody has seen yet. */
    private void set(String station, List<String> services, Map<String, ServiceVersion> versions) {
        Map<String, ServiceVersion> kept = new TreeMap<>(versions);
        kept.keySet().retainAll(services);
        cached.put(station, services);
        outdated.compute(station, (id, earlier) -> kept.isEmpty() ? null : kept);
    }
}
