package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.rows;
import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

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
        assertThat(network.get("/demand/periods")
                        .json()
                        .get("periods")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactly(hour(0), hour(2));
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
    void aBodyOfWhichNothingCanBeRecordedIsRefused() {
        assertThat(network.post("/demand", rows("0 frm tiles 1", "0 barn tiles 1"))
                        .messages())
                .contains("Nothing was recorded", "'frm', 'barn'");
        assertThat(network.post("/demand", rows()).status()).isEqualTo(422);
        assertThat(network.post("/demand", rows("0 farm tiles null")).status()).isEqualTo(422);
    }

    @Test
    void aDryRunGivesTheSameAnswerAndRecordsNothing() {
        network.record("0 farm tiles 1");
        String body = rows("0 farm tiles 2", "3 mill voice 4", "3 barn fax 1");

        JsonNode preview = network.post("/demand?dryRun=true", body).json();

        assertThat(network.history("")).containsExactly("0 farm tiles 1");
        assertThat(network.post("/demand", body).json()).isEqualTo(preview);
        assertThat(((ObjectNode) preview).without("warnings"))
                .isEqualTo(Draft.of("{recorded: 2, replaced: 1, tasks: 6.0, periods: {from: '" + hour(0) + "', to: '"
                                + hour(4) + "', count: 2}, unknownUsers: ['barn'], unknownServices: ['fax']}")
                        .root());
    }

    @Test
    void localDaysOnADailyNetworkAreAllKeptAndARetryReplaces() {
        NetworkClient daily = stored(api, Draft.village().edited("/periodSeconds=86400"));
        // A day at +01:00 begins 11 hours after noon in UTC.
        for (int day : new int[] {0, 1, 0, 1}) {
            daily.record(IntStream.range(0, 24)
                    .mapToObj(hour -> (11 + 24 * day + hour) + " farm tiles 10")
                    .toArray(String[]::new));
        }

        assertThat(daily.history("")).containsExactly("-12 farm tiles 10", "12 farm tiles 240", "36 farm tiles 230");

        daily.record("59 farm tiles 7");
        daily.record("59 farm tiles 8");
        assertThat(daily.history("")).endsWith("36 farm tiles 238");
        daily.post("/demand", daily.get("/demand?from=" + hour(36)).text());
        assertThat(daily.history("")).endsWith("36 farm tiles 238");
    }

    @Test
    void statedDemandReplacesItsForecastInOnePlan() {
        network.record("0 farm tiles 5", "0 farm voice 1", "0 mill tiles 2");
        String launch =
                Draft.of("{users: [{id: 'farm', demand: {tiles: 100}}]}").toString();

        JsonNode totals =
                network.post("/plans", launch, "Prefer", "wait=100").json().at("/result/totals");

        assertThat(totals.get("edgeWorkload").asDouble()
                        + totals.get("cloudWorkload").asDouble())
                .isEqualTo(100 + 1 + 2);
        assertThat(network.get("/forecast").json().at("/users/0/demand/tiles").asDouble())
                .isEqualTo(5);
        assertThat(network.post("/plans", launch.replace("farm", "barn").replace("tiles", "fax"))
                        .pointers())
                .containsExactly("/users/0/id", "/users/0/demand/fax");
    }

    @Test
    void daysAreNotTakenForHours() {
        String days = rows("12 farm tiles 48", "36 farm tiles 48", "60 farm tiles 48");

        assertThat(network.post("/demand", days).messages()).contains("windowSeconds");
        network.post("/demand?windowSeconds=86400", days);

        assertThat(network.history("")).hasSize(72).allMatch(row -> row.endsWith(" 2"));
    }

    @Test
    void onADailyNetworkALocalDateKeepsItsDayAcrossSummerTime() {
        NetworkClient daily = stored(api, Draft.village().edited("/periodSeconds=86400; /timeZone='Europe/London'"));

        daily.post("/demand", "time,user,service,tasks\n2024-03-31,farm,tiles,1\n2024-04-01,farm,tiles,2\n");

        assertThat(daily.history("")).containsExactly("636 farm tiles 1", "660 farm tiles 2");
    }

    @Test
    void anUnknownValueDoesNotReplaceAKnownOne() {
        network.record("0 farm tiles 5");
        network.record("0 farm tiles null", "0 mill tiles 1");

        assertThat(network.history("")).containsExactly("0 farm tiles 5", "0 mill tiles 1");
    }

    @Test
    void aStationsIdStandsForItsUserAndATimeWithoutOffsetIsLocal() {
        NetworkClient sites = stored(api, Draft.village().edited("users/0/id='station:a'; /timeZone='Asia/Tokyo'"));

        sites.post("/demand", rows("9 a tiles 5").replace("Z\"", "\""));

        assertThat(sites.history("")).containsExactly("0 station:a tiles 5");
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
                .isEqualTo(Draft.of(
                                "[{id: 'farm', demand: {voice: 5.0, tiles: 7.0}}, {id: 'mill', demand: {tiles: 4.0, voice: 3.0}}]")
                        .root());

        // Ten weeks on, farm's row is too old to be read.
        network.record(IntStream.range(1680, 1900)
                .mapToObj(hour -> hour + " mill tiles 2")
                .toArray(String[]::new));
        forecast = network.get("/forecast?past=1&periods=24").json();
        assertThat(forecast.at("/users/0/demand").has("voice")).isFalse();
        assertThat(forecast.get("past"))
                .isEqualTo(Draft.of("[{periodStart: '" + hour(1899) + "', tasks: 2.0, forecastTasks: 2.0}]")
                        .root());
        assertThat(forecast.get("periods")).hasSize(24);
        assertThat(forecast.at("/periods/23/periodStart").asString()).isEqualTo(hour(1923));
        assertThat(forecast.at("/periods/23/users")).isEqualTo(forecast.get("users"));
    }

    @Test
    void theTimeThatAServiceWasOutOfTheScenarioIsUnknown() {
        network.record("0 farm tiles 50", "0 farm voice 90");
        network.put(Draft.village().edited("services/0/id='maps'; users/0/demand={}; users/1/demand={}"));
        network.record("1 farm voice 90");
        network.record(
                IntStream.range(2, 60).mapToObj(hour -> hour + " farm voice 90").toArray(String[]::new));
        network.put(Draft.village());

        assertThat(network.get("/forecast").json().at("/users/0/demand/tiles").asDouble())
                .isEqualTo(50);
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
    void aWrongDateCostsNoHistory() {
        long yesterday = Duration.between(NetworkClient.NOON, Instant.now()).toHours() - 24;
        network.record("-8760 farm tiles 3");
        network.record("0 farm tiles 3");
        network.record(yesterday + " farm tiles 2");
        assertThat(network.post("/demand", rows("1 farm tiles 1", "9000000 farm tiles 3"))
                        .messages())
                .contains("has not begun");
        assertThat(network.history("")).hasSize(3);

        network.send("DELETE", "/demand?from=" + hour(yesterday), "");
        network.send("DELETE", "/demand?to=" + hour(0), "");

        assertThat(network.history("")).containsExactly("0 farm tiles 3");
        assertThat(network.get("/forecast").json().at("/users/0/demand/tiles").asDouble())
                .isEqualTo(3);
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
    void aTableWithALongerStepIsRefusedUntilItSaysWhatARowCounts() {
        NetworkClient stepped = NetworkClient.stored(api, Draft.village());
        String table = "time,user,service,tasks\n"
                + IntStream.of(0, 6, 12, 18)
                        .mapToObj(hour -> NetworkClient.hour(hour) + ",farm,tiles,600\n")
                        .collect(Collectors.joining());

        assertThat(stepped.post("/demand", table).messages()).contains("21600 s apart", "windowSeconds");
        assertThat(stepped.post("/demand?windowSeconds=21600", table).status()).isEqualTo(200);
        assertThat(stepped.history("")).hasSize(24).allMatch(row -> row.endsWith(" 100"));
    }

    @Test
    void aPlanSaysIfItsPeriodIsOverOrHasNoDemand() {
        network.record("0 farm tiles 0", "0 mill voice 0");
        assertThat(network.plan().findValuesAsString("code")).contains("STALE_HISTORY", "NOTHING_FORECAST");
    }
}
