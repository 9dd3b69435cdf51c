package dev.edgecache.model.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The evaluator against arithmetic done by hand. */
class OutcomeTest {
    private static final Service AR =
            new Service("ar", Map.of(), 1e6, 2, 20, 12.0, false, null, null, null, null, null, null);
    private static final Map<String, Double> SLOT = Map.of("slots", 1.0);

    /** At 30 dBm, one watt, the user's ten tasks of a megabit cost 1 over the near link and 2 over the far one. */
    private static Scenario twoLinks(Association association) {
        List<Link> links = List.of(new Link("near", null, 1e7, null), new Link("far", null, 5e6, null));
        return new Scenario(
                List.of(AR),
                List.of(
                        BaseStation.of("near", 6, SLOT, null).withCached(List.of("ar")),
                        BaseStation.of("far", 1, SLOT, null)),
                List.of(new User("u", null, links, null, Map.of("ar", 10.0), 30, Map.of(), null)),
                new Cloud(5, null),
                Radio.DEFAULT,
                association,
                Uncovered.NEAREST,
                4.0,
                null,
                null,
                null,
                null);
    }

    private static Outcome bothCache(Association association, Grouping grouping) {
        return new Outcome(
                new Network(twoLinks(association), Parallel.callerOnly()),
                new Placement(2, n -> new int[] {0}),
                grouping);
    }

    @Test
    void theBestChannelIsTakenEvenWhereItIsDearerThanTheCloud() {
        Totals totals =
                bothCache(Association.BEST_CHANNEL, Grouping.ALL_TOGETHER).totals();
        assertThat(totals.allCloudCost()).isCloseTo(1 + 5 * 20, within(1e-9));
        assertThat(totals.cost()).isCloseTo(1 + 6 * 20 + 12 / 4.0, within(1e-9));
        assertThat(totals.fetchOutlay()).isEqualTo(12);
        assertThat(totals.saving()).isCloseTo(101 - 124, within(1e-9));
    }

    @Test
    void theCheapestStationServesAndIsPaidItsComputing() {
        Outcome outcome = bothCache(Association.LEAST_COST, Grouping.ALL_TOGETHER);
        assertThat(outcome.utility(0)).isCloseTo(200 - (2 + 20), within(1e-9));
        assertThat(outcome.utility(1)).isEqualTo(-3);
        assertThat(outcome.workload(1)).isEqualTo(20);
        assertThat(outcome.computeReceives(1)).isEqualTo(20);
        assertThat(outcome.computeReceives(0)).isEqualTo(-20);
    }

    @Test
    void aStationOfAnotherGroupServesNobody() {
        Totals totals = bothCache(Association.LEAST_COST, Grouping.EACH_ALONE).totals();
        assertThat(totals.cloudWorkload()).isEqualTo(20);
        assertThat(totals.cost()).isCloseTo(101 + 3, within(1e-9));
    }

    private static Terminal userAt(Position user, Position... stations) {
        List<BaseStation> sites = IntStream.range(0, stations.length)
                .mapToObj(n -> BaseStation.of("b" + n, 1, SLOT, stations[n]))
                .toList();
        var scenario = new Scenario(
                List.of(AR),
                sites,
                List.of(User.at("u", user, Map.of("ar", 1.0))),
                new Cloud(5, null),
                Radio.DEFAULT,
                Association.BEST_CHANNEL,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
        return new Network(scenario, Parallel.callerOnly()).terminal(0);
    }

    @Test
    void theRateFollowsFromPathLossAndTheRangeIsInclusive() {
        Terminal user = userAt(
                Position.metres(0, 0), Position.metres(90, 120), Position.metres(100, 0), Position.metres(150.001, 0));
        assertThat(IntStream.range(0, user.reach()).map(user::station)).containsExactly(1, 0);
        // 10 dBm less a loss of 32.44 + 40 dB is 38.56 dB above the noise.
        assertThat(user.rateBps(0)).isCloseTo(20e6 * Math.log(1 + Math.pow(10, 3.856)) / Math.log(2), within(1e-3));
    }

    @Test
    void reachCrossesTheDateLine() {
        // On the equator 0.001 degrees are 111 m.
        Terminal user =
                userAt(Position.degrees(0, 179.9995), Position.degrees(0, 179.998), Position.degrees(0, -179.9995));
        assertThat(IntStream.range(0, user.reach()).map(user::station)).containsExactly(1);
        assertThat(user.covered()).isTrue();
    }

    @Test
    void anUncoveredUserTakesTheNearestStation() {
        Terminal user = userAt(Position.metres(0, 0), Position.metres(900, 0), Position.metres(0, -700));
        assertThat(user.home()).isEqualTo(1);
        assertThat(user.covered()).isFalse();
    }
}
