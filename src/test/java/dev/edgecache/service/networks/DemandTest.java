package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.rows;
import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.plans.Requests;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DemandTest extends RunningService {
    private NetworkClient network;

    @BeforeEach
    void store() {
        network = stored(api, Draft.village());
    }

    @Test
    void rowsOfOneBodyAddUpAndALaterBodyReplacesThem() {
        assertThat(network.record("0 farm tiles 1", "0 farm tiles 2", "0 mill voice 4", "2 farm tiles 8")
                        .get("recorded")
                        .asInt())
                .isEqualTo(4);
        assertThat(network.history("")).containsExactly("0 farm tiles 3", "0 mill voice 4", "2 farm tiles 8");

        network.record("0 farm tiles 5", "0 farm voice 0");

        assertThat(network.history("?to=" + hour(2)))
                .containsExactly("0 farm tiles 5", "0 mill voice 4", "0 farm voice 0");
        assertThat(network.history("?from=2024-03-04T14:00:00+01:00")).containsExactly("2 farm tiles 8");
        assertThat(network.history("?user=mill")).containsExactly("0 mill voice 4");
        assertThat(network.get("").json().get("history"))
                .isEqualTo(Draft.of("{from: '" + hour(0) + "', to: '" + hour(3) + "', periods: 2}")
                        .root());
    }

    @Test
    void unknownIdsAndNaNAreSkippedAndCounted() {
        JsonNode receipt = network.record(
                "0 farm tiles 1",
                "1 frm tiles 1",
                "1 barn tiles 1",
                "1 farm fax 1",
                "1 farm voice NaN",
                "1 mill voice \"NaN\"");

        assertThat(receipt.get("recorded").asInt()).isOne();
        assertThat(receipt.get("warnings")
                        .valueStream()
                        .map(warning -> warning.get("code").asString() + " " + warning.get("count")))
                .containsExactly("UNKNOWN_USER 2", "UNKNOWN_SERVICE 1", "NOT_A_NUMBER 2");
        assertThat(receipt.at("/warnings/0/message").asString()).contains("Did you mean 'farm'?");
        assertThat(network.history("")).containsExactly("0 farm tiles 1");
    }

    @Test
    void aBodyWithAFaultRecordsNothing() {
        String body = rows("0 farm tiles 1", "1 farm tiles -1", "2 farm tiles 1", "3 farm tiles true")
                .replace(hour(2), "noon");

        assertThat(network.post("/demand", body).pointers())
                .containsExactly("/demand/1/tasks", "/demand/2/time", "/demand/3/tasks");
        assertThat(network.post("/demand", "[]").status()).isEqualTo(422);
        assertThat(network.post("/demand", rows("0 farm tiles 1") + "x").status())
                .isEqualTo(400);
        assertThat(network.history("")).isEmpty();
    }

    @Test
    void aPrometheusSampleBelongsToThePeriodThatEndsAtOrAfterIt() {
        long one = NetworkClient.NOON.getEpochSecond() + 3600;
        String answer = Draft.of(
                        "{status: 'success', data: {resultType: 'matrix', result: [{metric: {site: 'farm', app: 'tiles'}, values: [["
                                + one + ", '3'], [" + (one + 1) + ", '4']]}]}}")
                .toString();

        network.post("/demand?userLabel=site&serviceLabel=app", answer);

        assertThat(network.history("")).containsExactly("0 farm tiles 3", "1 farm tiles 4");
        Answer twoInOnePeriod = network.post(
                "/demand?userLabel=site&serviceLabel=app",
                answer.replace(Long.toString(one + 1), Long.toString(one - 60)));
        assertThat(twoInOnePeriod.json().findValuesAsString("code")).containsExactly("SAMPLES_ADDED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/csv"})
    void theHistoryCanBePostedAgain(String type) {
        Draft odd = Draft.village().edited("users/0/id='=1,2'; users/1/id='007'");
        NetworkClient from = stored(api, odd);
        NetworkClient to = stored(api, odd);
        from.record("0 =1,2 tiles 1.125", "1 007 voice 1e-7", "1 007 tiles 12345678");

        Answer posted = to.post("/demand", from.get("/demand", "Accept", type).text(), "Content-Type", type);

        assertThat(posted.json().get("warnings")).as("%s", posted).isEmpty();
        assertThat(to.history("")).hasSize(3).isEqualTo(from.history(""));
    }

    @Test
    void aUserKeepsTheScenariosDemandOnlyUntilItHasAHistory() {
        assertThat(network.get("/forecast").json().get("method").asString()).isEqualTo("SCENARIO");

        network.record("0 farm voice 5");
        JsonNode forecast = network.get("/forecast").json();
        assertThat(forecast.get("periodStart").asString()).isEqualTo(hour(1));
        assertThat(forecast.get("users"))
                .isEqualTo(
                        Draft.of("[{id: 'farm', demand: {voice: 5.0}}, {id: 'mill', demand: {tiles: 4.0, voice: 3.0}}]")
                                .root());

        // Ten weeks on, farm's row is too old to be read.
        network.record("1680 mill tiles 2", "1681 mill tiles 6");
        forecast = network.get("/forecast?past=5").json();
        assertThat(forecast.at("/users/0/demand")).isEmpty();
        assertThat(forecast.get("past"))
                .isEqualTo(Draft.of("[{periodStart: '" + hour(1680) + "', tasks: 2.0}, {periodStart: '" + hour(1681)
                                + "', tasks: 6.0, forecastTasks: 2.0}]")
                        .root());
    }

    @Test
    void aHistoryOutlastsUsersWhoLeaveTheScenario() {
        network.record("0 farm voice 5", "0 mill tiles 2");
        network.put(Draft.village().edited("users/0/id='barn'"));

        assertThat(network.get("/forecast").json().get("users").findValuesAsString("id"))
                .containsExactly("barn", "mill");
        assertThat(network.plan().at("/result/totals/edgeWorkload").asDouble()).isEqualTo(7 + 2 + 2);
        assertThat(network.history("")).hasSize(2);
    }

    @Test
    void aMistypedYearIsWarnedOfAndCanBeTakenBack() {
        network.record("0 farm tiles 1");
        String now = Long.toString(
                Duration.between(NetworkClient.NOON, Instant.now()).toHours());
        network.record(now + " farm tiles 2");
        assertThat(network.record("0 farm tiles 1").findValuesAsString("code"))
                .as("over 400 days old")
                .containsExactly("HISTORY_LIMIT");

        assertThat(network.record("9000000 farm tiles 3").findValuesAsString("code"))
                .containsExactly("DEMAND_IN_THE_FUTURE");
        network.send("DELETE", "/demand?from=" + hour(9_000_000), "");

        assertThat(network.history("")).containsExactly(now + " farm tiles 2");
    }

    @Test
    void aUserWhoseRowsAreAllDeletedOrOfServicesThatAreGoneHasNoHistory() {
        network.record("0 farm tiles 5");
        network.record("1 mill tiles 1");
        network.send("DELETE", "/demand?from=" + hour(1), "");
        network.put(
                Draft.village().edited("services/0/id='maps'; users/0/demand={voice: 2}; users/1/demand={maps: 4}"));

        assertThat(network.get("/forecast").json().get("users"))
                .isEqualTo(Draft.of("[{id: 'farm', demand: {voice: 2.0}}, {id: 'mill', demand: {maps: 4.0}}]")
                        .root());
    }

    @Test
    void aPlanSaysIfItsPeriodIsOverOrFarOffOrHasNoDemand() {
        network.record("0 farm tiles 0", "0 mill tiles 0");
        assertThat(network.plan().findValuesAsString("code")).contains("STALE_HISTORY", "NOTHING_FORECAST");

        network.record("9000000 farm tiles 3");
        assertThat(network.plan().findValuesAsString("code"))
                .contains("DEMAND_IN_THE_FUTURE")
                .doesNotContain("NOTHING_FORECAST");
    }

    @Test
    void aHistoryOfMoreSeriesThanTheHeapHoldsIsReadInPart(@TempDir Path folder) {
        Draft town = Requests.city(10);
        try (var service = new Replica(folder, "planner.limits.heap=12MB")) {
            NetworkClient wide = stored(service.api, town);
            List<String> users = town.root().at("/scenario/users").findValuesAsString("id");
            List<String> services = town.root().at("/scenario/services").findValuesAsString("id");
            for (int hour = 0; hour < 10; hour++) {
                String time = hour + " ";
                wide.record(users.subList(20 * hour, 20 * hour + 20).stream()
                        .flatMap(user -> services.stream().map(id -> time + user + " " + id + " 1"))
                        .toArray(String[]::new));
            }

            assertThat(wide.get("/forecast").json().findValuesAsString("code")).contains("HISTORY_NOT_ALL_READ");
        }
    }
}
