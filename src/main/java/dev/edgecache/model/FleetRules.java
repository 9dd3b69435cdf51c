package dev.edgecache.model;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Footprint;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Buckets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules that bind all stations together: how many copies of a service there are, and what all fetches may cost. */
public final class FleetRules {
    private final Scenario scenario;
    private final int[] service;

    /** Ascending. Null for all. */
    private final List<int @Nullable []> stations = new ArrayList<>();

    private final Buckets ofService;

    FleetRules(Scenario scenario, IdIndex services, IdIndex stationIds) {
        this.scenario = scenario;
        service = scenario.replicasOrEmpty().stream()
                .mapToInt(rule -> services.indexOf(rule.service()))
                .toArray();
        for (ReplicaRule rule : scenario.replicasOrEmpty()) {
            List<String> named = rule.baseStations();
            stations.add(named == null ? null : stationIds.indicesOf(named));
        }
        ofService = Buckets.grouping(service.length, services.count(), rule -> service[rule]);
    }

    public boolean isEmpty() {
        return service.length == 0 && scenario.maxFetchOutlay() == null;
    }

    /** The replica rules are numbered as in the request. */
    public int count() {
        return service.length;
    }

    public int service(int rule) {
        return service[rule];
    }

    public int min(int rule) {
        return isIgnored(rule)
                ? 0
                : requireNonNullElse(scenario.replicasOrEmpty().get(rule).min(), 0);
    }

    public int max(int rule) {
        return isIgnored(rule)
                ? Integer.MAX_VALUE
                : requireNonNullElse(scenario.replicasOrEmpty().get(rule).max(), Integer.MAX_VALUE);
    }

    private boolean isIgnored(int rule) {
        return scenario.services().get(service[rule]).retired();
    }

    /** The stations whose copies the rule counts, ascending. */
    public IntStream counted(int rule) {
        int[] named = stations.get(rule);
        return (named == null ? IntStream.range(0, scenario.baseStations().size()) : Arrays.stream(named))
                .filter(n -> scenario.baseStations().get(n).availableOrTrue());
    }

    public boolean counts(int rule, int station) {
        int[] named = stations.get(rule);
        return scenario.baseStations().get(station).availableOrTrue()
                && (named == null || Arrays.binarySearch(named, station) >= 0);
    }

    public IntStream of(int service) {
        return Arrays.stream(ofService.toArray(service));
    }

    /** The most outlay, with the tolerance. Infinite if there is no limit. */
    public double budget() {
        return Footprint.withTolerance(requireNonNullElse(scenario.maxFetchOutlay(), Double.POSITIVE_INFINITY));
    }
}
