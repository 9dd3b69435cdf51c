package dev.edgecache.service.settlements;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.sets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.networks.NetworkClient;
import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** In the village a task costs 2 at hill, 3 at vale and 8 in the cloud, and a fetch costs 1. */
class PeriodBillsTest extends RunningService {
    private static final Draft PINNED =
            Draft.village().edited("stations/0/pinned=['tiles']; stations/1/pinned=['voice']");
    private static final Draft SWAPPED =
            Draft.village().edited("stations/0/pinned=['voice']; stations/1/pinned=['tiles']");

    @Test
    void aPeriodRunsUnderItsFirstPlanAndPaysForTheFetchesOfAllEvenIfTheyAreDeleted() {
        NetworkClient network = plannedForHourOne();
        JsonNode first = network.get("/current").json().get("id");
        network.put(SWAPPED.edited("services/0/fetchCost=10"));
        network.plan();
        network.record("1 farm tiles 5", "2 farm tiles 5");
        assertThat(new PlanClient(api).delete(first.asString()).status()).isEqualTo(204);

        JsonNode one = settle(network, 1);
        JsonNode two = settle(network, 2);

        assertThat(one.get("settles")).isEqualTo(first);
        assertThat(one.at("/result/totals/edgeCost").asDouble()).isEqualTo(5 * 2);
        assertThat(one.at("/result/totals/fetchOutlay").asDouble()).isEqualTo(1 + 1 + 10 + 1);
        assertThat(one.at("/result/byService").findValuesAsString("fetchCost")).containsExactly("11.0", "2.0");
        assertThat(two.at("/result/totals/edgeCost").asDouble()).isEqualTo(5 * 3);
        assertThat(two.at("/result/totals/fetchOutlay").asDouble()).isZero();
    }

