package dev.edgecache.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.service.samples.PaperSample;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RequestReader;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracingTest {
    private static final Scenario PAPER = PaperSample.generate(1, Association.BEST_CHANNEL);

    /** One station with one slot, where a saves 4 and b saves 8. */
    private static final Draft ONE_SLOT = Draft.of("""
            {options: {method: 'CPGS', temperature: 4, sweeps: 25, trace: true},
             scenario: {cloud: {unitCost: 5}, services: [{id: 'a'}, {id: 'b'}],
              baseStations: [{id: 'x', unitCost: 1, capacity: {slots: 1}}],
              users: [{id: 'u', home: 'x', demand: {a: 1, b: 2}}]}}""");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stations/0/owner='o'",
                "stations/0/feasibleSets=[[], ['a'], ['b']]",
                "services/0/layers=['l']; services/1/layers=['l']"
            })
    void theSamplingProbabilitiesAreThePapersFormula(String edit) {
        Trace trace = plan(ONE_SLOT.with("/scenario/layers", "[{id: 'l', size: {slots: 0}}]")
                        .edited(edit))
                .trace();
        double total = 1 + Math.exp(1) + Math.exp(2);

        for (var probabilities :
                List.of(trace.firstMarginals().get("x"), trace.lastMarginals().get("x"))) {
            assertThat(probabilities.get("a")).isCloseTo(Math.exp(1) / total, within(1e-4));
            assertThat(probabilities.get("b")).isCloseTo(Math.exp(2) / total, within(1e-4));
        }
    }

    @Test
    void aChainWhoseProbabilitiesNeverChangeStopsAfterTwoWindows() {
        SearchReport search = plan(ONE_SLOT.with("/options/tolerance", "0.001")).search();

        assertThat(search.stoppedBy()).isEqualTo(StoppedBy.CONVERGED);
        assertThat(search.sweeps()).isEqualTo(20);
    }

    @Test
    void aHotChainDoesNotMeetATightTolerance() {
        var options = new Options(1, null, 60, null, Method.CPGS, 100.0, false, 1e-6);

        assertThat(Plans.of(PAPER, Strategy.COOPERATIVE, options).search().sweeps())
                .isEqualTo(60);
    }

    @Test
    void aToleranceThatWouldHaveNoEffectIsRefused() {
        assertThatThrownBy(() -> plan(ONE_SLOT.with("/options", "{tolerance: 0.1}")))
                .hasMessageContaining("CPGS or SEQUENTIAL_GIBBS");
    }

    @ParameterizedTest
    @EnumSource(names = {"CPGS", "SEQUENTIAL_GIBBS"})
    void theLastRoundOfASweepHasThatSweepsCostAndTracingChangesNothing(Method method) {
        Result traced = Plans.of(PAPER, Strategy.COOPERATIVE, Plans.sweeps(12, method));
        int perSweep = method == Method.CPGS ? traced.search().colors() : 13;

        assertThat(traced.search().rounds()).isEqualTo(12L * perSweep);
        for (Trace.TracePoint point : traced.trace().costs()) {
            assertThat(traced.trace()
                            .rounds()
                            .get((int) point.sweep() * perSweep)
                            .cost())
                    .isCloseTo(point.cost(), within(1e-6));
        }
        assertThat(Plans.of(PAPER, Strategy.COOPERATIVE, new Options(1, null, 12, null, method, null, false, null))
                        .baseStations())
                .isEqualTo(traced.baseStations());
    }

    @Test
    void eachUpdateSendsOneMessageToEachStationThatSharesAUser() {
        // A chain x - y - z has two links, each used in both directions in each of the 25 sweeps.
        Draft chain = ONE_SLOT.edited("""
                stations=[{id: 'x', unitCost: 1, capacity: {slots: 1}}, {id: 'y', unitCost: 1, capacity: {slots: 1}}, {id: 'z', unitCost: 1, capacity: {slots: 1}}];
                users=[{id: 'u', demand: {a: 1}, links: [{baseStation: 'x', latencyMs: 1}, {baseStation: 'y', latencyMs: 1}]},
                       {id: 'v', demand: {a: 1}, links: [{baseStation: 'x', latencyMs: 1}, {baseStation: 'y', latencyMs: 1}]},
                       {id: 'w', demand: {a: 1}, links: [{baseStation: 'z', latencyMs: 1}, {baseStation: 'y', latencyMs: 1}]}]""");
        SearchReport search = plan(chain).search();

        assertThat(search.messages()).isEqualTo(25 * 4);
        assertThat(search.rounds()).isEqualTo(25 * 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"COALITION_PLAIN", "COALITION_INCENTIVIZED"})
    void noOwnersUtilityFallsOnTheWayToItsFinalOne(Strategy strategy) {
        Result plan = Plans.of(PAPER, strategy, Plans.sweeps(20, Method.AUTO));
        Map<String, Double> latest = new HashMap<>();
        plan.payments().forEach(payment -> latest.put(payment.owner(), payment.standaloneUtility()));

        assertThat(plan.trace().moves()).isNotEmpty();
        for (Trace.TraceMove move : plan.trace().moves()) {
            assertThat(move.utilities().values().stream()
                            .mapToDouble(utility -> utility)
                            .sum())
                    .isCloseTo(move.utility(), within(1e-6));
            move.utilities()
                    .forEach((owner, utility) ->
                            assertThat(latest.put(owner, utility)).isLessThan(utility + 1e-6));
        }
        plan.payments()
                .forEach(payment ->
                        assertThat(latest.get(payment.owner())).isCloseTo(payment.finalUtility(), within(1e-6)));
    }

    @Test
    void aLargeNetworkFollowsAHundredOwners() {
        Scenario city = new CitySample(130, 130, 3, 1, null, 100).generate(1, Association.LEAST_COST);

        assertThat(Plans.of(city, Strategy.COALITION_INCENTIVIZED, Plans.sweeps(2, Method.AUTO))
                        .trace()
                        .moves())
                .isNotEmpty()
                .allMatch(move -> move.utilities().size() == 100);
    }

    private static Result plan(Draft draft) {
        PlanRequest request = RequestReader.withDefaultLimits()
                .readPlanRequest(
                        new ByteArrayInputStream(draft.root().toString().getBytes(UTF_8)));
        return Plans.of(request.scenario(), request.strategy(), request.options());
    }
}
