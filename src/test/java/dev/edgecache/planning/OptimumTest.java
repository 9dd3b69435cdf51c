package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomScenarios;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans of small networks with every rule, against brute force. */
class OptimumTest {
    @Test
    void autoFindsTheOptimumAndTheBaselineIsExact() {
        for (int seed = 0; seed < 300; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 2 + seed % 4, 3 + seed % 2);
            var brute = new BruteForce(scenario);
            Result result = Plans.of(scenario, Strategy.COOPERATIVE);
            double best = brute.bestSaving(Grouping.ALL_TOGETHER);
            Plans.assertFeasible(brute.network(), result);
            assertThat(result.totals().saving()).as("seed %d", seed).isCloseTo(best, within(1e-7));
            assertThat(result.quality().costLowerBound())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(result.totals().allCloudCost() - best + 1e-7);

            Result alone = Plans.of(scenario, Strategy.NON_COLLABORATIVE);
            Plans.assertFeasible(brute.network(), alone);
            assertThat(alone.totals().saving())
                    .as("seed %d", seed)
                    .isCloseTo(brute.bestSaving(Grouping.EACH_ALONE), within(1e-7));
            assertThat(alone.quality().optimal()).isTrue();
            assertThat(result.baseline().cost()).isCloseTo(alone.totals().cost(), within(1e-7));
        }
    }

    @Test
    void noSingleChangeTowardsTodayIsFree() {
        for (int seed = 0; seed < 300; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 7, 5);
            var network = new Network(scenario, Parallel.callerOnly());
            Result result = Plans.of(scenario, Strategy.COOPERATIVE, Plans.sweeps(1 + seed % 20, Method.AUTO));
            Placement placement = Plans.placement(network, result);
            for (int n = 0; n < 7; n++) {
                for (int k = 0; k < 5; k++) {
                    if (placement.has(n, k) != network.rules(n).cachesToday(k)
                            && network.rules(n).allows(placement.toggled(n, k))) {
                        placement.toggle(n, k);
                        assertThat(new Outcome(network, placement, Grouping.ALL_TOGETHER)
                                        .totals()
                                        .cost())
                                .as("seed %d", seed)
                                .isGreaterThan(result.totals().cost() + 1e-10);
                        placement.toggle(n, k);
                    }
                }
            }
        }
    }

    @Test
    void anOptimalPlanThatIsAlreadyCachedStaysAsItIs() {
        for (int seed = 0; seed < 200; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 5, 4);
            // With a fetch cost or a limit on additions, yesterday's optimum need not be today's.
            List<Service> free = scenario.services().stream()
                    .map(s -> new Service(
                            s.id(),
                            s.size(),
                            s.inputBits(),
                            s.workload(),
                            s.benefit(),
                            0.0,
                            s.retired(),
                            null,
                            null,
                            null,
                            null,
                            null,
                            null))
                    .toList();
            if (scenario.baseStations().stream().anyMatch(station -> station.maxAdds() != null)) {
                continue;
            }
            var first = new Scenario(
                    free,
                    scenario.baseStations(),
                    scenario.users(),
                    scenario.cloud(),
                    scenario.radio(),
                    scenario.association(),
                    scenario.uncovered(),
                    1.0,
                    null,
                    null,
                    null,
                    null);
            Result again = Plans.of(
                    carriedOver(first, Plans.of(first, Strategy.COOPERATIVE)),
                    Strategy.COOPERATIVE,
                    new Options(7, null, null, null, Method.AUTO, null, false, null));
            assertThat(again.baseStations())
                    .as("seed %d", seed)
                    .allMatch(station ->
                            station.add().isEmpty() && station.evict().isEmpty());
        }
    }

    @Test
    void aShortSearchNeverCostsMoreThanKeepingWhatIsCached() {
        Scenario city = CitySample.of(150).generate(1, Association.BEST_CHANNEL);
        Result first = Plans.of(city, Strategy.COOPERATIVE, Plans.sweeps(200, Method.AUTO));
        double keeping = first.totals().cost() - first.totals().fetchCost();
        Scenario next = carriedOver(city, first);
        assertThat(Plans.of(next, Strategy.COOPERATIVE, Plans.sweeps(2, Method.AUTO))
                        .totals()
                        .cost())
                .isLessThanOrEqualTo(keeping + 1e-6);
        assertThat(Plans.stoppedAt(0, next, Strategy.COOPERATIVE).totals().cost())
                .isLessThanOrEqualTo(keeping + 1e-6);
    }

    private static Scenario carriedOver(Scenario scenario, Result result) {
        return scenario.withBaseStations(
                IntStream.range(0, scenario.baseStations().size())
                        .mapToObj(n -> scenario.baseStations()
                                .get(n)
                                .withCached(result.baseStations().get(n).cached()))
                        .toList());
    }
}
