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
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.support.Parallel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small networks with limits on load and latency, layers and rules for the fleet, against brute force. */
class CoupledOptimumTest {
    private static final Options SHORT = new Options(0, null, 200, null, Method.AUTO, null, false, null);

    @Test
    void autoFindsTheOptimumAndTheBaselineIsExact() {
        for (int seed = 0; seed < 120; seed++) {
            Scenario scenario = RandomScenarios.coupled(seed, 2 + seed % 3, 3);
            var brute = new BruteForce(scenario);
            Result result = Plans.of(scenario, Strategy.COOPERATIVE, SHORT);
            Plans.assertFeasible(brute.network(), result);
            assertThat(result.totals().saving())
                    .as("seed %d", seed)
                    .isCloseTo(brute.bestSaving(Grouping.ALL_TOGETHER), within(1e-7));
            assertThat(result.baseline().saving())
                    .as("seed %d", seed)
                    .isCloseTo(brute.bestSaving(Grouping.EACH_ALONE), within(1e-7));
        }
    }

    @Test
    void aPlanMeetsTheFleetsRulesAtTheLeastCostOrFailsOnlyIfNoneCan() {
        int impossible = 0;
        for (int seed = 0; seed < 200; seed++) {
            Scenario scenario = RandomScenarios.withFleetRules(seed, 2 + seed % 3, 3);
            double best = new BruteForce(scenario).bestSaving(Grouping.ALL_TOGETHER);
            if (best == Double.NEGATIVE_INFINITY) {
                impossible++;
                assertThatThrownBy(() -> Plans.of(scenario, Strategy.COOPERATIVE, SHORT))
                        .as("seed %d", seed)
                        .isInstanceOf(InvalidRequestException.class)
                        .hasMessageMatching("/scenario/(replicas|maxFetchOutlay).*");
            } else {
                Survey.of(PlanRequest.of(scenario, Strategy.COOPERATIVE, SHORT), Long.MAX_VALUE);
                assertThat(Plans.of(scenario, Strategy.COOPERATIVE, SHORT)
                                .totals()
                                .saving())
                        .as("seed %d", seed)
                        .isCloseTo(best, within(1e-7));
            }
        }
        assertThat(impossible).isBetween(10, 100);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 20})
    void aBudgetFarBelowWhatTheBaselineSpendsIsMetEvenIfThePlanIsStoppedAtOnce(double budget) {
        Scenario city = CitySample.of(40).generate(1, Association.LEAST_COST);
        // Today's sets do not fit, so no station can simply keep what it has.
        List<String> all = city.services().stream().map(Service::id).toList();
        Scenario scenario = city.withBaseStations(city.baseStations().stream()
                        .map(station -> station.withCached(all.subList(50, 100)))
                        .toList())
                .withFleetRules(null, budget);
        assertThat(Plans.stoppedAt(0, scenario, Strategy.COOPERATIVE).totals().fetchOutlay())
                .isLessThanOrEqualTo(budget);
    }

    @Test
    void aStoppedPlanNeverSucceedsWhileItBreaksARule() {
        int succeeded = 0;
        for (int seed = 0; seed < 150; seed++) {
            Scenario scenario = RandomScenarios.withFleetRules(seed, 6, 4);
            var network = new Network(scenario, Parallel.callerOnly());
            try {
                Result result = Plans.stoppedAt(seed % 30, scenario, Strategy.COOPERATIVE);
                Plans.assertFeasible(network, result);
                assertThat(new FleetUse(network, Plans.placement(network, result)).faults())
                        .isEmpty();
                succeeded++;
            } catch (InvalidRequestException e) {
                assertThat(e.faults().get(0).message()).startsWith("No plan ");
            }
        }
        assertThat(succeeded).isGreaterThan(100);
    }

    @Test
    void eachExplainedChangeCostsWhatPricingItFromScratchGivesAndNoneTowardsTodayIsFree() {
        for (int seed = 0; seed < 120; seed++) {
            Scenario scenario = RandomScenarios.coupled(seed, 6, 4);
            var request = PlanRequest.of(scenario, Strategy.COOPERATIVE, Plans.sweeps(3, Method.AUTO));
            Result result = Plans.of(scenario, request.strategy(), request.options());
            PlacedNetwork plan = PlacedNetwork.of(request, result);
            Network network = plan.network();
            for (int n = 0; n < 6; n++) {
                for (Explanation.Entry entry : Explainer.explain(plan, n).services()) {
                    int k = network.services().indexOf(entry.service());
                    Placement changed = Plans.placement(network, result);
                    changed.toggle(n, k);
                    double change = new Outcome(network, changed, Grouping.ALL_TOGETHER)
                                    .totals()
                                    .cost()
                            - result.totals().cost();
                    assertThat(entry.costChange()).as("seed %d", seed).isCloseTo(change, within(1e-7));
                    assertThat(entry.blockedBy()).isEqualTo(network.rules(n).violations(changed.services(n)));
                    if (entry.blockedBy().isEmpty()
                            && entry.cached() != network.rules(n).cachesToday(k)) {
                        assertThat(change).as("seed %d", seed).isGreaterThan(1e-10);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "COOPERATIVE, LEAST_COST, 240",
        "COOPERATIVE, BEST_CHANNEL, 240",
        "COALITION_CORE, LEAST_COST, 30",
        "COALITION_PLAIN, LEAST_COST, 26"
    })
    void oneRequestGivesOneResultOnAnyNumberOfThreads(Strategy strategy, Association association, int stations) {
        Scenario city = CitySample.of(stations).generate(2, association);
        var request = PlanRequest.of(
                city.withBaseStations(city.baseStations().stream()
                        .map(station -> station.withMaxWorkload(700.0))
                        .toList()),
                strategy,
                Plans.sweeps(2, Method.AUTO));
        try (var one = new Planner(1);
                var three = new Planner(3)) {
            assertThat(three.plan(request, Supervision.unattended()))
                    .usingRecursiveComparison()
                    .ignoringFields("search.solveMs")
                    .isEqualTo(one.plan(request, Supervision.unattended()));
        }
    }
}
