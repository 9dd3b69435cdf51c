package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Violation;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Uncovered;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplainerTest {
    private static final List<String> IDS =
            IntStream.range(0, 10_000).mapToObj(k -> "s" + k).toList();

    private static Explanation explain(List<List<String>> feasibleSets, boolean available) {
        var station = new BaseStation(
                "b",
                1,
                Map.of(),
                feasibleSets,
                null,
                null,
                null,
                IDS,
                List.of(),
                List.of(),
                null,
                1,
                available,
                null,
                null,
                null,
                null,
                null);
        var scenario = new Scenario(
                IDS.stream()
                        .map(id -> new Service(id, Map.of(), 0, 1, 0, 0.0, false, null, null, null, null, null, null))
                        .toList(),
                List.of(station),
                List.of(),
                new Cloud(5, null),
                Radio.DEFAULT,
                Association.BEST_CHANNEL,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
        var request = PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT);
        return Explainer.explain(PlacedNetwork.of(request, Plans.of(scenario, Strategy.COOPERATIVE)), 0);
    }

    @Test
    void aStationInMaintenanceNamesOnlyAFewOfItsServices() {
        assertThat(explain(null, false).services())
                .hasSize(10_000)
                .extracting(entry -> entry.blockedBy().get(0).message())
                .containsOnly(
                        "Station 'b' is in maintenance, so it must keep ['s0', 's1', 's2', 's3', 's4', 's5', 's6', 's7' and 9992 more].");
    }

    @Test
    void aSetThatIsNotListedIsNamedByAFewOfItsServices() {
        assertThat(explain(List.of(IDS), true).services().get(0).blockedBy())
                .extracting(Violation::message)
                .containsExactly(
                        "Station 'b' does not list ['s1', 's2', 's3', 's4', 's5', 's6', 's7', 's8' and 9991 more] among its feasible sets.");
    }
}
