package dev.edgecache.planning;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.IdIndex;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.StationRules;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Footprint;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a priced placement as the rows of an answer. */
record Accounts(Network network, Placement placement, Routing routing, Outcome outcome) {

    static Accounts of(Network network, Placement placement, Grouping grouping) {
        Routing routing = Routing.of(network, placement, grouping);
        return new Accounts(network, placement, routing, new Outcome(network, placement, routing));
    }

    List<StationPlan> stations(@Nullable Outcome baseline) {
        return IntStream.range(0, network.stations().count())
                .mapToObj(n -> station(n, baseline))
                .toList();
    }

    private StationPlan station(int n, @Nullable Outcome baseline) {
        BaseStation station = network.scenario().baseStations().get(n);
        StationRules rules = network.rules(n);
        int[] set = placement.services(n);
        IdIndex services = network.services();
        List<String> add = services.ids(
                Arrays.stream(set).filter(k -> !rules.cachesToday(k)).toArray());
        List<String> evict = station.cachedOrEmpty().stream()
                .distinct()
                .filter(id -> !placement.has(n, services.indexOf(id)))
                .toList();
        Map<String, Double> used = new LinkedHashMap<>();
        Footprint footprint = rules.footprint(set);
        rules.resources().forEach(resource -> used.put(resource, footprint.used(resource)));
        IntPredicate outdated =
                k -> rules.cachesToday(k) && station.outdatedOrEmpty().containsKey(services.id(k));
        Double limit = station.maxWorkload();
        return new StationPlan(
                station.id(),
                station.ownerOrId(),
                services.ids(set),
                add,
                evict,
                used,
                outcome.utility(n),
                baseline == null ? null : baseline.utility(n),
                outcome.workload(n),
                limit == null ? null : limit > 0 ? Math.min(1, outcome.workload(n) / limit) : 0,
                limit == null ? null : routing.loadPrice(n),
                idsOrNull(set, outdated.and(rules::needsFetch)),
                idsOrNull(set, outdated.and(k -> !rules.needsFetch(k))));
    }

    private @Nullable List<String> idsOrNull(int[] set, IntPredicate which) {
        int[] some = Arrays.stream(set).filter(which).toArray();
        return some.length == 0 ? null : network.services().ids(some);
    }

    boolean givesSameUtilitiesAs(Accounts other) {
        double tolerance =
                1e-12 * (outcome.totals().benefit() + outcome.totals().allCloudCost());
        return IntStream.range(0, network.owners().count())
                .allMatch(owner ->
                        Math.abs(outcome.ownerUtility(owner) - other.outcome.ownerUtility(owner)) <= tolerance);
    }

    /** Null if the request has no such rule. */
    @Nullable
    List<ReplicaCount> replicas() {
        int rules = network.scenario().replicasOrEmpty().size();
        return rules == 0
                ? null
                : IntStream.range(0, rules)
                        .mapToObj(i -> ReplicaCount.of(network, placement, i))
                        .toList();
    }

    /** With no side payments. */
    List<Payment> payments() {
        return IntStream.range(0, network.owners().count())
                .mapToObj(owner -> payment(owner, null, null, 0, null))
                .toList();
    }

    Payment payment(
            int owner,
            @Nullable String coalition,
            @Nullable Double standaloneUtility,
            double receives,
            @Nullable Double boundShare) {
        double utility = outcome.ownerUtility(owner);
        double compute = outcome.computeReceives(owner);
        return new Payment(
                network.owners().id(owner),
                coalition,
                utility,
                standaloneUtility,
                receives,
                utility + receives,
                compute,
                receives + compute,
                boundShare);
    }
}
