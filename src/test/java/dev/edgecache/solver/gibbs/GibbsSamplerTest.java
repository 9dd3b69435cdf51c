package dev.edgecache.solver.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.service.samples.PaperSample;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Coloring;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GibbsSamplerTest {
    private static final double TEMPERATURE = 4;
    private static final int SWEEPS = 60_000;

    /** Each pair of the three stations shares a user, so no two may be updated at once. */
    private static Scenario triangle(int services, int slotsOfFirst, List<List<String>> setsOfLast) {
        List<Service> catalogue = IntStream.range(0, services)
                .mapToObj(k ->
                        new Service("s" + k, Map.of(), 0, 1, 0, k % 3 * 1.0, false, null, null, null, null, null, null))
                .toList();
        List<User> users = IntStream.range(0, 3)
                .mapToObj(m -> new User(
                        "u" + m,
                        null,
                        List.of(new Link("b" + m, null, 2e6, null), new Link("b" + (m + 1) % 3, null, 1e6, null)),
                        null,
                        IntStream.range(0, services)
                                .boxed()
                                .collect(Collectors.toMap(k -> "s" + k, k -> (1.0 + (k + m) % 3) * (k < 3 ? 1 : 0.1))),
                        10,
                        Map.of(),
                        null))
                .toList();
        List<BaseStation> stations = List.of(
                BaseStation.of("b0", 1, Map.of("slots", (double) slotsOfFirst), null),
                BaseStation.of("b1", 2, Map.of("slots", 1.0), null),
                new BaseStation(
                        "b2",
                        3,
                        null,
                        setsOfLast,
                        null,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        null,
                        1,
                        true,
                        null,
                        null,
                        null,
                        null,
                        null));
        return new Scenario(
                catalogue,
                stations,
                users,
                new Cloud(5, null),
                Radio.DEFAULT,
                Association.BEST_CHANNEL,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
    }

    @ParameterizedTest
    @EnumSource(names = {"CPGS", "SEQUENTIAL_GIBBS"})
    void jointStatesFollowTheGibbsDistribution(Method method) {
        assertThat(distance(triangle(3, 2, List.of(List.of("s0"), List.of("s1", "s2"))), method, TEMPERATURE))
                .isLessThan(0.02);
    }

    @Test
    void theyDoSoWhenServicesAreDrawnInSeveralBlocks() {
        assertThat(distance(triangle(13, 1, List.of(List.of("s0"), List.of("s1"))), Method.CPGS, TEMPERATURE))
                .isLessThan(0.04);
    }

    @Test
    void theyDoSoWhenServicesShareLayers() {
        Scenario plain = triangle(3, 3, List.of(List.of("s0"), List.of("s1", "s2")));
        List<Service> services = plain.services().stream()
                .map(s -> new Service(
                        s.id(),
                        s.size(),
                        0,
                        1,
                        0,
                        s.fetchCost(),
                        false,
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of(s.id().equals("s0") ? "own" : "base")))
                .toList();
        List<Layer> layers = List.of(new Layer("own", Map.of(), 1), new Layer("base", Map.of("slots", 1.0), 5));
        var layered = new Scenario(
                services,
                plain.baseStations(),
                plain.users(),
                plain.cloud(),
                plain.radio(),
                plain.association(),
                plain.uncovered(),
                1.0,
                layers,
                null,
                null,
                null);
        assertThat(distance(layered, Method.CPGS, TEMPERATURE)).isLessThan(0.02);
    }

    @Test
    void theTestNoticesAnotherTemperature() {
        assertThat(distance(
                        triangle(3, 2, List.of(List.of("s0"), List.of("s1", "s2"))), Method.CPGS, 1.25 * TEMPERATURE))
                .isGreaterThan(0.05);
    }

    /** The total variation distance between the chain's visits and the enumerated distribution. */
    private static double distance(Scenario scenario, Method method, double temperature) {
        var brute = new BruteForce(scenario);
        Network network = brute.network();
        Map<String, Double> weights = brute.placements(n -> true)
                .collect(Collectors.toMap(
                        GibbsSamplerTest::key,
                        placement -> Math.exp(new Outcome(network, placement, Grouping.ALL_TOGETHER)
                                        .totals()
                                        .saving()
                                / TEMPERATURE)));
        double whole = weights.values().stream().mapToDouble(weight -> weight).sum();

        var problems = new Subproblems(network, Parallel.callerOnly());
        Problem problem = problems.whole(Grouping.ALL_TOGETHER, View.COMPLETE);
        boolean[] open = problems.candidates().leastPlacement();
        Map<String, Integer> visits = new HashMap<>();
        try (var parallel = new Parallel(2)) {
            var sampler =
                    new GibbsSampler(problem.stateOf(open), problems.coloring(), method, 1, temperature, parallel);
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                sampler.sweep(Deadline.never());
                sampler.state().writeTo(open);
                visits.merge(key(problems.candidates().placement(open)), 1, Integer::sum);
            }
        }
        assertThat(weights.keySet()).containsAll(visits.keySet());
        return weights.entrySet().stream()
                        .mapToDouble(state -> Math.abs(
                                state.getValue() / whole - visits.getOrDefault(state.getKey(), 0) / (double) SWEEPS))
                        .sum()
                / 2;
    }

    private static String key(Placement placement) {
        return Arrays.deepToString(
                IntStream.range(0, 3).mapToObj(placement::services).toArray());
    }

    @Test
    void stationsThatShareAUserNeverShareAColour() {
        List<BaseStation> crowd = IntStream.range(0, 200)
                .mapToObj(n -> BaseStation.of("b" + n, 1, Map.of("slots", 1.0), Position.metres(n, 0)))
                .toList();
        for (Scenario scenario : List.of(
                CitySample.of(150).generate(1, Association.BEST_CHANNEL),
                PaperSample.generate(1, Association.BEST_CHANNEL).withBaseStations(crowd))) {
            var network = new Network(scenario, Parallel.callerOnly());
            var coloring = new Coloring(network);
            for (int m = 0; m < network.userCount(); m++) {
                Terminal user = network.terminal(m);
                assertThat(IntStream.range(0, user.reach()).map(rank -> coloring.colorOf(user.station(rank))))
                        .doesNotHaveDuplicates();
            }
        }
    }
}
