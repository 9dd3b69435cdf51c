package dev.edgecache.planning;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Routing;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

@Schema(description = "What one service's tasks and copies cost, in cost units unless stated.")
public record ServiceCosts(
        @Schema(description = "The service's id.") String service,
        @Schema(description = "Number of tasks.") double tasks,

        @Schema(description = "The sum of the six costs that follow.")
        double cost,

        @Schema(description = "The energy that users spend on sending.")
        double transmissionCost,

        @Schema(description = "Computing at stations.") double edgeCost,
        @Schema(description = "Computing in the cloud.") double cloudCost,

        @Schema(description = "Its fetches. A shared layer counts for the first service that needed it.")
        double fetchCost,

        @Schema(description = "The cost of the tasks' latency, and of those that are late.")
        double latencyCost,

        @Schema(description = "The cost of keeping its copies.")
        double holdCost,

        @Schema(description = "Number of tasks that took longer than its `maxLatencyMs`.")
        double lateTasks) {

    /** In catalogue order, with these fetches in place of those that the placement needs. */
    public static List<ServiceCosts> of(PlacedNetwork placed, List<Fetch> fetches) {
        Network network = placed.network();
        Sums[] sums = new Sums[network.services().count()];
        Arrays.setAll(sums, k -> new Sums());
        Routing routing = placed.routing();
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            for (int part = routing.start(m, 0); part < routing.start(m, user.demandCount()); part++) {
                Demand demand = routing.demand(m, part).times(routing.share(part));
                sums[demand.service()].add(network, user, demand, routing.rank(part));
            }
        }
        for (int n = 0; n < network.stations().count(); n++) {
            for (int k : placed.placement().services(n)) {
                sums[k].hold += network.holdCost(n, k);
            }
        }
        fetches.forEach(fetch -> sums[network.services().indexOf(fetch.service())].fetch +=
                fetch.outlay() / network.scenario().horizonOrOne());
        return IntStream.range(0, sums.length)
                .mapToObj(k -> sums[k].of(network.services().id(k)))
                .toList();
    }

    public ServiceCosts plus(ServiceCosts other) {
        return new ServiceCosts(
                service,
                tasks + other.tasks,
                cost + other.cost,
                transmissionCost + other.transmissionCost,
                edgeCost + other.edgeCost,
                cloudCost + other.cloudCost,
                fetchCost + other.fetchCost,
                latencyCost + other.latencyCost,
                holdCost + other.holdCost,
                lateTasks + other.lateTasks);
    }

    private static final class Sums {
        double tasks;
        double transmission;
        double edge;
        double cloud;
        double fetch;
        double latency;
        double hold;
        double late;

        void add(Network network, Terminal user, Demand demand, int rank) {
            tasks += demand.tasks();
            transmission += network.transmissionCost(user, demand, rank);
            latency += network.latencyCost(user, demand, rank);
            late += network.isLate(user, demand, rank) ? demand.tasks() : 0;
            if (rank == Network.CLOUD) {
                cloud += network.computeCost(user, demand, rank);
            } else {
                edge += network.computeCost(user, demand, rank);
            }
        }

        ServiceCosts of(String service) {
            double cost = transmission + edge + cloud + fetch + latency + hold;
            return new ServiceCosts(service, tasks, cost, transmission, edge, cloud, fetch, latency, hold, late);
        }
    }
}
