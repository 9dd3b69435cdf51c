package dev.edgecache.service.whatifs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.planning.Drafts;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class WhatIfsTest extends RunningService {
    private String whatIfsOfAPlan() {
        return "/v1/plans/"
                + api.post("/v1/plans", Drafts.coast()).json().get("id").asString() + "/what-ifs";
    }

    @Test
    void aWhatIfIsAJobThatOutlivesItsPlanAndIsNoPlan() {
        String route = whatIfsOfAPlan();

        Answer made =
                api.post(route, Draft.of("{each: 'STATION', cases: [{demandFactor: 2}]}"), "Idempotency-Key", route);

        String id = made.json().get("id").asString();
        assertThat(made.header("Location")).isEqualTo("/v1/what-ifs/" + id);
        assertThat(made.json().at("/result/cases/0/case"))
                .isEqualTo(Draft.of("{down: ['pier']}").root());
        assertThat(made.json().at("/result/cases").findValues("cost").stream().map(JsonNode::asDouble))
                .containsExactly(100.0, 21.0, 11.0, 11.0);
        assertThat(api.post(route, Draft.of("{each: 'STATION', cases: [{demandFactor: 2}]}"), "Idempotency-Key", route)
                        .json())
                .isEqualTo(made.json());
        assertThat(api.get("/v1/plans/" + id).status()).isEqualTo(404);
        assertThat(api.get("/v1/what-ifs/" + made.json().get("plan").asString()).status())
                .isEqualTo(404);
        assertThat(api.send("DELETE", route.replace("/what-ifs", ""), new byte[0])
                        .status())
                .isEqualTo(204);
        assertThat(api.post(made.header("Location") + "/stop", "").json()).isEqualTo(made.json());
        assertThat(api.send("DELETE", made.header("Location"), new byte[0]).status())
                .isEqualTo(204);
        assertThat(api.get(made.header("Location")).status()).isEqualTo(404);
    }

    @Test
    void theWorthOfAPurchaseDoesNotDependOnTheSeed() {
        ObjectNode fleet = (ObjectNode) api.get("/v1/samples/fleet?layers=false&rules=false&baseStations=12")
                .json();
        fleet.putObject("options").put("sweeps", 300);
        String route = "/v1/plans/"
                + api.post("/v1/plans", fleet.toString()).json().get("id").asString() + "/what-ifs";

        List<JsonNode> results = Stream.of(1, 2)
                .map(seed ->
                        Draft.of("{each: 'STATION', add: {diskGb: 1}, options: {sweeps: 600, seed: " + seed + "}}"))
                .map(asked -> api.post(route, asked).json().get("result"))
                .toList();

        JsonNode first = results.get(0);
        assertThat(first.at("/cases/11/replanned/cost").asDouble())
                .isLessThan(first.at("/replannedBase/cost").asDouble());
        assertThat(results.get(1)).isEqualTo(first);
    }

    @Test
    void aNetworkIsAskedAboutAsItStandsNow() {
        String network = "/v1/networks/what-if-coast";
        api.send(
                "PUT",
                network,
                Drafts.coast()
                        .edited("horizonPeriods=1; stations/1/pinned=['maps']; stations/0/pinned=['maps']")
                        .bytes());
        assertThat(api.post(network + "/current/what-ifs", Draft.of("{each: 'ZONE'}"))
                        .status())
                .isEqualTo(404);
        api.post(network + "/plans", "");
        api.send("PATCH", network + "/stations/pier", "{\"available\": false}".getBytes(UTF_8));

        JsonNode result = api.post(network + "/current/what-ifs", Draft.of("{each: 'STATION'}"))
                .json()
                .get("result");

        assertThat(result.at("/base/cost").asDouble()).isEqualTo(21);
        assertThat(result.at("/cases/0/case/down/0").asString()).isEqualTo("dune");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                           | /cases                | no case
            {cases: [{down: ['peir', 'cape']}]}          | /cases/0/down/0       | 'pier'
            {cases: [{}, {downZones: ['West']}]}         | /cases/1/downZones/0  | Did you mean 'west'
            {cases: [{demandFactor: -1}]}                | /cases/0/demandFactor | -1
            {cases: [{at: ['pier']}]}                    | /cases/0/at           | adds nothing
            {cases: [{add: {slots: -1}}]}                | /cases/0/add/slots    | 0 or more
            {each: 'ZONE', add: {maxWorkload: 1}}        | /add/maxWorkload      | no station limits
            {each: 'STATION', add: {}}                   | /add                  | is empty
            {cases: [{add: {slots: 1}, at: []}]}         | /cases/0/at           | is empty
            {add: {slots: 1}}                            | /add                  | each
            {each: 'ZONE', options: {timeLimitMs: 0}}    | /options/timeLimitMs  | 1 to
            """)
    void aFaultyCaseIsRefused(String body, String pointer, String words) {
        Answer answer = api.post(whatIfsOfAPlan(), Draft.of(body));

        assertThat(answer.status()).as("%s", answer).isEqualTo(422);
        assertThat(answer.pointers()).containsExactly(pointer);
        assertThat(answer.messages()).contains(words);
    }

    @Test
    void theNumberOfCasesHasALimit() {
        Answer answer = api.post(whatIfsOfAPlan(), Draft.of("{each: 'ZONE', cases: [{}" + ", {}".repeat(9_998) + "]}"));

        assertThat(answer.messages()).contains("10001 cases", "10000");
    }
}
