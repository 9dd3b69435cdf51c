package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomScenarios;
import dev.edgecache.model.Shortfall;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.service.samples.FleetSample;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.support.Parallel;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** The search under replica rules: tight ones, impossible ones, and those that speak of zones. */
class FleetRulesSearchTest {
    private static final Options SHORT = new Options(0, null, 100, null, Method.AUTO, null, false, null);

    private static Scenario scenario(List<?> services, List<?> stations, List<?> users, List<?> replicas) {
        var fields = Map.of(
                "services",
                services,
                "baseStations",
                stations,
                "users",
                users,
                "replicas",
                replicas,
                "cloud",
                Map.of("unitCost", 5));
        byte[] body = JsonMapper.shared().writeValueAsBytes(Map.of("scenario", fields));
        return RequestReader.withDefaultLimits()
                .readPlanRequest(new ByteArrayInputStream(body))
                .scenario();
    }

    private static <T> List<T> list(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private static List<?> services(int... sizes) {
        return list(sizes.length, k -> Map.of("id", "s" + k, "size", Map.of("gb", sizes[k]), "fetchCost", 3));
    }

    private static Map<String, ?> station(int n, int capacity, int zone) {
        return Map.of("id", "b" + n, "unitCost", 1 + n % 3, "capacity", Map.of("gb", capacity), "zone", "z" + zone);
    }

    /** Each reaches three neighbours on a ring, and asks for one service. */
    private static List<?> users(int count, int stations, int services, Random random) {
        return list(
                count,
                m -> Map.of(
                        "id", "u" + m,
                        "links",
                                list(
                                        3,
                                        step -> Map.of(
                                                "baseStation", "b" + (m + step) % stations, "latencyMs", 1 + step)),
                        "demand", Map.of("s" + random.nextInt(services), 1 + random.nextInt(20))));
    }

    private static Result planAndCheck(Scenario scenario, Options options) {
        Result result = Plans.of(scenario, Strategy.COOPERATIVE, options);
        var network = new Network(scenario, Parallel.callerOnly());
        Plans.assertFeasible(network, result);
        assertThat(new FleetUse(network, Plans.placement(network, result)).faults())
                .isEmpty();
        return result;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void servicesThatOnlyFitInPairsArePaired(boolean bestEffort) {
        Scenario scenario = scenario(
                services(6, 4, 5, 5),
                list(300, n -> station(n, 10, 0)),
                users(300, 300, 4, new Random(1)),
                list(4, k -> Map.of("service", "s" + k, "min", 150, "bestEffort", bestEffort)));

        assertThat(planAndCheck(scenario, SHORT.withSweeps(2)).shortfall()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1", "1, 2", "2, 0", "3, 0"})
    void rulesThatAreBuiltAroundAPlanAreMet(int resources, int spare) {
        for (int seed = 0; seed < 12; seed++) {
            var random = new Random(seed);
            int stations = 20 + random.nextInt(60);
            List<int[]> sizes = list(
                    5 + random.nextInt(10), k -> random.ints(resources, 2, 20).toArray());
            int each = 2 + random.nextInt(4);
            List<List<Integer>> plan = list(
                    stations,
                    n -> random.ints(0, sizes.size())
                            .distinct()
                            .limit(each)
                            .boxed()
                            .toList());
            Scenario scenario = scenario(
                    list(
                            sizes.size(),
                            k -> Map.of(
                                    "id", "s" + k, "size", amounts(resources, r -> sizes.get(k)[r]), "fetchCost", 3)),
                    list(
                            stations,
                            n -> Map.of(
                                    "id",
                                    "b" + n,
                                    "unitCost",
                                    1 + n % 3,
                                    "capacity",
                                    amounts(
                                            resources,
                                            r -> spare
                                                    + plan.get(n).stream()
                                                            .mapToInt(k -> sizes.get(k)[r])
                                                            .sum()))),
                    users(stations, stations, sizes.size(), random),
                    list(
                            sizes.size(),
                            k -> Map.of(
                                    "service",
                                    "s" + k,
                                    "min",
                                    plan.stream().filter(set -> set.contains(k)).count())));

            planAndCheck(scenario, SHORT.withSweeps(2));
        }
    }

    private static Map<String, Integer> amounts(int resources, IntFunction<Integer> amount) {
        return IntStream.range(0, resources).boxed().collect(Collectors.toMap(r -> "r" + r, amount::apply));
    }

    @Test
    void rulesThatNeedTheSameRoomAreRefusedAtOnce() {
        Scenario scenario = scenario(
                services(6, 5),
                list(3, n -> station(n, 10, 0)),
                users(3, 3, 2, new Random(1)),
                List.of(
                        Map.of("service", "s0", "min", 1, "baseStations", List.of("b1")),
                        Map.of("service", "s1", "min", 3)));

        assertThatThrownBy(() -> Survey.of(PlanRequest.of(scenario, Strategy.COOPERATIVE, SHORT), Long.MAX_VALUE))
                .hasMessageContainingAll(
                        "'s1' must number at least 3", "room for it number 2", "Station 'b1' must cache 's0'");
    }

    @Test
    void bestEffortRulesMissTheFewestCopiesAndThenCostTheLeast() {
        int fallingShort = 0;
        for (int seed = 0; seed < 150; seed++) {
            Scenario strict = RandomScenarios.withFleetRules(seed, 2 + seed % 3, 3);
            Scenario scenario = strict.withFleetRules(
                    strict.replicasOrEmpty().stream()
                            .map(ReplicaRule::asBestEffort)
                            .toList(),
                    strict.maxFetchOutlay());
            var brute = new BruteForce(scenario);
            Network network = brute.network();
            Optional<Placement> best = brute.placements(n -> true)
                    .filter(placement ->
                            new FleetUse(network, placement).faults().isEmpty())
                    .min(Comparator.<Placement>comparingInt(
                                    placement -> missing(new FleetUse(network, placement).shortfall()))
                            .thenComparingDouble(placement -> cost(network, placement)));
            if (best.isPresent()) {
                Result result = planAndCheck(scenario, SHORT);
                int fewest = missing(new FleetUse(network, best.get()).shortfall());
                double least = cost(network, best.get());

                assertThat(result.shortfall() == null ? 0 : missing(result.shortfall()))
                        .as("seed %d", seed)
                        .isEqualTo(fewest);
                assertThat(result.totals().cost()).as("seed %d", seed).isCloseTo(least, within(1e-7));
                assertThat(result.quality().costLowerBound()).isLessThanOrEqualTo(least + 1e-7);
                fallingShort += Math.min(1, fewest);
            }
        }
        assertThat(fallingShort).isGreaterThan(10);
    }

    private static int missing(List<Shortfall> shortfall) {
        return shortfall.stream().mapToInt(Shortfall::missing).sum();
    }

    private static double cost(Network network, Placement placement) {
        return new Outcome(network, placement, Grouping.ALL_TOGETHER).totals().cost();
    }

    /** Too many stations to try every placement: 80 slots, and rules that ask for 90 copies. */
    @Test
    void aPlanWithAShortfallKeepsABoundThatMeansSomething() {
        Scenario scenario = scenario(
                services(1, 1, 1),
                list(80, n -> station(n, 1, 0)),
                users(240, 80, 3, new Random(1)),
                list(3, k -> Map.of("service", "s" + k, "min", 30, "bestEffort", true)));

        Result brief = planAndCheck(scenario, SHORT.withSweeps(1));
        Result thorough = planAndCheck(scenario, SHORT.withSweeps(400));

        assertThat(missing(thorough.shortfall())).isEqualTo(10);
        assertThat(thorough.quality().gap()).isLessThan(0.05);
        assertThat(brief.quality().costLowerBound())
                .isLessThan(thorough.totals().cost());
        assertThat(thorough.totals().cost()).isLessThan(brief.totals().cost());
    }

    @Test
    void smallNetworksWithZoneRulesMatchBruteForce() {
        int met = 0;
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            Scenario scenario = scenario(
                    services(1, 1, 2),
                    list(4, n -> station(n, 1 + random.nextInt(3), random.nextInt(3))),
                    users(6, 4, 3, random),
                    List.of(
                            Map.of(
                                    "service",
                                    "s0",
                                    "min",
                                    1,
                                    "per",
                                    "USER",
                                    "survives",
                                    seed % 2 == 0 ? "ZONE" : "STATION"),
                            Map.of("service", "s" + (1 + seed % 2), "min", 1, "per", "ZONE")));
            double best = new BruteForce(scenario).bestSaving(Grouping.ALL_TOGETHER);

            if (best > Double.NEGATIVE_INFINITY) {
                met++;
                assertThat(planAndCheck(scenario, SHORT).totals().saving())
                        .as("seed %d", seed)
                        .isCloseTo(best, within(1e-7));
            } else {
                assertThatThrownBy(() -> Plans.of(scenario, Strategy.COOPERATIVE, SHORT))
                        .isInstanceOf(InvalidRequestException.class)
                        .hasMessageNotContaining("more time");
            }
        }
        assertThat(met).isBetween(20, 58);
    }

    @Test
    void districtsThatKeepTheirQuotasKeepTheRulesTogether() {
        Scenario scenario = CitySample.of(240)
                .generate(1, Association.LEAST_COST)
                .withFleetRules(
                        List.of(
                                new ReplicaRule("s1", null, 30, null, null, null, null),
                                new ReplicaRule("s90", 25, null, null, null, null, null),
                                new ReplicaRule("s7", 1, null, null, ReplicaRule.Per.USER, null, null)),
                        6_000.0);

        Result first = planAndCheck(scenario, SHORT.withSweeps(1));
        Result annealed = planAndCheck(scenario, SHORT.withSweeps(30));

        // A cooling that ended beyond a rule would be thrown away.
        assertThat(annealed.totals().saving())
                .isGreaterThan(1.004 * first.totals().saving());
        assertThat(annealed.quality().gap()).isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"1, LEAST_COST", "2, LEAST_COST", "3, BEST_CHANNEL"})
    void noSingleAllowedChangeMakesAPlanCheaper(int seed, Association association) {
        Scenario scenario = new FleetSample(10, true, true).generate(seed, association);
        var network = new Network(scenario, Parallel.callerOnly());
        Result result = planAndCheck(scenario, SHORT.withSweeps(3));
        Placement placement = Plans.placement(network, result);

        for (int n = 0; n < network.stations().count(); n++) {
            for (int k = 0; k < network.services().count(); k++) {
                placement.toggle(n, k);
                if (network.rules(n).allows(placement.services(n))
                        && new FleetUse(network, placement).faults().isEmpty()) {
                    assertThat(cost(network, placement))
                            .isGreaterThan(result.totals().cost() - 1e-6);
                }
                placement.toggle(n, k);
            }
        }
    }
}
