package dev.edgecache.service.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.RunningService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                "RTT (s),1,2~1,N/A,0.002~2,0.0015,n/a",
                "to\\from,1,2~1,0,1.5~2,2,0",
                "Destination / Source (ms),1,2~1,0,1.5~2,2,0",
                "RTT (ms),1,2,moor~1,N/A,2ms,9ms~2,1.5 ms,N/A,9ms~moor,9ms,9ms,N/A",
                ",\"Hill~1\",Vale (2)~\"Hill~1\",0,2~Vale (2),1.5,0",
                "name,code,1,2~,,Hill,Vale~Hill,1,0,2~Vale,2,1.5,0",
                "\"   To~From\",1,2~1,0,2~2,1.5,0",
                "To → / From ↓,1,2~1,0,2~2,1.5,0",
                "RTT to,1,2~1,0,2~2,1.5,0",
                "RTT (ms) over 60 seconds,1,2~1,0,2~2,1.5,0",
                "Latency for cost planning every 30 seconds~,1,2~1,0,2~2,1.5,0",
                "RTT (ns),1,2~1,0,2000000~2,1500000,0",
                "2,from,1~2,1,0~0,2,1.5",
                "Round trips~Site ID;2;1~1;2;0~2;0;1,5"
            })
    void aListAndAMatrixGiveTheSameLinks(String file) {
        JsonNode answer = imported(SITES.with("links", file.replace('~', '\n')));

        assertThat(links(answer))
                .containsExactlyInAnyOrder("station:1>1 0.0", "station:1>2 2.0", "station:2>1 1.5", "station:2>2 0.0");
        assertThat(answer.get("warnings").findValuesAsString("code")).isSubsetOf("TITLE_SKIPPED", "REGIONS_LEFT_OUT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"from,1,2~1,0,3", "from,1,2~1,0,3~2,0,0", "from,1,2~1,0,0~2,3,0", "from,1,2~1,,~2,3,"})
    void halfAMatrixStandsForTheWhole(String file) {
        assertThat(links(imported(SITES.with("links", file.replace('~', '\n')))))
                .containsExactlyInAnyOrder("station:1>1 0.0", "station:1>2 3.0", "station:2>1 3.0", "station:2>2 0.0");
    }

    @Test
    void aListHoldsOneWayUnlessItIsToldOtherwise() {
        Form half = SITES.with("links", "from,to,rtt\n1,2,3");

        assertThat(imported(half).get("warnings").findValuesAsString("code")).contains("LINKS_ONE_WAY");
        assertThat(links(imported(half.defaults("/links={bothWays: true}")))).contains("station:2>1 3.0");
    }

    @Test
    void regionsThatAreNoStationsAreListedAndAnIdIsNoUnit() {
        JsonNode answer = imported(Form.of("id,tasks\neast-us,1\nwest-1,1\nwest-3,1")
                .with("links", ",east-us,west-1,west-2\neast-us,0,60,70\nwest-1,61,0,9\nwest-2,70,9,0"));

        assertThat(links(answer)).contains("station:west-1>east-us 61.0").hasSize(4);
        assertThat(answer.at("/warnings/0/message").asString()).contains("'west-2'", "left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NAME   STATUS   OS-IMAGE       ZONE\nhill   Ready    Debian Linux   z1\nvale   Ready    Debian Linux   \n",
                "$ kubectl get nodes --show-labels\nNAME   ROLES    LABELS\nhill   <none>   a=b,topology.kubernetes.io/zone=z1,c=\nvale   <none>   a=b",
                "id,topology.kubernetes.io/zone\nhill,z1\nvale,"
            })
    void nodesAreStationsInTheirZones(String file) {
        JsonNode stations = imported(Form.of(file)).at("/scenario/baseStations");

        assertThat(stations.findValuesAsString("id")).containsExactly("hill", "vale");
        assertThat(stations.findValuesAsString("zone")).containsExactly("z1");
    }

    @Test
    void nodesInJsonGiveTheResourcesThatServicesUseInTheirUnits() {
        JsonNode scenario = imported(Form.of("""
                        {"items": [{"kind": "Pod", "metadata": {"name": "web"}},
                          {"kind": "Node", "metadata": {"name": "hill", "labels": {"topology.kubernetes.io/zone": "z1", "owner": "x"}},
                           "status": {"allocatable": {"cpu": "7910m", "memory": "8388608Ki", "ephemeral-storage": "50000000000", "pods": "110"}}}]}""")
                        .with("services", "id,size.cpu,size.memoryGib,size.diskGb\ntiles,250m,512Mi,1500 MB"))
                .get("scenario");

        assertThat(scenario.at("/baseStations/0/zone").asString()).isEqualTo("z1");
        assertThat(scenario.at("/baseStations/0").has("owner")).isFalse();
        assertThat(scenario.at("/baseStations/0/capacity").toString())
                .isEqualTo("{\"slots\":1.0,\"cpu\":7.91,\"memoryGib\":8.0,\"diskGb\":50.0}");
        assertThat(scenario.at("/services/0/size").toString())
                .isEqualTo("{\"cpu\":0.25,\"memoryGib\":0.5,\"diskGb\":1.5}");
    }

    @Test
    void aListingsOwnColumnsGiveResourcesToo() {
        JsonNode answer = imported(Form.of("NAME   CPU    STORAGE\nhill   500m   2000000000")
                .with("services", "id,size.cores,size.diskGb\ntiles,1,1"));

        assertThat(answer.at("/scenario/baseStations/0/capacity").toString())
                .isEqualTo("{\"slots\":1.0,\"cores\":0.5,\"diskGb\":2.0}");
    }

    @Test
    void aCellsOwnUnitIsItsFieldsAndACapacityMayBeUnlimited() {
        JsonNode station = imported(Form.of("id,Range (km),capacity.slots\nhill,500m,unlimited"))
                .at("/scenario/baseStations/0");

        assertThat(station.get("rangeM").asDouble()).isEqualTo(500);
        assertThat(station.get("capacity")).isEmpty();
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
                                        "image,digest,bytes\ntiles:1,base,\ntiles:1,map,1e9\ntiles:1,map,1e9\nvoice,base,3e9\nvoice,codec,1e9")
                                .defaults(
                                        "/baseStations/capacity={diskGb: 5}; /catalogue/0/image='tiles:1'; /columns/layers={'size.diskGb': 'bytes'}"))
                .get("scenario");
        JsonNode station =
                api.post("/v1/plans", "{\"scenario\": " + scenario + "}").json().at("/result/baseStations/0");

        assertThat(scenario.at("/services/0/layers").toString()).isEqualTo("[\"base\",\"map\"]");
        assertThat(station.get("cached")).hasSize(2);
        assertThat(station.at("/used/diskGb").asDouble()).isEqualTo(3 + 1 + 1);
    }

    @Test
    void halfAMatrixAlsoServesUsersWhoAreCalledAfterTheirStations() {
        assertThat(links(imported(Form.of("id\na\nb")
                        .with("users", "id,tasks\na,1\nb,1")
                        .with("links", "from,a,b\na,0,3\nb,0,0"))))
                .containsExactlyInAnyOrder("a>a 0.0", "a>b 3.0", "b>a 3.0", "b>b 0.0");
    }

    @ParameterizedTest
    @CsvSource({
        "cpuMillis,4000",
        "cpu_m,4000",
        "millicores,4000",
        "cores,4",
        "memoryMi,2048",
        "memoryGi,2",
        "MEMORYGIB,2"
    })
    void aResourcesNameGivesItsUnit(String resource, double capacity) {
        JsonNode answer = imported(
                Form.of("NAME   CPU   MEMORY\nhill   4     2Gi").with("services", "id,size." + resource + "\ntiles,1"));

        assertThat(answer.at("/scenario/baseStations/0/capacity/" + resource).asDouble())
                .isEqualTo(capacity);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NAME   STATUS\na      Ready\nb      NotReady\nc      Ready,SchedulingDisabled\nlonger-name  Unknown",
                """
            {"items": [{"kind": "Node", "metadata": {"name": "a"}, "spec": {"taints": [{"key": "edge", "effect": "NoSchedule"}]},
                        "status": {"conditions": [{"type": "DiskPressure", "status": "False"}, {"type": "Ready", "status": "True"}]}},
              {"kind": "Node", "metadata": {"name": "b"}, "status": {"conditions": [{"type": "Ready", "status": "Unknown"}]}},
              {"kind": "Node", "metadata": {"name": "c"}, "spec": {"unschedulable": true}},
              {"kind": "Node", "metadata": {"name": "d"}, "spec": {"taints": [{"key": "node-role.kubernetes.io/control-plane", "effect": "NoSchedule"}]}}]}"""
            })
    void aNodeThatTakesNoPodsIsUnavailable(String nodes) {
        JsonNode answer = imported(Form.of(nodes));

        assertThat(answer.at("/scenario/baseStations")
                        .valueStream()
                        .map(station -> station.path("available").asBoolean(true)))
                .containsExactly(true, false, false, false);
        assertThat(answer.get("warnings").findValuesAsString("code")).contains("NODE_UNAVAILABLE");
    }

    @ParameterizedTest
    @CsvSource({"headroom,0.2", "headroom,20%", "Headroom (%),20"})
    void headroomIsAShare(String header, String cell) {
        JsonNode answer = imported(Form.of("id,maxWorkload," + header + "\nhill,9," + cell + "\nvale,9,")
                .defaults("/baseStations/headroom=0.5"));

        assertThat(answer.get("scenario").findValuesAsString("headroom")).containsExactly("0.2", "0.5");
    }

    @Test
    void aRateInBytesIsEightTimesOneInBits() {
        JsonNode answer = imported(SITES.with("links", "from,to,Rate (MB/s)\n1,2,1\n2,1,8 Mbps"));

        assertThat(answer.get("scenario").findValuesAsString("rateBps")).containsExactly("8000000.0", "8000000.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            links        | Distance matrix~,1,2~1,0,120~2,120,0 | 'Distance'
            services     | id,size.diskGb,size.gpu~tiles,1,~voice,,1 | line 3, column 'size.diskGb'
            baseStations | id,Disk (GB)~1,5 | Call 'Disk (GB)' capacity.diskGb
            """)
    void whatWouldBeMisreadIsRefused(String part, String file, String message) {
        Answer answer = Form.of("id,capacity.diskGb\n1,5\n2,5")
                .defaults("/baseStations={unitCost: 1}; /catalogue/0/size={diskGb: 1}")
                .with(part, file.replace('~', '\n'))
                .send(api);

        assertThat(answer.json().get("errors").findValuesAsString("message"))
                .singleElement()
                .asString()
                .contains(message);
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
