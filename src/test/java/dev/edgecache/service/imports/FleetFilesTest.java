package dev.edgecache.service.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.RunningService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A fleet with no radio: limits, a matrix of latencies and shared layers. */
class FleetFilesTest extends RunningService {
    private static final Form SITES = Form.of("id,tasks\n1,4\n2,4");

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "from,to,latencyMs~1,2,2~2,1,1.5",
                "user,baseStation,RTT (s)~station:1,2,0.002~2,1,0.0015",
                ",1,2~1,-,2~2,1.5,",
                "Round trips~Site ID;2;1~1;2;0~2;0;1,5"
            })
    void aListAndAMatrixGiveTheSameLinks(String file) {
        JsonNode answer = imported(SITES.with("links", file.replace('~', '\n')));

        assertThat(links(answer))
                .containsExactlyInAnyOrder("station:1>1 0.0", "station:1>2 2.0", "station:2>1 1.5", "station:2>2 0.0");
        assertThat(answer.get("warnings").findValuesAsString("code")).isSubsetOf("TITLE_SKIPPED");
    }

    @Test
    void halfAMatrixIsWarnedOfOrMirrored() {
        Form half = SITES.with("links", "from,1,2\n1,0,3");

        assertThat(imported(half).get("warnings").findValuesAsString("code")).contains("LINKS_ONE_WAY");
        assertThat(links(imported(half.defaults("/links={bothWays: true}")))).contains("station:2>1 3.0");
    }

    @Test
    void aUserNeedsOnlyItsLinks() {
        JsonNode answer = imported(Form.of("id\nhill")
                .with("users", "id,tasks\nfarm,4")
                .with("links", "user,station,bandwidth_mbps,latency\nfarm,hill,20,3"));

        assertThat(answer.at("/scenario/users/0/links").toString())
                .isEqualTo("[{\"baseStation\":\"hill\",\"rateBps\":2.0E7,\"latencyMs\":3.0}]");
    }

    @Test
    void limitsComeFromColumnsOrDefaults() {
        JsonNode scenario = imported(
                        Form.of("id,max workload\nhill,7\nvale,")
                                .with(
                                        "services",
                                        "id,latencyCost,Max latency (s),late_cost,holdCost\ntiles,0.5,0.02,3,4")
                                .defaults(
                                        "/baseStations/maxWorkload=9; /services={holdCost: 1}; /cloud/latencyMs=40; /maxFetchOutlay=5; /replicas=[{service: 'voice', min: 1}]"))
                .get("scenario");

        assertThat(scenario.findValuesAsString("maxWorkload")).containsExactly("7.0", "9.0");
        assertThat(scenario.findValuesAsString("holdCost")).containsExactly("4.0", "1.0");
        assertThat(Stream.of("latencyCost", "maxLatencyMs", "lateCost", "latencyMs", "maxFetchOutlay", "min")
                        .map(field -> scenario.findValue(field).asDouble()))
                .containsExactly(0.5, 20.0, 3.0, 40.0, 5.0, 1.0);
    }

    @Test
    void twoServicesFitBecauseTheyShareALayer() {
        JsonNode scenario = imported(
                        Form.of("id,tasks\nhill,4")
                                .with(
                                        "layers",
                                        "image,digest,bytes\ntiles:1,base,3e9\ntiles:1,map,1e9\ntiles:1,map,1e9\nvoice,base,\nvoice,codec,1e9")
                                .defaults(
                                        "/baseStations/capacity={diskGb: 5}; /catalogue/0/image='tiles:1'; /columns/layers={'size.diskGb': 'bytes'}"))
                .get("scenario");
        JsonNode station =
                api.post("/v1/plans", "{\"scenario\": " + scenario + "}").json().at("/result/baseStations/0");

        assertThat(scenario.at("/services/0/layers").toString()).isEqualTo("[\"base\",\"map\"]");
        assertThat(station.get("cached")).hasSize(2);
        assertThat(station.at("/used/diskGb").asDouble()).isEqualTo(3 + 1 + 1);
    }

    private static List<String> links(JsonNode answer) {
        List<String> links = new ArrayList<>();
        for (JsonNode user : answer.at("/scenario/users")) {
            user.path("links")
                    .forEach(link -> links.add(user.get("id").asString() + ">"
                            + link.get("baseStation").asString() + " " + link.get("latencyMs")));
        }
        return links;
    }

    private JsonNode imported(Form form) {
        Answer answer = form.send(api);
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        return answer.json();
    }
}
