package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.RandomZones;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.User;
import dev.edgecache.service.web.Draft;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FallbacksTest {
    private static List<RoutingEntry> table(PlacedNetwork plan) {
        List<RoutingEntry> entries = new ArrayList<>();
        new RoutingTable(plan, RouteWalk.Place.START, null).forEachRemaining(entries::add);
        return entries;
    }

    @Test
    void followingThemAfterTheLossOfAnyStationOverloadsNoOther() {
        int moved = 0;
        for (int seed = 0; seed < 200; seed++) {
            var network = new Network(RandomZones.of(seed, 6, 3), Parallel.callerOnly());
            List<RoutingEntry> table = table(new PlacedNetwork(
                    network, RandomZones.anyPlacement(network, new Random(seed)), Grouping.ALL_TOGETHER));
            List<String> users =
                    network.scenario().users().stream().map(User::id).toList();
            for (BaseStation lost : network.scenario().baseStations()) {
                Map<String, Double> load = new HashMap<>();
                for (RoutingEntry entry : table) {
                    Demand demand = network.terminal(users.indexOf(entry.user()))
                            .demandFor(network.services().indexOf(entry.service()));
                    for (RoutingEntry.Target target :
                            demand == null ? List.<RoutingEntry.Target>of() : entry.targets()) {
                        boolean fails = lost.id().equals(target.baseStation())
                                && !entry.fallbacks().isEmpty();
                        load.merge(
                                fails ? entry.fallbacks().get(0) : target.baseStation(),
                                target.weight() * demand.workload(),
                                Double::sum);
                        moved += fails ? 1 : 0;
                    }
                }
                for (int n = 0; n < network.stations().count(); n++) {
                    assertThat(load.getOrDefault(network.stations().id(n), 0.0))
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(network.rules(n).maxWorkload() * (1 + 1e-9));
                }
            }
        }
        assertThat(moved).isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stations/2/unitCost=3                               | dune cape
            stations/2/unitCost=2                               | cape dune
            stations/1/maxWorkload=9                            | cape dune
            stations/1/maxWorkload=10                           | dune cape
            stations/1/maxWorkload=9; stations/2/maxWorkload=9  | ``
            """)
    void theFirstHasRoomAndInATieIsInAnotherZone(String edits, String fallbacks) {
        Draft draft = Drafts.coast()
                .edited("stations/0/pinned=['maps']; stations/1/pinned=['maps']; stations/2/pinned=['maps']; " + edits);

        assertThat(String.join(" ", table(Drafts.placed(draft)).get(0).fallbacks()))
                .isEqualTo(fallbacks);
    }
}
