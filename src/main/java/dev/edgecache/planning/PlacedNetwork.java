package dev.edgecache.planning;

import static java.util.stream.Collectors.toMap;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Fallbacks;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.model.routing.Toggles;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A network with what each station caches, who works together, and where each demand then runs. */
public final class PlacedNetwork {
    private final Network network;
    private final Placement placement;
    private final Grouping grouping;
    private final Routing routing;
    // Each goes through all demands, so it is made when first needed, and kept.
    private @Nullable Fallbacks fallbacks;
    private @Nullable Toggles toggles;

    public PlacedNetwork(Network network, Placement placement, Grouping grouping, Routing routing) {
        this.network = network;
        this.placement = placement;
        this.grouping = grouping;
        this.routing = routing;
    }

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

    public Network network() {
        return network;
    }

    public Placement placement() {
        return placement;
    }

    public Grouping grouping() {
        return grouping;
    }

    public Routing routing() {
        return routing;
    }

    synchronized Fallbacks fallbacks() {
        if (fallbacks == null) {
            fallbacks = new Fallbacks(network, placement, grouping, routing);
        }
        return fallbacks;
    }

    /** Only for a thread that holds this object's lock, since a question changes the flow until it is answered. */
    Toggles toggles() {
        if (toggles == null) {
            toggles = new Toggles(network, placement, grouping, (n, k) -> true);
        }
        return toggles;
    }
}
