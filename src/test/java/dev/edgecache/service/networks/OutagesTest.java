package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Both stations of the village hold tiles, and hill is the cheaper. */
class OutagesTest extends RunningService {
    private static final Draft TILES = Draft.village()
            .edited("stations/0/pinned=['tiles']; stations/1/pinned=['tiles']; stations/0/zone='up';"
                    + "stations/1/nodeName='node-2'; services/0/image='tiles:1'; association='LEAST_COST'");

    @Test
    void aDrainLeavesTheRoutingAtOnceWithinTheOthersLimitsAndOutlastsAPut() {
        Draft limited = TILES.edited("stations/1/maxWorkload=6");
        NetworkClient network = planned(limited);

        network.change("PATCH", "/stations/hill", "{available: false, reason: 'new roof'}");
        network.put(limited);

        assertThat(network.routed()).containsExactly("vale");
        assertThat(network.get("/current/routes?baseStation=vale").json().findValues("tasks").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(6, within(1e-9));
        assertThat(network.get("").json().at("/outages/0/reason").asString()).isEqualTo("new roof");
        assertThat(network.plan().at("/result/baseStations/0/workload").asDouble())
                .isZero();
        network.put(limited.edited("stations/0/available=true"));
        assertThat(network.routed()).containsExactly("hill", "vale");
    }

    @Test
    void noReplicaRuleRefusesADrainEvenOfEverything() {
        NetworkClient network = planned(TILES.edited("replicas=[{service: 'tiles', min: 2}]"));

        network.change("PATCH", "/zones/up", "{available: false}");
        assertThat(network.plan().at("/result/shortfall/0/missing").asInt()).isOne();
        assertThat(network.get("").json().at("/health/shortfall").asInt()).isOne();
        network.change("PATCH", "/zones/vale", "{available: false}");

        assertThat(network.plan().at("/network/becameCurrent").asBoolean()).isTrue();
        assertThat(network.routed()).isEmpty();
    }

    @Test
    void aReportedSetChangesTheRoutingButNotWhatIsRolledOut() {
        NetworkClient network = planned(TILES);

        network.change("PATCH", "/stations/hill", "{cached: []}");

        assertThat(network.routed()).containsExactly("vale");
        assertThat(network.get("/flux").json().findValuesAsString("baseStation"))
                .containsExactly("hill", "vale");
    }

    @Test
    void faultsOfAPatchAreNamed() {
        NetworkClient network = planned(TILES);

        assertThat(network.send("PATCH", "/stations/hil", "{\"available\": false}")
                        .messages())
                .contains("Did you mean 'hill'");
        assertThat(network.send("PATCH", "/zones/down", "{\"available\": false}")
                        .status())
                .isEqualTo(404);
        assertThat(network.send("PATCH", "/stations/hill", "{}").status()).isEqualTo(422);
        assertThat(network.send("PATCH", "/stations/hill", "{\"cached\": [\"a\", \"a\"]}")
                        .pointers())
                .containsExactly("/cached/1");
        assertThat(network.send("PATCH", "/stations/hill", "{\"available\": false}", "If-Match", "old")
                        .status())
                .isEqualTo(412);
    }

    @Test
    void aNodeIsDownUntilItIsSeenWellAndThatUndoesNoDrain() {
        NetworkClient network = planned(TILES);
        String etag = network.get("").header("ETag");

        observe(network, node("hill", "Unknown", false), node("node-2", "True", false));
        observe(network, node("node-2", "True", false));
        assertThat(network.routed()).containsExactly("vale");
        assertThat(network.put(new Draft(network.get("").json()), "If-Match", etag)
                        .status())
                .isEqualTo(200);
        assertThat(network.plan().at("/result/baseStations/0/workload").asDouble())
                .isZero();

        observe(network, node("hill", "True", false), node("node-2", "True", true));
        assertThat(network.routed()).containsExactly("hill");
        network.change("PATCH", "/stations/vale", "{available: false}");
        observe(network, node("node-2", "True", false));
        assertThat(network.routed()).containsExactly("hill");
    }

    @Test
    void aPlanIsHeldWhenEveryNodeSeemsDownUntilTheObservationsAreForgotten() {
        NetworkClient network = planned(TILES);
        observe(network, node("hill", "False", false), node("node-2", "False", false));

        assertThat(network.plan().at("/network/held").asString()).contains("observation");
        assertThat(network.send("DELETE", "/observed", "").status()).isEqualTo(204);
        assertThat(network.routed()).containsExactly("hill", "vale");
    }

    @Test
    void aCopyGetsTrafficUnlessItsPodsAreSeenNotReadyOrAbsent() {
        NetworkClient network = planned(TILES);
        String annotated = "annotations: {last: '" + "x".repeat(100_000) + "', 'edgecache.dev/service': 'tiles'}";

        observe(network, pod("hill", "labels: {}", "False"));
        assertThat(network.routed()).containsExactly("vale");
        network.change(
                "POST",
                "/observed",
                "{kind: 'NodeList', items: [" + node("hill", "True", false).replace("kind: 'Node',", "") + "]}");
        assertThat(network.routed()).containsExactly("vale");
        observe(
                network,
                pod("hill", "labels: {}", "False"),
                pod("hill", "labels: {}", "True"),
                pod("node-2", "labels: {'edgecache.dev/network': 'other'}", "False"));
        assertThat(network.routed()).containsExactly("hill", "vale");
        observe(network, pod("hill", annotated, "True"));
        assertThat(network.routed()).containsExactly("hill");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "{kind: 'Status'}",
                "{items: [7]}",
                "{items: [null]}",
                "{items: [{kind: 'Node', metadata: {name: 'elsewhere'}}]}"
            })
    void whatIsNoListOfThisClusterIsRefused(String body) {
        assertThat(stored(api, TILES)
                        .post("/observed", Draft.of(body).toString())
                        .status())
                .isEqualTo(422);
    }

    private NetworkClient planned(Draft draft) {
        NetworkClient network = stored(api, draft);
        network.plan();
        assertThat(network.routed()).containsExactly("hill", "vale");
        return network;
    }

    private static void observe(NetworkClient network, String... items) {
        network.change(
                "POST",
                "/observed",
                "{apiVersion: 'v1', items: [" + String.join(",", items)
                        + "], kind: 'List', metadata: {resourceVersion: ''}}");
    }

    private static String node(String name, String ready, boolean cordoned) {
        return "{kind: 'Node', metadata: {name: '" + name + "'}, spec: {unschedulable: " + cordoned
                + "}, status: {conditions: [{type: 'DiskPressure', status: 'True'}, {type: 'Ready', status: '" + ready
                + "', reason: 'x'}]}}";
    }

    private static String pod(String node, String marks, String ready) {
        return "{kind: 'Pod', metadata: {name: 'p', " + marks + "}, spec: {nodeName: '" + node
                + "', containers: [{image: 'tiles:1'}]}, status: {conditions: [{type: 'Ready', status: '" + ready
                + "'}]}}";
    }
}
