package dev.edgecache.service.plans.routes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RoutesTest extends RunningService {
    /** Sending is free, so a task costs 2 at the hill, 3 in the vale and 8 in the cloud. */
    private static final Draft PINNED =
            Draft.village().edited("stations/0/pinned=['tiles']; stations/1/pinned=['voice']");

    @Test
    void cooperatingStationsRunEachOthersTasks() {
        assertThat(lines(api.get(routesOf(PINNED)).json()))
                .containsExactly(
                        "farm hill tiles 7 hill 14",
                        "farm hill voice 2 vale 6",
                        "mill vale tiles 4 hill 8",
                        "mill vale voice 3 vale 9");
    }

    @Test
    void aStationAlonePassesWhatItLacksToTheCloud() {
        assertThat(lines(api.get(routesOf(PINNED.with("/strategy", "'NON_COLLABORATIVE'")))
                        .json()))
                .containsExactly(
                        "farm hill tiles 7 hill 14",
                        "farm hill voice 2 cloud 16",
                        "mill vale tiles 4 cloud 32",
                        "mill vale voice 3 vale 9");
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void theRoutesAddUpToThePlansTotals(Strategy strategy) {
        JsonNode plan = api.post(
                        "/v1/plans",
                        api.get("/v1/samples/paper?strategy=" + strategy).text())
                .json();
        JsonNode totals = plan.at("/result/totals");
        double cost = 0;
        double atTheEdge = 0;
        for (JsonNode route : api.get("/v1/plans/" + plan.get("id").asString() + "/routes?limit=100000")
                .json()
                .get("routes")) {
            cost += route.get("cost").asDouble();
            atTheEdge += route.has("baseStation") ? route.get("computeCost").asDouble() : 0;
        }
        assertThat(cost + totals.get("fetchCost").asDouble())
                .isCloseTo(totals.get("cost").asDouble(), within(1e-6));
        assertThat(atTheEdge).isPositive().isCloseTo(totals.get("edgeCost").asDouble(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "2, 2", "3, 2", "4, 1", "5, 1"})
    void pagesHoldEveryRouteOnceAndTheLastHasNoCursor(int limit, int pages) {
        String path = routesOf(PINNED.edited("users/2={id: 'idle', home: 'hill'}"));
        List<JsonNode> all = new ArrayList<>();
        String cursor = "";
        do {
            all.add(api.get(path + "?limit=" + limit + "&cursor=" + cursor).json());
            cursor = all.get(all.size() - 1).path("nextCursor").asString("");
        } while (!cursor.isEmpty());
        assertThat(all).hasSize(pages);
        assertThat(all.stream().flatMap(page -> lines(page).stream()))
                .containsExactlyElementsOf(lines(api.get(path).json()));
    }

    @Test
    void parametersNarrowTheRoutesAndHeadersDoNot() {
        String path = routesOf(PINNED);
        assertThat(lines(api.get(path + "?home=vale&baseStation=hill").json()))
                .containsExactly("mill vale tiles 4 hill 8");
        assertThat(lines(api.get(path + "?user=farm&service=voice").json()))
                .containsExactly("farm hill voice 2 vale 6");
        assertThat(lines(api.get(path, "User", "farm").json())).hasSize(4);
    }

    @Test
    void theFileHoldsAllRoutesAndLeavesTheCloudBlank() {
        Answer file =
                api.get(routesOf(PINNED.with("/strategy", "'NON_COLLABORATIVE'")) + "?limit=1", "Accept", "text/csv");
        assertThat(file.header("Content-Type")).isEqualTo("text/csv;charset=UTF-8");
        assertThat(file.text()).isEqualTo("""
                user,home,service,tasks,baseStation,cost,computeCost\r
                farm,hill,tiles,7,hill,14,14\r
                farm,hill,voice,2,,16,16\r
                mill,vale,tiles,4,,32,32\r
                mill,vale,voice,3,vale,9,9\r
                """);
    }

    @Test
    void noCellOfTheFileIsAFormulaAndEveryIdCanBeReadBack() {
        List<String> ids =
                List.of("=1+1", "+44", "-x", "@sum", " =1", "＝1", "'quoted", "a,\"b\"", "Zürich Süd", "1e3", "#7");
        String users = ids.stream()
                .map(id -> "{id: \"" + id.replace("\"", "\\\"") + "\", home: 'hill', demand: {tiles: 1}}")
                .collect(joining(",", "[", "]"));
        String file = api.get(routesOf(PINNED.with("/scenario/users", users)), "Accept", "text/csv")
                .text();
        assertThat(CsvReader.builder().ofNamedCsvRecord(file).stream().map(row -> row.getField("user")))
                .containsExactly(
                        "'=1+1",
                        "'+44",
                        "'-x",
                        "'@sum",
                        "' =1",
                        "'＝1",
                        "''quoted",
                        "a,\"b\"",
                        "Zürich Süd",
                        "1e3",
                        "#7");
    }

    @ParameterizedTest
    @CsvSource({
        "limit=0, 400, limit is 0",
        "limit=100001, 400, 1 to 100000",
        "cursor=next, 400, cursor is 'next'",
        "cursor=-1-0, 400, cursor",
        "baseStation=moor, 422, baseStation is 'moor'",
        "user=hill, 422, no such user"
    })
    void aBadParameterIsNamed(String query, int status, String message) {
        Answer answer = api.get(routesOf(PINNED) + "?" + query);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.messages()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/csv"})
    void anUnknownPlanIsAProblemDocumentInEitherFormat(String accept) {
        assertThat(api.get("/v1/plans/nothing/routes", "Accept", accept).messages())
                .contains("no plan 'nothing'");
    }

    @Test
    void aClientThatTakesAnythingGetsJson() {
        assertThat(api.get(routesOf(PINNED), "Accept", "*/*").header("Content-Type"))
                .startsWith("application/json");
    }

    private String routesOf(Draft request) {
        Answer plan = api.post("/v1/plans", request);
        assertThat(plan.status()).as("%s", plan).isEqualTo(201);
        return plan.header("Location") + "/routes";
    }

    private static List<String> lines(JsonNode page) {
        return page.get("routes")
                .valueStream()
                .map(route -> String.join(
                        " ",
                        route.get("user").asString(),
                        route.get("home").asString(),
                        route.get("service").asString(),
                        Wording.number(route.get("tasks").asDouble()),
                        route.path("baseStation").asString("cloud"),
                        Wording.number(route.get("cost").asDouble())))
                .toList();
    }
}
