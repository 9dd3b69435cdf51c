package dev.edgecache.model.survey;

import dev.edgecache.model.IdIndex;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.Zones;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.TooLargeException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses replica rules that could be written out as more (row, station) pairs than the limit. */
final class RuleSize {
    private final List<ReplicaRule> perUser;
    private final IdIndex services;
    private final long maxPairs;
    /** Those with several stations. Only they get a row for their loss. */
    private final long zones;

    private long pairs;

    RuleSize(Scenario scenario, IdIndex services, long maxPairs) {
        this.services = services;
        this.maxPairs = maxPairs;
        List<BaseStation> stations = scenario.baseStations();
        List<ReplicaRule> rules = scenario.replicasOrEmpty();
        zones = rules.isEmpty()
                ? 0
                : Zones.split(stations, IntStream.range(0, stations.size()).toArray()).stream()
                        .filter(zone -> zone.length > 1)
                        .count();
        perUser = rules.stream()
                .filter(rule -> rule.per() == ReplicaRule.Per.USER)
                .toList();
        rules.forEach(rule -> count(rule.per() == null ? rule.survives() : null, stations(scenario, rule)));
    }

    static int stations(Scenario scenario, ReplicaRule rule) {
        return rule.baseStations() == null
                ? scenario.baseStations().size()
                : rule.baseStations().size();
    }

    void add(Terminal user) {
        for (ReplicaRule rule : perUser) {
            // Looking takes time too.
            count(rule.survives(), user.demandFor(services.indexOf(rule.service())) == null ? 1 : user.reach());
        }
    }

    private void count(ReplicaRule.@Nullable Loss survives, long stations) {
        pairs += stations * (1 + (survives == ReplicaRule.Loss.ZONE ? Math.min(zones, stations / 2) : 0));
        if (pairs > maxPairs) {
            throw new TooLargeException(
                    "/scenario/replicas",
                    "The replica rules count more than " + maxPairs
                            + " (rule, station) pairs, the limit planner.limits.pairs. A rule counts once for each of its users, and for each zone that it survives. Name fewer stations in them, or use larger zones.");
        }
    }
}
