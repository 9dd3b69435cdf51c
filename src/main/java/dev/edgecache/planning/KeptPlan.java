package dev.edgecache.planning;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.Strategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a settlement keeps of a plan.
 *
 * @param placement service ids by station id
 * @param coalitions of owner ids, if the strategy forms any
 */
public record KeptPlan(
        Map<String, List<String>> placement, @Nullable List<List<String>> coalitions) {
    public static KeptPlan of(Result plan) {
        Map<String, List<String>> placement = new LinkedHashMap<>();
        plan.baseStations().forEach(station -> placement.put(station.id(), station.cached()));
        List<Coalition> coalitions = plan.coalitions();
        return new KeptPlan(
                placement,
                coalitions == null
                        ? null
                        : coalitions.stream().map(Coalition::members).toList());
    }

    Grouping grouping(Network network, Strategy strategy) {
        return Billing.grouping(network, strategy, coalitions);
    }
}
