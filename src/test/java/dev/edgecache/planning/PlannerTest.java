package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.RandomScenarios;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.service.samples.PaperSample;
import dev.edgecache.support.Parallel;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the options promise. */
class PlannerTest {
    /** Large enough to be cut into districts. */
    private static final Scenario TOWN = CitySample.of(240).generate(1, Association.BEST_CHANNEL);

    private static final Scenario PAPER = PaperSample.generate(1, Association.BEST_CHANNEL);

    @ParameterizedTest
    @CsvSource({
        "COOPERATIVE, AUTO, 240",
        "COOPERATIVE, AUTO, 20",
        "COOPERATIVE, CPGS, 80",
        "COOPERATIVE, SEQUENTIAL_GIBBS, 20",
        "COALITION_CORE, AUTO, 240",
        "COALITION_INCENTIVIZED, AUTO, 40",
        "COALITION_PLAIN, AUTO, 30",
        "COALITION_PLAIN, CPGS, 8"
    })
    void oneRequestGivesOneResultOnAnyNumberOfThreads(Strategy strategy, Method method, int stations) {
        var request = PlanRequest.of(
                CitySample.of(stations).generate(2, Association.BEST_CHANNEL), strategy, Plans.sweeps(12, method));
        List<Result> results = Stream.of(1, 2, 5)
                .map(threads -> {
                    try (var planner = new Planner(threads)) {
                        return planner.plan(request, Supervision.unattended());
                    }
                })
                .toList();
        for (Result other : results.subList(1, 3)) {
            assertThat(other)
                    .usingRecursiveComparison()
                    .ignoringFields("search.solveMs")
                    .isEqualTo(results.get(0));
        }
    }

    @Test
    void theSeedChangesTheSearchButATraceDoesNot() {
        Result traced = Plans.of(TOWN, Strategy.COOPERATIVE, Plans.sweeps(20, Method.AUTO));
        assertThat(Plans.of(TOWN, Strategy.COOPERATIVE, new Options(1, null, 20, null, Method.AUTO, null, false, null))
                        .baseStations())
                .isEqualTo(traced.baseStations());
        assertThat(Plans.of(TOWN, Strategy.COOPERATIVE, new Options(2, null, 20, null, Method.AUTO, null, false, null))
                        .baseStations())
                .isNotEqualTo(traced.baseStations());
        assertThat(traced.search().sweeps()).isEqualTo(20);
        assertThat(traced.search().stoppedBy()).isEqualTo(StoppedBy.DONE);
    }

    @Test
    void theOptimumOfThePapersNetworkIsProven() {
        for (int seed = 1; seed <= 20; seed++) {
            assertThat(Plans.of(PaperSample.generate(seed, Association.BEST_CHANNEL), Strategy.COOPERATIVE)
                            .quality()
                            .optimal())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void aTargetGapEndsTheSearchOnceItIsProven() {
        Result result = Plans.of(
                TOWN, Strategy.COOPERATIVE, new Options(0, null, 1_000_000, 0.05, Method.AUTO, null, false, null));
        assertThat(result.search().stoppedBy()).isEqualTo(StoppedBy.TARGET_GAP);
        assertThat(result.quality().gap()).isBetween(1e-4, 0.05);
    }

    @Test
    void aProofOfTheOptimumEndsTheSearchLongBeforeItsTimeLimit() {
        Scenario two = PAPER.withBaseStations(PAPER.baseStations().subList(0, 2));
        Result result = Plans.of(
                two, Strategy.COOPERATIVE, new Options(0, 60_000L, null, null, Method.AUTO, null, false, null));
        assertThat(result.search().stoppedBy()).isEqualTo(StoppedBy.OPTIMAL);
        assertThat(result.quality().optimal()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void whenTimeHasRunOutThePlanIsStillFeasibleAndBounded(Strategy strategy) {
        var late = new Supervision(System.nanoTime() - 1_000_000_000, Duration.ofHours(1), () -> false, progress -> {});
        try (var planner = new Planner(2)) {
            Result result = planner.plan(
                    PlanRequest.of(TOWN, strategy, new Options(0, 1L, null, null, Method.AUTO, null, true, null)),
                    late);
            Plans.assertFeasible(new Network(TOWN, Parallel.callerOnly()), result);
            assertThat(result.search().stoppedBy()).isEqualTo(StoppedBy.TIME_LIMIT);
            assertThat(result.baseline().saving()).isPositive();
            if (strategy != Strategy.NON_COLLABORATIVE) {
                assertThat(result.warnings()).extracting(Warning::code).contains("BASELINE_NOT_PROVEN");
            }
            assertThat(result.quality().costLowerBound())
                    .isLessThan(result.totals().cost());
            if (strategy.formsCoalitions()) {
                assertThat(result.stability().converged()).isFalse();
                assertThat(result.payments())
                        .allMatch(owner -> owner.finalUtility() >= owner.standaloneUtility() - 1e-6);
                assertThat(result.totals().saving())
                        .isGreaterThan(result.baseline().saving());
            }
        }
    }

    @Test
    void theBoundHoldsWheneverASearchIsStopped() {
        for (int seed = 0; seed < 200; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 4, 4);
            var brute = new BruteForce(scenario);
            Result result = Plans.stoppedAt(seed % 60, scenario, Strategy.COOPERATIVE);
            Plans.assertFeasible(brute.network(), result);
            assertThat(result.quality().costLowerBound())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(
                            result.totals().allCloudCost() - brute.bestSaving(Grouping.ALL_TOGETHER) + 1e-7);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTraceIsThinnedAndEndsAtTheLastSweep(Method method) {
        Result result = Plans.of(
                TOWN.withBaseStations(TOWN.baseStations().subList(0, 30)),
                Strategy.COOPERATIVE,
                Plans.sweeps(1_201, method));
        List<Trace.TracePoint> costs = result.trace().costs();
        assertThat(costs).hasSizeBetween(method == Method.AUTO ? 1 : 500, 1_000);
        assertThat(costs.get(costs.size() - 1).sweep())
                .isEqualTo(result.search().sweeps());
        assertThat(costs).allMatch(point -> point.cost() >= result.totals().cost() - 1e-6);
    }

    @Test
    void marginalsOfAHotChainAreEvenOverTheFeasibleSets() {
        Result result =
                Plans.of(PAPER, Strategy.COOPERATIVE, new Options(0, null, 8_000, null, Method.CPGS, 1e12, true, null));
        // One slot and ten services make eleven sets, the empty one included.
        assertThat(result.trace()
                        .marginals()
                        .get(PAPER.baseStations().get(0).id())
                        .values())
                .hasSize(10)
                .allSatisfy(share -> assertThat(share).isCloseTo(1 / 11.0, within(0.02)));
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyNetworkHasAnEmptyPlan(Strategy strategy) {
        var empty = new Scenario(
                List.of(),
                List.of(),
                List.of(),
                new Cloud(1, null),
                Radio.DEFAULT,
                Association.BEST_CHANNEL,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
        for (Method method : Method.values()) {
            assertThat(Plans.of(empty, strategy, Plans.sweeps(3, method)).quality())
                    .isEqualTo(new Quality(0, 0, true));
        }
    }
}
