package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.RandomFleets;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.ServiceVersion;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Draft;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdatesTest {
    /** Two sites run 'maps' for their own users. Its new version keeps the layer 'base', so an update costs 18 + 5. */
    private static final Draft OUTDATED = Drafts.coast().edited("""
            layers=[{id: 'base', fetchCost: 40}, {id: 'v2', fetchCost: 5}]; services/0/layers=['base', 'v2'];
            users=[{id: 'port', demand: {maps: 10}, links: [{baseStation: 'pier', latencyMs: 1}]},
                   {id: 'camp', demand: {maps: 10}, links: [{baseStation: 'dune', latencyMs: 1}]}];
            stations/0/cached=['maps']; stations/0/outdated={maps: {layers: ['base', 'v1']}};
            stations/1/cached=['maps']; stations/1/outdated={maps: {layers: ['base', 'v1']}}""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            horizonPeriods=1                                      | pier dune | ``        | 46
            maxFetchOutlay=46                                     | pier dune | ``        | 46
            maxFetchOutlay=45                                     | pier      | dune      | 23
            maxFetchOutlay=0                                      | ``        | pier dune | 0
            stations/0/maxAdds=0                                  | dune      | pier      | 23
            stations/0/available=false                            | dune      | pier      | 23
            stations/0/maxAdds=1; stations/0/pinned=['chat']      | dune      | pier      | 41
            maxFetchOutlay=45; stations/2/pinned=['chat']         | pier      | dune      | 41
            """)
    void onlyABudgetDefersAnUpdate(String edits, String updated, String deferred, double outlay) {
        Result plan = Drafts.plan(OUTDATED.edited(edits));

        assertThat(stations(plan, StationPlan::update)).isEqualTo(updated);
        assertThat(stations(plan, StationPlan::deferred)).isEqualTo(deferred);
        assertThat(plan.totals().fetchOutlay()).isEqualTo(outlay);
        assertThat(plan.baseStations())
                .allMatch(station -> station.evict().isEmpty() && !station.add().contains("maps"));
    }

    private static String stations(Result plan, Function<StationPlan, List<String>> list) {
        return plan.baseStations().stream()
                .filter(station -> list.apply(station) != null)
                .map(StationPlan::id)
                .collect(Collectors.joining(" "));
    }

    @Test
    void aCopyThatARuleLacksComesBeforeUpdates() {
        // A third copy costs 18 + 40 + 5, which leaves enough for one update.
        Result plan = Drafts.plan(OUTDATED.edited("maxFetchOutlay=90; replicas=[{service: 'maps', min: 3}]"));

        assertThat(plan.baseStations().get(2).add()).containsExactly("maps");
        assertThat(stations(plan, StationPlan::update)).isEqualTo("pier");
        assertThat(stations(plan, StationPlan::deferred)).isEqualTo("dune");
    }

    @Test
    void aCopyThatIsNotWorthItsUpdateIsEvicted() {
        PlacedNetwork plan = Drafts.placed(OUTDATED.edited("users/1/demand/maps=2"));

        assertThat(Explainer.explain(plan, 1).services().get(0).reason())
                .isEqualTo("Evicted because its new version costs 23 to fetch. Keeping it would save 15 a period.");
    }

    @Test
    void aNewServiceDoesNotGetADeferredUpdatesLayerForNothing() {
        Result plan =
                Drafts.plan(OUTDATED.edited("maxFetchOutlay=20; services/1/layers=['v2']; users/0/demand/chat=10"));

        assertThat(plan.baseStations().get(0).cached()).containsExactly("maps");
    }

    @Test
    void theSearchPricesUpdatesAsTheTotalsDo() {
        int updates = 0;
        for (int seed = 0; seed < 120; seed++) {
            Scenario base = RandomFleets.withEveryField(seed, 3, 3);
            var random = new Random(seed);
            Scenario scenario = base.withBaseStations(base.baseStations().stream()
                    .map(station -> station.withOutdated(station.cachedOrEmpty().stream()
                            .collect(Collectors.toMap(
                                    id -> id, id -> new ServiceVersion(null, List.of("l" + random.nextInt(4)))))))
                    .toList());
            double best = new BruteForce(scenario).bestSaving(Grouping.ALL_TOGETHER);
            if (best > Double.NEGATIVE_INFINITY) {
                Result plan = Plans.of(scenario, Strategy.COOPERATIVE);
                assertThat(plan.totals().saving()).as("seed %d", seed).isCloseTo(best, within(1e-6));
                updates += stations(plan, StationPlan::update).isEmpty() ? 0 : 1;
            }
        }
        assertThat(updates).isGreaterThan(5);
    }
}
