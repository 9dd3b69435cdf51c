package dev.edgecache.model.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

/** Routing within limits on load, against an independent flow solver and against the rule spelt out. */
class RoutingTest {
    private static final int STATIONS = 12;
    private static final int CLOUD_COST = 60;

    /** Whole numbers throughout, so that ties abound and the other solver is exact. */
    private static Scenario scenario(Random random, Association association) {
        List<Service> services = IntStream.range(0, 3)
                .mapToObj(k -> new Service("s" + k, Map.of(), 0, 1, 0, 0.0, false, null, 1.0, null, null, null, null))
                .toList();
        List<BaseStation> stations = IntStream.range(0, STATIONS)
                .mapToObj(n -> BaseStation.of("b" + n, random.nextInt(70), Map.of(), null)
                        .withMaxWorkload(random.nextInt(6) == 0 ? null : (double) random.nextInt(60)))
                .toList();
        List<User> users = IntStream.range(0, 25)
                .mapToObj(m -> new User(
                        "u" + m,
                        null,
                        random.ints(0, STATIONS)
                                .distinct()
                                .limit(4)
                                .mapToObj(n -> new Link("b" + n, null, null, (double) random.nextInt(9)))
                                .toList(),
                        null,
                        Map.of("s0", (double) random.nextInt(20), "s1", (double) random.nextInt(20), "s2", (double)
                                random.nextInt(3)),
                        10,
                        Map.of(),
                        null))
                .toList();
        return new Scenario(
                services,
                stations,
                users,
                new Cloud(CLOUD_COST, null),
                Radio.DEFAULT,
                association,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
    }

    private static Placement placement(Random random) {
        return new Placement(
                STATIONS,
                n -> IntStream.range(0, 3).filter(k -> random.nextInt(3) > 0).toArray());
    }

    @Test
    void theLeastCostRoutingIsACheapestFlowAndItsPricesAreWhatOneMoreUnitSaves() {
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            var network = new Network(scenario(random, Association.LEAST_COST), Parallel.callerOnly());
            Placement placement = placement(random);
            Routing routing = Routing.of(network, placement, Grouping.ALL_TOGETHER);
            var outcome = new Outcome(network, placement, routing);
            double cheapest = cheapestFlow(network, placement, -1);
            assertThat(outcome.totals().cost()).as("seed %d", seed).isCloseTo(cheapest, within(1e-7));
            for (int n = 0; n < STATIONS; n++) {
                assertThat(outcome.workload(n))
                        .isLessThanOrEqualTo(network.rules(n).maxWorkload() * (1 + 1e-9));
                assertThat(routing.loadPrice(n))
                        .as("seed %d", seed)
                        .isCloseTo(cheapest - cheapestFlow(network, placement, n), within(1e-7));
            }
        }
    }

    /** The station {@code widened} may run one unit more. Costs are per task, which is one unit of workload. */
    private static double cheapestFlow(Network network, Placement placement, int widened) {
        var graph = new DefaultDirectedWeightedGraph<Object, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        Map<Object, Integer> supply = new HashMap<>();
        Map<DefaultWeightedEdge, Integer> capacity = new HashMap<>();
        for (int n = 0; n < STATIONS; n++) {
            capacity.put(
                    Graphs.addEdgeWithVertices(graph, n, "done", 0),
                    (int) Math.min(100_000, network.rules(n).maxWorkload()) + (n == widened ? 1 : 0));
        }
        for (User user : network.scenario().users()) {
            double homeMs =
                    user.links().stream().mapToDouble(Link::latencyMs).min().orElseThrow();
            user.demand().forEach((service, tasks) -> {
                String demand = user.id() + service;
                supply.put(demand, tasks.intValue());
                supply.merge("done", -tasks.intValue(), Integer::sum);
                Graphs.addEdgeWithVertices(graph, demand, "done", CLOUD_COST + homeMs);
                for (Link link : user.links()) {
                    int n = network.stations().indexOf(link.baseStation());
                    if (placement.has(n, network.services().indexOf(service))) {
                        Graphs.addEdgeWithVertices(
                                graph,
                                demand,
                                n,
                                network.scenario().baseStations().get(n).unitCost() + link.latencyMs());
                    }
                }
            });
        }
        return new CapacityScalingMinimumCostFlow<Object, DefaultWeightedEdge>()
                .getMinimumCostFlow(new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(
                        graph, node -> supply.getOrDefault(node, 0), edge -> capacity.getOrDefault(edge, 100_000)))
                .getCost();
    }

    @Test
    void underTheBestChannelAStationRunsItsMostSavingOffersUntilItIsFull() {
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            var network = new Network(scenario(random, Association.BEST_CHANNEL), Parallel.callerOnly());
            Placement placement = placement(random);
            var router = new Router(network, placement, Grouping.ALL_TOGETHER);
            Map<Integer, List<Double>> savingOfEachTask = new HashMap<>();
            for (int m = 0; m < network.userCount(); m++) {
                Terminal user = network.terminal(m);
                for (int i = 0; i < user.demandCount(); i++) {
                    Demand demand = user.demand(i);
                    int rank = router.route(user, demand);
                    for (int task = 0; task < demand.tasks() && rank != Network.CLOUD; task++) {
                        savingOfEachTask
                                .computeIfAbsent(user.station(rank), n -> new ArrayList<>())
                                .add(network.saving(user, demand, rank) / demand.tasks());
                    }
                }
            }
            double saving = savingOfEachTask.entrySet().stream()
                    .flatMap(offers -> offers.getValue().stream()
                            .sorted(Comparator.reverseOrder())
                            .limit((long) network.rules(offers.getKey()).maxWorkload()))
                    .mapToDouble(each -> each)
                    .sum();
            assertThat(new Outcome(network, placement, Grouping.ALL_TOGETHER)
                            .totals()
                            .saving())
                    .as("seed %d", seed)
                    .isCloseTo(saving, within(1e-7));
        }
    }
}
