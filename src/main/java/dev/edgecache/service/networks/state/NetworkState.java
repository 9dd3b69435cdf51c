package dev.edgecache.service.networks.state;

import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.ServiceVersion;
import dev.edgecache.service.plans.Amendment;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** All of a network that changes while its request stays the same. */
public record NetworkState(CachedSets placement, Status status) {
    public static final NetworkState NONE = new NetworkState(CachedSets.NONE, Status.NONE);

    public NetworkState {
        status = status.within(placement);
    }

    /** Once this scenario is put. */
    public NetworkState carriedInto(Scenario scenario, Instant now) {
        return new NetworkState(placement.carriedInto(scenario, status.services()), status.carriedInto(scenario, now));
    }

    public NetworkState after(Result plan) {
        return new NetworkState(
                placement.after(plan), status.withCoalitions(KeptPlan.of(plan).coalitions()));
    }

    /** The scenario as a caller reads and puts it. An observed outage is left out, or putting it back would make it a drain. */
    public Scenario asShown(Scenario scenario) {
        return without(status.out(Outage.Source.DRAINED), placement.applyTo(scenario));
    }

    /** The scenario as it is planned. */
    public Scenario toPlan(Scenario scenario) {
        return toPlan(scenario, placement, status.out());
    }

    /** No replica rule may refuse it, since a plan is needed most when stations are out. */
    public static Scenario toPlan(Scenario scenario, CachedSets placement, Set<String> out) {
        List<ReplicaRule> rules = scenario.replicas();
        return without(out, placement.applyTo(scenario))
                .withFleetRules(
                        rules == null
                                ? null
                                : rules.stream().map(ReplicaRule::asBestEffort).toList(),
                        scenario.maxFetchOutlay());
    }

    static Scenario without(Set<String> out, Scenario scenario) {
        return scenario.withBaseStations(scenario.baseStations().stream()
                .map(station -> station.withAvailable(!out.contains(station.id())))
                .toList());
    }

    /** For traffic: only copies that are there and ready, at stations that are up. */
    public Amendment serving() {
        Map<String, List<String>> ready = new HashMap<>(placement.cached());
        status.notReady()
                .forEach(copy -> ready.computeIfPresent(
                        copy.baseStation(), (id, set) -> CachedSets.without(set, List.of(copy.service()))));
        return new Amendment(up(), ready, Map.of());
    }

    /** For the cluster: the plan's sets, also at the stations that have come back since. */
    public Amendment rolledOut() {
        Map<String, Map<String, ServiceVersion>> running = new HashMap<>();
        placement
                .cached()
                .keySet()
                .forEach(station -> running.put(station, placement.versionsAt(station, status.services())));
        return new Amendment(up(), null, running);
    }

    public SortedSet<String> up() {
        SortedSet<String> up = new TreeSet<>(placement.cached().keySet());
        up.removeAll(status.out());
        return up;
    }
}
