package dev.edgecache.planning;

import static java.util.stream.Collectors.toMap;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.Map;

/** A network with what each station caches, who works together, and where each demand then runs. */
public record PlacedNetwork(Network network, Placement placement, Grouping grouping, Routing routing) {
    public PlacedNetwork(Network network, Placement placement, Grouping grouping) {
        this(network, placement, grouping, Routing.of(network, placement, grouping));
    }

    /** Compiles the request again, as its result leaves it. */
    public static PlacedNetwork of(PlanRequest request, Result result) {
        var network = new Network(request.scenario(), Parallel.callerOnly());
        Map<String, List<String>> sets =
                result.baseStations().stream().collect(toMap(StationPlan::id, StationPlan::cached));
        List<Coalition> coalitions = result.coalitions();
        List<List<String>> members = coalitions == null
                ? null
                : coalitions.stream().map(Coalition::members).toList();
        return new PlacedNetwork(
                network, Placement.of(network, sets), Billing.grouping(network, request.strategy(), members));
    }
}
