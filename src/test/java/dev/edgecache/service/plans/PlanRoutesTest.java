package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static dev.edgecache.service.plans.PlanClient.inBackground;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PlanRoutesTest extends RunningService {
    private PlanClient plans;

    @BeforeEach
    void wrap() {
        plans = new PlanClient(api);
    }

    @Test
    void aPlanThatEndsInTimeIs201AndCanBeReadAgain() {
        Answer created = api.post(PLANS, Draft.village());

        assertThat(created.status()).isEqualTo(201);
        // hill runs 11 tiles for 6 less each than the cloud, and vale 5 voices for 5 less; each fetch costs 1.
        assertThat(created.json().at("/result/totals/saving").asDouble()).isCloseTo(66 + 25 - 2, within(1e-6));
        assertThat(api.get(created.header("Location")).json()).isEqualTo(created.json());
    }

    @ParameterizedTest
    @ValueSource(strings = {"respond-async", "wait=1"})
    void aPlanThatOutlastsTheWaitIs202(String prefer) {
        Answer accepted = api.post(PLANS, Requests.endless(), "Prefer", prefer);
        String id = accepted.json().get("id").asString();
        plans.delete(id);

        assertThat(accepted.status()).isEqualTo(202);
        assertThat(accepted.header("Location")).isEqualTo(path(id));
        assertThat(accepted.json().has("result")).isFalse();
    }

    @Test
    void aStoppedPlanSucceedsWithItsBestSoFarAndStaysSo() {
        String id = plans.start(Requests.endless());
        eventually(() ->
                assertThat(plans.get(id).at("/progress/bestCost").asDouble(0)).isPositive());

        Answer stopped = plans.stop(id);

        assertThat(stopped.status()).isEqualTo(200);
        assertThat(stopped.json().at("/result/search/stoppedBy").asString()).isEqualTo("STOPPED");
        assertThat(stopped.json().at("/result/totals/saving").asDouble()).isPositive();
        assertThat(plans.stop(id).json()).isEqualTo(stopped.json());
    }

    @Test
    void deletingFreesTheWorkerAndTellsThoseWhoWait() {
        String id = plans.start(Requests.endless());
        var events = plans.watch(id);
        var waiting = plans.whileWaiting(() -> api.get(path(id), "Prefer", "wait=100"));

        assertThat(plans.delete(id).status()).isEqualTo(204);

        assertThat(waiting.join().status()).isEqualTo(404);
        assertThat(events.join()).endsWith("event:deleted\ndata: {\"id\":\"" + id + "\"}\n\n");
        assertThat(plans.delete(id).status()).isEqualTo(404);
        eventually(() -> assertThat(plans.metric("planner_workers_busy")).isZero());
    }

    @Test
    void eventsEndWithTheFinalStatusAlsoIfItHadEndedBefore() {
        String id = plans.start(Requests.endless());
        var events = plans.watch(id);
        plans.stop(id);

        String late =
                api.get(path(id) + "/events", "Accept", "text/event-stream").text();

        assertThat(late)
                .startsWith("event:end\ndata:")
                .contains("\"SUCCEEDED\"")
                .doesNotContain("\"result\"");
        assertThat(events.join())
                .startsWith("event:progress\ndata:")
                .contains("\"RUNNING\"")
                .endsWith(late);
    }

    @Test
    void theStoredRequestCanBePostedAgainForTheSameResult() {
        JsonNode first =
                plans.solve(Requests.paper(3).edited("/strategy='coalition_plain'; /name='Zürich \"Süd\" 😀'"));

        JsonNode second = plans.solve(
                new Draft(api.get(path(first.get("id").asString()) + "/request").json()));

        assertThat(second.get("name").asString()).isEqualTo("Zürich \"Süd\" 😀");
        assertThat(second.at("/result/baseStations")).isNotEmpty().isEqualTo(first.at("/result/baseStations"));
    }

    @Test
    void oneKeyGivesOnePlanEvenInARaceAndOnlyForOneRequest() {
        Draft request = Draft.village().edited("/name='raced'");
        var racers = Stream.generate(() -> inBackground(() -> api.post(PLANS, request, "Idempotency-Key", "period 7")))
                .limit(8)
                .toList();
        List<JsonNode> answers =
                racers.stream().map(racer -> racer.join().json()).distinct().toList();

        Answer respaced = api.post(
                PLANS,
                request.edited("users/0/demand={voice: 2, tiles: 7}").root().toPrettyString(),
                "Idempotency-Key",
                "period 7");
        Answer other = api.post(PLANS, request.edited("/options/seed=2"), "Idempotency-Key", "period 7");

        assertThat(answers).containsExactly(respaced.json());
        assertThat(other.status()).isEqualTo(422);
        assertThat(other.messages())
                .contains("'period 7'", respaced.json().get("id").asString());
        assertThat(api.get(PLANS + "?name=raced").json().get("plans")).hasSize(1);
    }

    @Test
    void aRefusedRequestLeavesNeitherAPlanNorItsKey() {
        Draft request = Draft.village().edited("/name='refused'");

        assertThat(api.post(PLANS, request.edited("stations/0/unitCost=-1"), "Idempotency-Key", "again")
                        .status())
                .isEqualTo(422);
        assertThat(api.post(PLANS, request, "Idempotency-Key", "k".repeat(256)).status())
                .isEqualTo(400);

        assertThat(api.get(PLANS + "?name=refused").json().get("plans")).isEmpty();
        assertThat(api.post(PLANS, request, "Idempotency-Key", "again").status())
                .isEqualTo(201);
    }

    @Test
    void pagesListPlansNewestFirstWithoutResults() {
        List<String> ids = Stream.generate(() -> plans.solve(Draft.village().edited("/name='a&b'"))
                        .get("id")
                        .asString())
                .limit(3)
                .toList();
        String query = PLANS + "?name=a%26b&status=succeeded&limit=2";

        JsonNode first = api.get(query).json();
        JsonNode second =
                api.get(query + "&cursor=" + first.get("nextCursor").asString()).json();

        assertThat(first.findValuesAsString("id")).containsExactly(ids.get(2), ids.get(1));
        assertThat(second.findValuesAsString("id")).containsExactly(ids.get(0));
        assertThat(second.has("nextCursor")).isFalse();
        assertThat(api.get(PLANS + "?name=a%26b&status=FAILED").json().get("plans"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "?limit=0, 400, 1 to 1000",
        "?status=done, 400, SUCCEEDED",
        "?cursor=x, 400, nextCursor",
        "/nothing, 404, no plan 'nothing'",
        "/nothing/request, 404, no plan",
        "/nothing/events, 404, no plan"
    })
    void aWrongQueryIsToldWhatToChange(String rest, int status, String words) {
        Answer answer = api.get(PLANS + rest, "Accept", rest.endsWith("events") ? "text/event-stream" : "*/*");

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.messages()).contains(words);
    }
}
