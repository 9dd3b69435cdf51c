package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.service.samples.FleetSample;
import dev.edgecache.solver.anneal.separable.LazyGreedy;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a plan is worth by a time limit. The clock moves on each time that it is read, which the search does after each
 * piece of work, so these results are the same on every machine.
 */
class TimeLimitTest {
    private static final long TICK_NANOS = 100_000;
    private static final Scenario CITY = CitySample.of(100).generate(1, Association.BEST_CHANNEL);
    private static final Scenario SITES = new FleetSample(30, false, false).generate(1, Association.LEAST_COST);

    private static Result plan(Scenario scenario, long limitMs, long stopMs) {
        return plan(scenario, 1, limitMs, stopMs);
    }

    private static Result plan(Scenario scenario, long seed, long limitMs, long stopMs) {
        var now = new AtomicLong();
        var supervision = new Supervision(
                0,
                Duration.ofHours(1),
                () -> now.get() / 1_000_000 >= stopMs,
                progress -> {},
                () -> now.addAndGet(TICK_NANOS));
        try (var planner = new Planner(1)) {
            var options = new Options(seed, limitMs, null, null, Method.AUTO, null, false, null);
            return planner.plan(PlanRequest.of(scenario, Strategy.COOPERATIVE, options), supervision);
        }
    }

    /** The ceilings are about a fifth above today's median gaps. */
    @ParameterizedTest
    @CsvSource({"city, 100, 0.038", "city, 600, 0.026", "sites, 300, 0.022"})
    void aPlanUsesItsTimeAndClosesMostOfTheGap(String network, long limitMs, double ceiling) {
        double[] gaps = new double[3];
        for (int seed = 0; seed < gaps.length; seed++) {
            Result result = plan(network.equals("city") ? CITY : SITES, seed, limitMs, Long.MAX_VALUE);

            assertThat(result.search().stoppedBy()).isEqualTo(StoppedBy.TIME_LIMIT);
            assertThat(result.search().solveMs()).isBetween(limitMs * 8 / 10, limitMs * 11 / 10);
            gaps[seed] = result.quality().gap();
        }
        Arrays.sort(gaps);
        assertThat(gaps[1]).isLessThan(ceiling);
    }

    /** So few sites are routed exactly after every move. */
    @ParameterizedTest
    @CsvSource({"20", "60", "200"})
    void aSearchThatRoutesExactlyEndsInTime(long limitMs) {
        Result result =
                plan(new FleetSample(6, true, true).generate(1, Association.LEAST_COST), limitMs, Long.MAX_VALUE);

        assertThat(result.search().stoppedBy()).isEqualTo(StoppedBy.TIME_LIMIT);
        assertThat(result.search().solveMs()).isBetween(limitMs * 7 / 10, limitMs * 11 / 10);
    }

    @ParameterizedTest
    @CsvSource({"city, 400", "city, 900", "sites, 600"})
    void aPlanThatIsStoppedIsAboutAsGoodAsOneThatWasGivenThatTime(String network, long ms) {
        Scenario scenario = network.equals("city") ? CITY : SITES;

        Result stopped = plan(scenario, 600_000, ms);

        assertThat(stopped.search().stoppedBy()).isEqualTo(StoppedBy.STOPPED);
        assertThat(stopped.totals().saving())
                .isGreaterThan(
                        0.995 * plan(scenario, ms, Long.MAX_VALUE).totals().saving());
    }

    @ParameterizedTest
    @CsvSource({"300", "700", "1500"})
    void underLimitsOnLoadTheShortestLimitGivesAtLeastTheGreedyPlan(double maxWorkload) {
        Scenario city = CitySample.of(50).generate(1, Association.LEAST_COST);
        Scenario limited = city.withBaseStations(city.baseStations().stream()
                .map(station -> station.withMaxWorkload(maxWorkload))
                .toList());
        var problems = new Subproblems(new Network(city, Parallel.callerOnly()), Parallel.callerOnly());
        boolean[] greedy = problems.candidates().leastPlacement();
        LazyGreedy.fill(problems.whole(Grouping.ALL_TOGETHER, View.SEARCH).stateOf(greedy))
                .writeTo(greedy);
        var outcome = new Outcome(
                new Network(limited, Parallel.callerOnly()),
                problems.candidates().placement(greedy),
                Grouping.ALL_TOGETHER);

        assertThat(plan(limited, 1, Long.MAX_VALUE).totals().saving())
                .isGreaterThanOrEqualTo(outcome.totals().saving());
    }
}
