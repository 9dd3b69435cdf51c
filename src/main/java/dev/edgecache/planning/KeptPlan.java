package dev.edgecache.planning;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.Strategy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a settlement keeps of a plan.
 *
 * @param placement service ids by station id
 * @param coalitions of owner ids, if the strategy forms any
 * @param fetches all that the period pays for; null for just those that the placement needs
 * @param overload what its weights did on the demand that came, if that is known
 */
public record KeptPlan(
        Map<String, List<String>> placement,
        @Nullable List<List<String>> coalitions,
        @Nullable List<Fetch> fetches,
        @Nullable List<Overload> overload) {
    public KeptPlan withOverload(List<Overload> stations) {
        return new KeptPlan(placement, coalitions, fetches, stations);
    }

    public static KeptPlan of(Result plan) {
        Map<String, List<String>> placement = new LinkedHashMap<>();
        plan.baseStations().forEach(station -> placement.put(station.id(), station.cached()));
        List<Coalition> coalitions = plan.coalitions();
        return new KeptPlan(
                placement,
                coalitions == null
                        ? null
                        : coalitions.stream().map(Coalition::members).toList(),
                null,
                null);
    }

    /** Of the owners that the network has now. One that came later is alone. */
    List<List<String>> coalitionsIn(Network network) {
        Set<String> left = IntStream.range(0, network.owners().count())
                .mapToObj(network.owners()::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (coalitions == null) {
            return List.of(List.copyOf(left));
        }
        List<List<String>> kept = new ArrayList<>();
        coalitions.forEach(
                members -> kept.add(members.stream().filter(left::contains).toList()));
        kept.removeIf(List::isEmpty);
        kept.forEach(members -> members.forEach(left::remove));
        left.forEach(owner -> kept.add(List.of(owner)));
        return kept;
    }

    Grouping grouping(Network network, Strategy strategy) {
        return Billing.grouping(network, strategy, strategy.formsCoalitions() ? coalitionsIn(network) : null);
    }
}
