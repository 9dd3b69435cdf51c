package dev.edgecache.service.networks.gitops;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Service;
import dev.edgecache.service.manifests.ImagesAndNodes;
import dev.edgecache.service.manifests.Names;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.web.RequestHeap;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@Schema(description = "One service at one station that is available.")
record PlacementRow(
        @Schema(
                description =
                        "A DNS label of up to 53 characters that stays the same for this network, service and station. Name objects by it.")
        String id,

        @Schema(description = "The service's id.") String service,

        @Schema(description = "The image that this copy runs: its old one, until a plan updates it.")
        String image,

        @Schema(description = "The station's id.") String baseStation,

        @Schema(description = "Its `nodeName`, or else its id.")
        String nodeName,

        @Schema(description = "Units of the service's workload that the plan runs there.")
        double workload) {

    private static final int BYTES = 160;

    /** Stations in the request's order, and each one's services in catalogue order. */
    static List<PlacementRow> of(NetworkRow stored, PlacedNetwork plan, RowFilter filter) {
        Network network = plan.network();
        String context = (stored.nameScope().isEmpty() ? "" : stored.nameScope() + "\n") + stored.name() + "\n";
        var copies = new ImagesAndNodes(network.scenario());
        List<PlacementRow> rows = new ArrayList<>();
        for (int n = 0; n < network.stations().count(); n++) {
            BaseStation station = network.scenario().baseStations().get(n);
            if (!station.availableOrTrue() || !filter.admits(station)) {
                continue;
            }
            Map<Integer, Double> workloads = workloads(plan, n);
            int[] services = plan.placement().services(n);
            RequestHeap.reserve((long) BYTES * services.length);
            for (int k : services) {
                Service service = network.scenario().services().get(k);
                if (filter.admits(service)) {
                    rows.add(new PlacementRow(
                            Names.releaseName(service.id() + "-" + station.id(), context + service.id()),
                            service.id(),
                            copies.image(station, service.id(), false),
                            station.id(),
                            copies.node(n),
                            workloads.getOrDefault(k, 0.0)));
                }
            }
        }
        copies.check();
        return rows;
    }

    /** By service. */
    private static Map<Integer, Double> workloads(PlacedNetwork plan, int station) {
        Routing routing = plan.routing();
        Map<Integer, Double> workloads = new HashMap<>();
        for (int m : plan.network().usersInReach().toArray(station)) {
            Terminal user = plan.network().terminal(m);
            for (int part = routing.start(m, 0); part < routing.start(m, user.demandCount()); part++) {
                if (routing.rank(part) != Network.CLOUD && user.station(routing.rank(part)) == station) {
                    Demand demand = routing.demand(m, part);
                    workloads.merge(demand.service(), routing.share(part) * demand.workload(), Double::sum);
                }
            }
        }
        return workloads;
    }
}
