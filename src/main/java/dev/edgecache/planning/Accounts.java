package dev.edgecache.planning;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Ids;
import dev.edgecache.network.Network;
import dev.edgecache.network.Outcome;
import dev.edgecache.network.Placement;
import dev.edgecache.network.StationRules;
import dev.edgecache.scenario.BaseStation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a priced placement as the rows of an answer. */
record Accounts(Network network, Placement placement, Outcome outcome) {

    static Accounts of(Network network, Placement placement, Grouping grouping) {
        return new Accounts(network, placement, new Outcome(network, placement, grouping));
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
        Ids services = network.services();
        List<String> add = services.ids(
                Arrays.stream(set).filter(k -> !rules.cachesToday(k)).toArray());
        List<String> evict = station.cachedOrEmpty().stream()
                .distinct()
                .filter(id -> !placement.has(n, services.indexOf(id)))
                .toList();
        Map<String, Double> used = new LinkedHashMap<>();
        rules.resources().forEach(resource -> used.put(resource, rules.used(set, resource)));
        return new StationPlan(
                station.id(),
                station.ownerOrId(),
                services.ids(set),
                add,
                evict,
                used,
                outcome.utility(n),
                baseline == null ? null : baseline.utility(n),
                outcome.workload(n));
    }

    /** With no side payments. */
    List<Payment> payments() {
        return IntStream.range(0, network.owners().count())
                .mapToObj(owner -> payment(owner, null, null, 0))
                .toList();
    }

    Payment payment(int owner, @Nullable String coalition, @Nullable Double standaloneUtility, double receives) {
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
                receives + compute);
    }
}
