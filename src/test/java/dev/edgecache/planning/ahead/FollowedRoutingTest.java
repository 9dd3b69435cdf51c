package dev.edgecache.planning.ahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Network;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.planning.Drafts;
import dev.edgecache.planning.Overload;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.service.web.Draft;
import dev.edgecache.support.Parallel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FollowedRoutingTest {
    /** The plan sends all 10 tasks to the pier, with the dune as their fallback. */
    private static final Draft COAST = Drafts.coast()
            .edited(
                    "stations/0/maxWorkload=12; stations/1/maxWorkload=15; stations/1/pinned=['maps']; services/0/fetchCost=1");

    @ParameterizedTest
    @CsvSource({"12, 12, 0, 0", "20, 12, 8, 0", "40, 12, 15, 13"})
    void whatAStationTurnsAwayGoesToItsFallbackAndThenToTheCloud(double came, double pier, double dune, double cloud) {
        PlacedNetwork plan = Drafts.placed(COAST);
        var actual = new Network(
                Drafts.request(COAST.edited("users/0/demand/maps=" + came)).scenario(), Parallel.callerOnly());

        var followed = new FollowedRouting(plan, actual);
        var outcome = new Outcome(actual, plan.placement(), followed.routing());

        assertThat(outcome.workload(0)).isCloseTo(pier, within(1e-9));
        assertThat(outcome.workload(1)).isCloseTo(dune, within(1e-9));
        assertThat(outcome.totals().cloudWorkload()).isCloseTo(cloud, within(1e-9));
        assertThat(followed.overload()).hasSize(came > 12 ? 1 : 0).allMatch(new Overload("pier", came, 12)::equals);
    }
}
