package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.planning.Drafts;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HeadroomTest extends RunningService {
    private static final int HOURS = 120;
    private static final Draft COAST = Drafts.coast().edited("stations/0/maxWorkload=80");

    @Test
    void aPlanLeavesRoomForItsErrorsAndItsSettlementsUseTheWholeLimit() {
        NetworkClient network = noisy(COAST);

        JsonNode plan = network.plan();
        network.record(HOURS + " port maps 200");

        // The pier's share errs by a tenth, so it can take 80 / (1 + 1.7 / 10) = 68.
        JsonNode pier = plan.at("/result/baseStations/0");
        assertThat(pier.get("workload").asDouble()).isBetween(62.0, 72.0);
        JsonNode ofPeriod = network.change("POST", "/settlements", "{}");
        JsonNode ofPlan = api.send(
                        "POST",
                        "/v1/plans/" + plan.get("id").asString() + "/settlements",
                        Draft.of("{users: ["
                                        + COAST.edited("users/0/demand/maps=200")
                                                .root()
                                                .at("/scenario/users/0") + "]}")
                                .bytes())
                .json();
        for (JsonNode settlement : new JsonNode[] {ofPeriod, ofPlan}) {
            assertThat(settlement.at("/result/baseStations/0/workload").asDouble())
                    .isCloseTo(80, within(1e-6));
            assertThat(settlement.at("/result/overload/0/baseStation").asString())
                    .isEqualTo("pier");
            assertThat(settlement.at("/result/overload/0/workload").asDouble()).isBetween(1.8 * 62, 2.2 * 72);
        }
    }

    @Test
    void aReplayShowsTheOverloadThatHeadroomPrevents() {
        String lastHalf = "{from: '" + hour(HOURS / 2) + "'}";

        JsonNode without = noisy(COAST.edited("stations/0/headroom=0")).change("POST", "/replays", lastHalf);
        JsonNode with = noisy(COAST).change("POST", "/replays", lastHalf);

        // A station that is planned full is over its limit in about every other hour.
        assertThat(without.at("/result/policies/0/overloadedStationPeriods").asInt())
                .isBetween(20, 40);
        assertThat(with.at("/result/policies/0/overloadedStationPeriods").asInt())
                .isLessThan(6);
    }

    @Test
    void headroomIsAShare() {
        assertThat(new NetworkClient(api, "roomy", List.of())
                        .put(COAST.edited("stations/0/headroom=20"))
                        .pointers())
                .containsExactly("/scenario/baseStations/0/headroom");
    }

    /** 100 tasks an hour, give or take 10. */
    private NetworkClient noisy(Draft draft) {
        NetworkClient network = stored(api, draft);
        var random = new Random(1);
        network.record(IntStream.range(0, HOURS)
                .mapToObj(hour -> hour + " port maps " + Math.round(100 + 10 * random.nextGaussian()))
                .toArray(String[]::new));
        return network;
    }
}
