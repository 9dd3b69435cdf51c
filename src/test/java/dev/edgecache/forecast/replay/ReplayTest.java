package dev.edgecache.forecast.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.Series;
import dev.edgecache.forecast.replay.ReplayResult.PeriodResult;
import dev.edgecache.forecast.replay.ReplayResult.PolicyResult;
import dev.edgecache.model.Network;
import dev.edgecache.model.RandomScenarios;
import dev.edgecache.model.StationRules;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.NetworkSample;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.support.Parallel;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Planner PLANNER = new Planner(2);
    private static final NetworkSample SAMPLE = new NetworkSample(1, 6, Association.BEST_CHANNEL);

    /** Two stations out of each other's reach, with one slot each. A task costs 1 there and 5 in the cloud. */
    private static final Scenario APART = RequestReader.withDefaultLimits()
            .readPlanRequest(
                    new ByteArrayInputStream(Draft.of("""
                    {scenario: {cloud: {unitCost: 5}, horizonPeriods: 4,
                      services: [{id: 'a', fetchCost: 8}, {id: 'b', fetchCost: 8}],
                      baseStations: [{id: 'x', unitCost: 1, capacity: {slots: 1}}, {id: 'y', unitCost: 1, capacity: {slots: 1}}],
                      users: [{id: 'u', home: 'x'}, {id: 'v', home: 'y'}]}}""").root().toString().getBytes(StandardCharsets.UTF_8)))
            .scenario();

    private static final List<Series> SERIES =
            List.of(new Series("u", "a"), new Series("u", "b"), new Series("v", "b"));

    @AfterAll
    static void close() {
        PLANNER.close();
    }

    @Test
    void eachPolicyIsPricedOnTheDemandThatCameWithItsWholeOutlay() {
        var history = History.whole(60, SERIES, List.of(period(0, 10, 0, 20), period(1, 0, 3, 20), period(2, 6, 1, 2)));
        ReplayResult result = replay(APART, history, 2, 3);

        // In period 2 both stations fetch, for 16, and y runs v's 2 tasks. With a, x pays 6 + 5; with b, 30 + 1.
        assertThat(of(result, Policy.LFU).cost()).isEqualTo(16 + 2 + 11);
        assertThat(of(result, Policy.LRU).cost()).isEqualTo(16 + 2 + 31);
        assertThat(of(result, Policy.MOST_POPULAR).cost()).isEqualTo(16 + 2 + 31);
        assertThat(of(result, Policy.CLAIRVOYANT).periods())
                .containsExactly(
                        new PeriodResult(history.startOf(2), 16 + 2 + 11, 9 * 5 - 29.0, 16, 2, 8, 1, 0, 0, 0, 0.0));
    }

    @Test
    void aPolicyThatBreaksARuleOfTheFleetIsToldApartAndAFailedPlanEndsNothing() {
        var history = History.whole(60, SERIES, List.of(period(0, 0, 9, 9), period(1, 0, 9, 9)));
        var twoOfA = List.of(new ReplicaRule("a", 2, null, null, null, null, null));
        ReplayResult result = replay(APART.withFleetRules(twoOfA, null), history, 1, 2);

        assertThat(of(result, Policy.PLANNER).violatedPeriods()).isZero();
        assertThat(of(result, Policy.LFU).violatedPeriods()).isOne();

        // Two copies cost 16 to fetch.
        ReplayResult impossible = replay(APART.withFleetRules(twoOfA, 15.0), history, 0, 2);
        assertThat(impossible.complete()).isTrue();
        assertThat(of(impossible, Policy.PLANNER).violatedPeriods()).isEqualTo(2);
    }

    @Test
    void theDemandThatAServiceIsLaunchedWithIsNotExpectedInThePast() {
        var history = History.whole(
                60,
                SERIES.subList(1, 3),
                IntStream.range(0, 3)
                        .mapToObj(at -> new Period(at, new int[] {0, 1}, new double[] {9, 9}))
                        .toList());
        Scenario launched = APART.withUsers(APART.users().stream()
                .map(user -> user.withDemand(Map.of("a", 500.0)))
                .toList());

        assertThat(of(replay(launched, history, 1, 3), Policy.PLANNER))
                .isEqualTo(of(replay(APART, history, 1, 3), Policy.PLANNER));
    }

    @Test
    void noPolicyButTheClairvoyantSeesTheFuture() {
        History history = SAMPLE.history(0, 42);
        List<Period> changed = new ArrayList<>(history.periods().subList(0, 36));
        // From hour 36 on, nothing is asked for. Only a policy that knew could fetch less in that hour.
        IntStream.range(36, 42).forEach(hour -> changed.add(new Period(hour, new int[0], new double[0])));
        for (int from : new int[] {30, 36}) {
            ReplayResult one = replay(SAMPLE.scenario(), history, from, 42);
            ReplayResult other = replay(SAMPLE.scenario(), History.whole(3600, history.series(), changed), from, 42);
            for (Policy policy : Policy.values()) {
                List<PeriodResult> first = of(one, policy).periods();
                List<PeriodResult> second = of(other, policy).periods();
                int last = 36 - from;
                if (policy != Policy.CLAIRVOYANT) {
                    assertThat(second.subList(0, last)).isEqualTo(first.subList(0, last));
                    assertThat(second.get(last).fetchOutlay())
                            .as("%s", policy)
                            .isEqualTo(first.get(last).fetchOutlay());
                } else if (from == 36) {
                    assertThat(second.get(0).adds())
                            .isZero()
                            .isLessThan(first.get(0).adds());
                }
            }
        }
    }

    @Test
    void thePlannerBeatsTheSimplePoliciesOnTheSample() {
        ReplayResult result = replay(SAMPLE.scenario(), SAMPLE.history(0, 96), 48, 96);

        assertThat(result.complete()).isTrue();
        assertThat(List.of(Policy.MOST_POPULAR, Policy.LFU, Policy.LRU))
                .allMatch(policy ->
                        of(result, policy).cost() > of(result, Policy.PLANNER).cost());
    }

    @Test
    void withDearFetchesTheDefaultSavesAsMuchAsAnyHorizon() {
        Scenario dear = SAMPLE.scenario()
                .withServices(SAMPLE.scenario().services().stream()
                        .map(service -> service.withFetchCost(10 * service.fetchCostOrZero()))
                        .toList());
        History history = SAMPLE.history(0, 96);

        double saving = of(replay(dear, history, 48, 96), Policy.PLANNER).saving();

        for (double horizon : new double[] {3, 12}) {
            assertThat(saving)
                    .isGreaterThan(0.97
                            * of(replay(dear.withHorizon(horizon), history, 48, 96), Policy.PLANNER)
                                    .saving());
        }
    }

    @Test
    void theSimplePoliciesKeepEveryStationsRules() {
        for (int seed = 0; seed < 200; seed++) {
            var network = new Network(RandomScenarios.of(seed, 4, 6), Parallel.callerOnly());
            List<Integer> ranking = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
            Collections.shuffle(ranking, new Random(seed));
            for (int n = 0; n < 4; n++) {
                StationRules rules = network.rules(n);
                assertThat(rules.violations(GreedyFill.of(rules, ranking.subList(0, seed % 7))))
                        .isEmpty();
            }
        }
    }

    @Test
    void aStoppedReplayHasTheSameWholePeriodsForEveryPolicy() {
        var stop = new AtomicBoolean();
        var supervision = new Supervision(
                System.nanoTime(), Duration.ofHours(1), stop::get, progress -> stop.set(progress.fraction() >= 0.5));
        ReplayResult result = Replay.run(request(SAMPLE.scenario()), SAMPLE.history(0, 6), 0, 6, PLANNER, supervision);

        assertThat(result.complete()).isFalse();
        assertThat(result.policies())
                .hasSize(5)
                .allMatch(policy -> policy.periods().size() == 3);
    }

    private static Period period(long index, double... tasks) {
        return new Period(index, IntStream.range(0, tasks.length).toArray(), tasks);
    }

    private static PlanRequest request(Scenario scenario) {
        return PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT.withSweeps(20));
    }

    private static ReplayResult replay(Scenario scenario, History history, long from, long to) {
        return Replay.run(request(scenario), history, from, to, PLANNER, Supervision.unattended());
    }

    private static PolicyResult of(ReplayResult result, Policy policy) {
        return result.policies().stream()
                .filter(entry -> entry.policy() == policy)
                .findFirst()
                .orElseThrow();
    }
}
