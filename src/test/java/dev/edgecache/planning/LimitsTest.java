package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Violation;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.solver.search.StoppingRule;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Worked examples on the village: 11 tasks for tiles and 5 for voice, at 2 on the hill, 3 in the vale and 8 in the cloud. */
class LimitsTest {
    private static final String TILES_AT_BOTH = "stations/0/pinned=['tiles']; stations/1/pinned=['tiles']; ";

    private record Planned(Result result, PlacedNetwork placed) {
        Explanation.Entry explain(int station, String service) {
            return Explainer.explain(placed, station).services().stream()
                    .filter(entry -> entry.service().equals(service))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static Planned plan(String edits) {
        PlanRequest request = RequestReader.withDefaultLimits()
                .readPlanRequest(new ByteArrayInputStream(
                        Draft.village().edited(edits).root().toString().getBytes(StandardCharsets.UTF_8)));
        Result result = Plans.of(request.scenario(), request.strategy());
        return new Planned(result, PlacedNetwork.of(request, result));
    }

    private static <T> List<T> all(Iterator<T> rows) {
        List<T> list = new ArrayList<>();
        rows.forEachRemaining(list::add);
        return list;
    }

    @Test
    void aFullStationSharesADemandWithItsNeighbourAndSaysSo() {
        Planned plan =
                plan(TILES_AT_BOTH + "association='LEAST_COST'; stations/0/maxWorkload=2; users/1/demand={voice: 3}");

        // Of the farm's 7 tasks 2 save 6 each and 5 save 5 each, less two fetches.
        assertThat(plan.result.totals().saving()).isCloseTo(35, within(1e-9));
        assertThat(plan.result.baseStations().get(0).utilization()).isCloseTo(1, within(1e-9));
        assertThat(plan.result.baseStations().get(0).loadPrice()).isCloseTo(1, within(1e-9));
        assertThat(plan.result.baseStations().get(1).utilization()).isNull();
        assertThat(plan.explain(0, "tiles").limitedBy())
                .extracting(Explanation.Limit::message)
                .containsExactly(
                        "Station 'hill' is full at its maxWorkload of 2, so 5 tasks run elsewhere that would cost less here.");
        var second = new RouteWalk(plan.placed, new RouteWalk.Place(0, 1), route -> true).next();
        assertThat(second.baseStation()).isEqualTo("vale");
        assertThat(second.tasks()).isCloseTo(5, within(1e-9));
    }

    @Test
    void theRoutingTableHasWeightsAlsoForDemandThatWasNotForecast() {
        Planned plan = plan(
                TILES_AT_BOTH
                        + "association='LEAST_COST'; stations/0/maxWorkload=2; users/0/demand={tiles: 8}; users/1/demand={voice: 3}");

        assertThat(all(new RoutingTable(plan.placed, RouteWalk.Place.START, null)))
                .containsExactly(
                        new RoutingEntry(
                                "farm",
                                "tiles",
                                List.of(new RoutingEntry.Target("hill", 0.25), new RoutingEntry.Target("vale", 0.75)),
                                List.of()),
                        new RoutingEntry("mill", "tiles", List.of(new RoutingEntry.Target("vale", 1)), List.of()),
                        new RoutingEntry("mill", "voice", List.of(new RoutingEntry.Target(null, 1)), List.of()));
    }

    @Test
    void demandThatWasNotForecastFallsBackOnAStationWithRoom() {
        Planned plan = plan(TILES_AT_BOTH
                + "association='LEAST_COST'; stations/0/maxWorkload=9; users/0/demand={tiles: 8}; users/1/demand={}");
        assertThat(all(new RoutingTable(plan.placed, RouteWalk.Place.START, "mill")))
                .containsExactly(new RoutingEntry(
                        "mill", "tiles", List.of(new RoutingEntry.Target("hill", 1)), List.of("vale")));
    }

    @Test
    void aStationThatMayRunNothingIsNeitherATargetNorAFallback() {
        Planned plan = plan(TILES_AT_BOTH
                + "association='LEAST_COST'; stations/0/maxWorkload=0; users/0/demand={}; users/1/demand={}");
        assertThat(all(new RoutingTable(plan.placed, RouteWalk.Place.START, "farm")))
                .containsExactly(
                        new RoutingEntry("farm", "tiles", List.of(new RoutingEntry.Target("vale", 1)), List.of()));
    }

    @Test
    void theBestChannelOverflowsToTheCloudAndThePlanPointsToLeastCost() {
        Result result = plan(TILES_AT_BOTH + "stations/0/maxWorkload=2").result;

        assertThat(result.totals().cloudWorkload()).isCloseTo(5 + 5, within(1e-9));
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("OVERFLOW_TO_CLOUD");
    }

    @Test
    void aStationThatIsTooSlowMayNotRunATaskAndTheCloudRunsItLate() {
        Planned plan = plan("""
                users=[{id: 'farm', links: [{baseStation: 'hill', latencyMs: 2}, {baseStation: 'vale', latencyMs: 12}], demand: {tiles: 6, voice: 2}}]; \
                cloud/latencyMs=30; stations/0/pinned=['tiles']; services/0/latencyCost=0.5; services/0/holdCost=4; \
                services/1/maxLatencyMs=10; services/1/lateCost=7""");

        Totals totals = plan.result.totals();
        assertThat(totals.lateTasks()).isEqualTo(2);
        assertThat(totals.meanLatencyMs()).isEqualTo((6 * 2 + 2 * 32) / 8.0);
        assertThat(totals.latencyCost()).isEqualTo(6 * 2 * 0.5 + 2 * 7);
        assertThat(totals.cost()).isEqualTo(6 * 2 + 2 * 8 + 20 + 4 + 1);
        assertThat(plan.result.warnings()).isEmpty();
        assertThat(plan.explain(1, "voice").limitedBy())
                .extracting(Explanation.Limit::rule)
                .containsExactly("maxLatencyMs");
    }

    @Test
    void aSharedLayerIsHeldAndFetchedOnce() {
        Planned plan = plan(
                "layers=[{id: 'base', size: {diskGb: 2}, fetchCost: 5}]; services/0/size={diskGb: 0.5}; services/1/size={diskGb: 0.5}; services/0/layers=['base']; services/1/layers=['base']; stations/1/available=false");

        assertThat(plan.result.baseStations().get(0).cached()).containsExactly("tiles", "voice");
        assertThat(plan.result.baseStations().get(0).used()).containsEntry("diskGb", 3.0);
        assertThat(plan.result.totals().fetchOutlay()).isEqualTo(5 + 1 + 1);
        assertThat(Explainer.explain(plan.placed, 0).savedByLayers()).containsEntry("diskGb", 2.0);
        assertThat(plan.explain(0, "voice").sharedSize()).containsEntry("diskGb", 2.0);
    }

    @Test
    void aReplicaRuleKeepsACopyThatSavesNothingAndTheBudgetBlocksAnother() {
        Planned plan = plan(
                "users/0/demand={tiles: 7}; users/1/demand={}; replicas=[{service: 'voice', min: 1}]; maxFetchOutlay=1");

        assertThat(plan.result.replicas())
                .containsExactly(new ReplicaCount("voice", 1, null, 1, null, null, null, null));
        assertThat(plan.result.totals().saving()).isEqualTo(-1);
        int holder = plan.result.baseStations().get(0).cached().isEmpty() ? 1 : 0;
        assertThat(plan.explain(holder, "voice").blockedBy())
                .extracting(Violation::rule)
                .containsExactly("replicas");
        assertThat(plan.explain(1 - holder, "tiles").blockedBy())
                .extracting(Violation::rule)
                .containsExactly("maxFetchOutlay");
    }

    @Test
    void theOnlyPlanThatABudgetOfNothingAllowsIsOptimal() {
        assertThat(plan("maxFetchOutlay=0; stations/0/maxWorkload=9")
                        .result
                        .quality()
                        .optimal())
                .isTrue();
    }

    @Test
    void aTinyGapUnderACloudTooDearToUseIsNotCalledOptimal() {
        assertThat(StoppingRule.isOptimal(1e9 - 110, 1e9 - 100, 1e9)).isFalse();
        assertThat(StoppingRule.isOptimal(1e9 - 100.00001, 1e9 - 100, 1e9)).isTrue();
    }
}