    @Test
    void aPeriodThatBeganUnderAPlanIsSettledUnderItWhateverCameLater() {
        NetworkClient network = NetworkClient.stored(api, PINNED.edited("/periodSeconds=1"));
        network.plan();
        Instant start = Instant.now().plusSeconds(1).truncatedTo(ChronoUnit.SECONDS);
        await().until(() -> Instant.now().isAfter(start.plusSeconds(1)));
        network.put(SWAPPED.edited("/periodSeconds=1"));
        network.change(
                "POST",
                "/demand",
                "{demand: [{time: '" + start.minusSeconds(1) + "', user: 'farm', service: 'tiles', tasks: 1}]}");
        network.plan();
        network.change(
                "POST", "/demand", "{demand: [{time: '" + start + "', user: 'farm', service: 'tiles', tasks: 1}]}");

        assertThat(sets(network.change("POST", "/settlements", "{}").at("/result/baseStations")))
                .isEqualTo("[[tiles],[voice]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"COOPERATIVE", "COALITION_CORE"})
    void whatJoinedAfterThePlanIsBilledEvenIfItHasLeftAgain(String strategy) {
        Draft pinned = PINNED.edited("/strategy='" + strategy + "'");
        NetworkClient network = NetworkClient.stored(api, pinned);
        network.record("0 farm voice 1");
        network.plan();
        network.put(pinned.edited(
                "cloud/unitCost=100; services/2={id: 'news'}; stations/2={id: 'peak', unitCost: 1, capacity: {}, position: {x: 900, y: 0}};"
                        + "users/2={id: 'inn', position: {x: 5, y: 0}}; users/3={id: 'hut', home: 'peak'}"));
        network.record("1 inn tiles 3000", "1 farm news 10", "1 hut tiles 1");
        network.put(pinned);

        JsonNode byService = settle(network, 1).at("/result/byService");

        assertThat(byService.findValuesAsString("tasks")).containsExactly("3001.0", "0.0", "10.0");
        assertThat(byService.at("/2/cloudCost").asDouble()).isEqualTo(10 * 8);
    }

    @Test
    void theStatementHasEachPeriodOnceByItsLatestSettlementAndNamesTheRest() {
        NetworkClient network = plannedForHourOne();
        network.record("1 farm voice 99", "2 mill tiles 4");
        settle(network, 1);
        network.record("1 farm voice 10");
        assertThat(network.get("/statement").json().at("/outdated/0").asString())
                .isEqualTo(hour(1));
        settle(network, 1);
        settle(network, 2);
        network.record("2 mill tiles 4");

        JsonNode statement = network.get("/statement").json();

        assertThat(statement.get("transfers").findValues("amount"))
                .extracting(JsonNode::asDouble)
                .containsExactly(10.0 * 3 - 4 * 2);
        assertThat(List.of(statement.get("from"), statement.get("to"), statement.at("/unsettled/0")))
                .extracting(JsonNode::asString)
                .containsExactly(hour(1), hour(3), hour(0));
        assertThat(statement.get("outdated")).isEmpty();
        assertThat(statement.at("/totals/edgeCost").asDouble()).isEqualTo(10 * 3 + 4 * 2);
        assertThat(statement
                        .get("byService")
                        .valueStream()
                        .mapToDouble(line -> line.get("cost").asDouble())
                        .sum())
                .isCloseTo(statement.at("/totals/cost").asDouble(), within(1e-9));
        assertThat(network.get("/statement", "Accept", "text/csv").text())
                .contains(
                        "total,,,,,,," + hour(1) + "," + hour(3) + ",40,,0,38,0,2,0,0,0", "unsettled,,,,,,," + hour(0));
        String halfPast = hour(1).replace(":00:00", ":30:00");
        assertThat(Stream.of("?to=", "?from=")
                        .map(bound -> network.get("/statement" + bound + halfPast)
                                .json()
                                .get("periods")
                                .asInt()))
                .containsExactly(1, 1);
    }

    @Test
    void aPeriodThatIsSettledByBothRoutesIsBilledOnce() {
        NetworkClient network = plannedForHourOne();
        JsonNode plan = network.get("/current").json().get("id");
        network.record("1 farm voice 10");
        JsonNode recorded = settle(network, 1).get("id");
        JsonNode posted = api.post(
                        PlanClient.path(plan.asString()) + "/settlements",
                        "{\"users\": " + PINNED.root().at("/scenario/users") + "}")
                .json()
                .get("id");

        assertThat(api.post("/v1/statements", "{\"plans\": [" + recorded + "," + posted + "]}")
                        .messages())
                .contains("one period twice");
        assertThat(network.get("/statement").json().findValues("settlement")).containsExactly(recorded);
    }

    @Test
    void aPlanThatIsApprovedAfterItsPeriodWasBilledHasItsFetchesBilledInTheNext() {
        NetworkClient network = plannedForHourOne();
        JsonNode held = heldThroughTwoHours(network);
        settle(network, 1);

        network.change("PUT", "/current", "{plan: " + held.get("id") + "}");
        settle(network, 2);

        assertThat(network.get("/statement").json().at("/totals/fetchOutlay").asDouble())
                .isEqualTo(4);
    }

    @Test
    void aPlanThatIsApprovedWhileItsPeriodIsBeingSettledLosesNoFetch() {
        NetworkClient network = plannedForHourOne();
        JsonNode held = heldThroughTwoHours(network);

        JsonNode queued = network.post("/settlements", "{\"time\": \"" + hour(1) + "\"}", "Prefer", "respond-async")
                .json();
        network.change("PUT", "/current", "{plan: " + held.get("id") + "}");
        api.get(PlanClient.path(queued.get("id").asString()), "Prefer", "wait=100");
        network.get("/statement").json().get("outdated").forEach(start -> settle(network, 1));
        settle(network, 2);

        assertThat(network.get("/statement").json().at("/totals/fetchOutlay").asDouble())
                .isEqualTo(4);
    }

    @Test
    void aPeriodWhoseDemandWasLostStillPaysForItsFetches() {
        NetworkClient network = plannedForHourOne();
        assertThat(network.get("/statement").json().get("unrecorded")).isEmpty();
        assertThat(network.post("/settlements", "{\"time\": \"" + hour(1) + "\"}")
                        .messages())
                .contains("Record it first");
        network.record("3 farm tiles 1");
        assertThat(network.get("/statement").json().get("unrecorded"))
                .extracting(JsonNode::asString)
                .containsExactly(hour(1));

        settle(network, 1);

        JsonNode statement = network.get("/statement").json();
        assertThat(statement.at("/totals/cost").asDouble()).isEqualTo(1 + 1);
        assertThat(statement.get("unrecorded")).isEmpty();
        network.record("1 farm tiles 1");
        assertThat(network.get("/statement").json().at("/outdated/0").asString())
                .isEqualTo(hour(1));
    }

    @Test
    void aBillOutlivesTheDemandThatTheHistoryHasForgotten() {
        NetworkClient network = plannedForHourOne();
        network.record("1 farm tiles 5", "2 farm tiles 1");
        settle(network, 1);
        assertThat(network.send("DELETE", "/demand?to=" + hour(2), "").status()).isEqualTo(204);

        assertThat(network.post("/settlements", "{\"time\": \"" + hour(1) + "\"}")
                        .messages())
                .contains("Record it first");
        assertThat(network.get("/statement").json().at("/totals/cost").asDouble())
                .isEqualTo(5 * 2 + 1 + 1);
    }

    @Test
    void aPeriodThatHasNotEndedIsNotSettled() {
        assertThat(plannedForHourOne()
                        .post("/settlements", "{\"time\": \"" + Instant.now().plusSeconds(60) + "\"}")
                        .messages())
                .contains("has not ended");
    }

    private NetworkClient plannedForHourOne() {
        NetworkClient network = NetworkClient.stored(api, PINNED);
        network.record("0 farm voice 1");
        network.plan();
        return network;
    }

    private static JsonNode settle(NetworkClient network, int hour) {
        JsonNode settlement = network.change("POST", "/settlements", "{time: '" + hour(hour) + "'}");
        assertThat(settlement.get("status").asString()).as("%s", settlement).isEqualTo("SUCCEEDED");
        return settlement;
    }

    private static JsonNode heldThroughTwoHours(NetworkClient network) {
        network.put(SWAPPED.edited("/approval='MANUAL'"));
        JsonNode held = network.plan();
        network.record("1 farm tiles 1", "2 farm tiles 1");
        return held;
    }
}
