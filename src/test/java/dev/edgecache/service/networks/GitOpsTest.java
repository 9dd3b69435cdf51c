package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GitOpsTest extends RunningService {
    private static final String ARGO = "/argocd/api/v1/getparams.execute";
    private static final Draft VILLAGE = Draft.village()
            .edited(
                    "services/0/image='tiles:1'; services/1/image='voice:1'; services/0/workload=2; stations/0/nodeName='node-1'");

    @Test
    void withNoCurrentPlanBothToolsGetAnError() {
        NetworkClient network = stored(api, VILLAGE);

        assertThat(network.get("/flux").status()).isEqualTo(404);
        assertThat(network.post(ARGO, "{}").status()).isEqualTo(404);
    }

    @Test
    void bothGetOneRowForEachServiceAtAStationUnderALastingName() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();

        JsonNode rows = network.get("/flux").json().get("inputs");
        List<String> ids = rows.findValuesAsString("id");

        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z0-9][-a-z0-9]{0,51}[a-z0-9]"));
        assertThat(rows)
                .isEqualTo(Draft.of(
                                "[{id: '" + ids.get(0)
                                        + "', service: 'tiles', image: 'tiles:1', baseStation: 'hill', nodeName: 'node-1', workload: 22.0},"
                                        + "{id: '" + ids.get(1)
                                        + "', service: 'voice', image: 'voice:1', baseStation: 'vale', nodeName: 'vale', workload: 5.0}]")
                        .root());
        assertThat(network.post(ARGO, "{\"applicationSetName\": \"edge\", \"input\": {}}")
                        .json()
                        .at("/output/parameters"))
                .isEqualTo(rows);

        network.put(VILLAGE.edited("stations/1/available=false"));
        network.plan();
        assertThat(network.get("/flux").json().findValuesAsString("id")).containsExactly(ids.get(0));
    }

    @Test
    void theRuleForARowsIdNeverChanges() {
        var network = new NetworkClient(api, "lasting", List.of());
        network.put(VILLAGE);
        network.plan();

        // printf 'tiles-hill\nanonymous\nlasting\ntiles' | md5sum | cut -c21-32
        assertThat(network.get("/flux").json().at("/inputs/0/id").asString())
                .isEqualTo("edge-cache-tiles-hill-b312924708a6");
    }

    @Test
    void aFilterNarrowsTheRowsAndAMistypedOneIsAnError() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();
        String filtered = Draft.of("{input: {parameters: {mine: {service: 'x', list: [1]}, service: 'voice'}}}")
                .toString();

        assertThat(network.post(ARGO, filtered).json().findValuesAsString("baseStation"))
                .containsExactly("vale");
        assertThat(network.get("/flux?baseStation=hill").json().findValuesAsString("service"))
                .containsExactly("tiles");
        assertThat(network.get("/flux?service=voce").messages()).contains("Did you mean 'voice'?");
        assertThat(network.post(ARGO, "{\"input\": {\"parameters\": {\"services\": \"voice\"}}}")
                        .status())
                .isEqualTo(422);
        assertThat(network.post(ARGO, "{\"input\": {").status()).isEqualTo(400);
    }

    @Test
    void aNewImageRollsOutOnlyWhereAPlanUpdatesIt() {
        Draft both = VILLAGE.edited("stations/0/pinned=['tiles']; stations/1/pinned=['tiles']");
        NetworkClient network = stored(api, both);
        network.plan();

        network.put(both.edited("services/0/image='tiles:2'; stations/1/maxAdds=0"));
        assertThat(rolledOut(network)).containsExactly("node-1 tiles:1", "vale tiles:1");
        network.plan();
        assertThat(rolledOut(network)).containsExactly("node-1 tiles:2", "vale tiles:1");
        network.put(both.edited("services/0/image='tiles:3'; stations/1/maxAdds=0"));
        network.plan();
        assertThat(rolledOut(network)).containsExactly("node-1 tiles:3", "vale tiles:1");
    }

    @Test
    void aDrainedStationRunsUntilTheNextPlanAndAgainAsSoonAsItIsBack() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();

        network.send("PATCH", "/stations/vale", "{\"available\": false}");
        assertThat(rolledOut(network)).containsExactly("node-1 tiles:1", "vale voice:1");
        network.plan();
        assertThat(rolledOut(network)).containsExactly("node-1 tiles:1");
        network.send("PATCH", "/stations/vale", "{\"available\": true}");
        assertThat(rolledOut(network)).containsExactly("node-1 tiles:1", "vale voice:1");
    }

    @Test
    void aRollbackIsRolledOut() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();
        int revision = network.get("").json().get("revision").asInt();
        network.put(VILLAGE.edited("users/0/demand={voice: 9}; users/1/demand={voice: 9}"));
        network.plan();
        assertThat(rolledOut(network)).contains("node-1 voice:1");

        network.send("PUT", "/current", "{\"revision\": " + revision + "}");

        assertThat(rolledOut(network)).containsExactly("node-1 tiles:1", "vale voice:1");
    }

    @Test
    void aCopyThatCannotRunIsAnErrorWhoseMessageArgoShows() {
        NetworkClient network = stored(api, VILLAGE.edited("services/1/image=null; stations/1/nodeName='Node 2'"));
        network.plan();

        assertThat(network.get("/flux").pointers())
                .containsExactly("/scenario/services/1/image", "/scenario/baseStations/1/nodeName");
        assertThat(network.post(ARGO, "{}").json().get("message").asString()).contains("'voice' has no image");
        assertThat(network.get("/flux?service=tiles").status()).isEqualTo(200);
    }

    @Test
    void fluxNeverGetsAListThatItWouldCutShort() {
        NetworkClient network = fleet(101, "s");

        assertThat(network.get("/flux").messages()).contains("101 rows", "limit=10000");
        assertThat(network.get("/flux?limit=101").json().get("inputs")).hasSize(101);
        assertThat(network.get("/flux?limit=10001").status()).isEqualTo(400);
        assertThat(network.post(ARGO, "{}").json().at("/output/parameters")).hasSize(101);
        assertThat(fleet(2000, "s".repeat(200)).get("/flux?limit=10000").messages())
                .contains("900 KiB");
    }

    @Test
    void fluxsObjectsWaitForTheProviderAndPointAtItsRows() {
        NetworkClient network = stored(api, VILLAGE.edited("stations/0/owner='Hill & {Dale}+'"));
        network.plan();

        List<JsonNode> objects =
                connection(network, "flux&url=https://planner.example/&owner=Hill%20%26%20%7BDale%7D%2B");

        JsonNode provider = objects.get(0);
        String rows = provider.at("/spec/url").asString();
        assertThat(rows)
                .startsWith("https://planner.example/v1/")
                .contains("limit=" + provider.at("/spec/filter/limit"));
        assertThat(api.get(rows.substring(rows.indexOf("/v1/"))).json().findValuesAsString("baseStation"))
                .containsExactly("hill");
        assertThat(provider.get("spec").has("insecure")).isFalse();
        JsonNode dependency = objects.get(1).at("/spec/dependsOn/0");
        assertThat(List.of(dependency.get("name"), dependency.get("namespace"), dependency.get("ready")))
                .containsExactly(
                        provider.at("/metadata/name"),
                        provider.at("/metadata/namespace"),
                        Draft.of("true").root());
        assertThat(connection(network, "flux").get(0).at("/metadata/name")).isNotEqualTo(provider.at("/metadata/name"));
    }

    @Test
    void argosObjectsPointAtItsRowsAndAtAChartThatIsServed() {
        NetworkClient network = stored(api, VILLAGE);

        List<JsonNode> objects = connection(network, "argocd&url=http://planner&service=voice&secret=key");

        assertThat(objects.get(0).get("data"))
                .isEqualTo(Draft.of("{baseUrl: 'http://planner/v1/networks/" + network.name()
                                + "/argocd', token: '$key:token'}")
                        .root());
        JsonNode plugin = objects.get(1).at("/spec/generators/0/plugin");
        assertThat(plugin.at("/configMapRef/name")).isEqualTo(objects.get(0).at("/metadata/name"));
        assertThat(plugin.at("/input/parameters/service").asString()).isEqualTo("voice");
        JsonNode source = objects.get(1).at("/spec/template/spec/source");
        String repository = source.get("repoURL").asString().replace("http://planner", "");
        JsonNode chart = yaml(api.get(repository + "/index.yaml"))
                .get(0)
                .at("/entries/" + source.get("chart").asString() + "/0");
        assertThat(chart.get("version")).isEqualTo(source.get("targetRevision"));
        assertThat(api.get(repository + "/" + chart.at("/urls/0").asString()).status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "daemonset, 400, '[argocd, flux]'",
        "flux&url=planner:8080, 422, parameter url",
        "flux&url=http://a/%3C%3C, 422, parameter url",
        "argocd&namespace=Edge, 422, namespace is 'Edge'",
        "argocd&secret=a:b, 422, secret is 'a:b'",
        "flux&service=voce, 422, Did you mean 'voice'?"
    })
    void aBadParameterOfAConnectionIsNamed(String query, int status, String message) {
        Answer answer = stored(api, VILLAGE).get("/manifests?target=" + query);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.messages()).contains(message);
    }

    /** Each copy's node and image, on which the rows and the DaemonSets must agree. */
    private static List<String> rolledOut(NetworkClient network) {
        List<String> rows = network.get("/flux")
                .json()
                .get("inputs")
                .valueStream()
                .map(row ->
                        row.get("nodeName").asString() + " " + row.get("image").asString())
                .toList();
        assertThat(yaml(network.get("/current/manifests?target=daemonset")))
                .flatMap(set -> set.findValues("values").stream()
                        .map(nodes -> nodes.get(0).asString() + " "
                                + set.findValue("image").asString())
                        .toList())
                .containsExactlyInAnyOrderElementsOf(rows);
        return rows;
    }

    /** Every station runs tiles. */
    private NetworkClient fleet(int size, String prefix) {
        String stations = IntStream.range(0, size)
                .mapToObj(n -> "{id: '" + prefix + n + "', unitCost: 1, feasibleSets: [['tiles']]}")
                .collect(Collectors.joining(",", "[", "]"));
        NetworkClient network = stored(
                api,
                VILLAGE.edited("stations=" + stations + "; users=[{id: 'farm', home: '" + prefix
                        + "0', demand: {tiles: 1}}]"));
        network.plan();
        return network;
    }

    private static List<JsonNode> connection(NetworkClient network, String query) {
        return yaml(network.get("/manifests?target=" + query));
    }

    private static List<JsonNode> yaml(Answer answer) {
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        List<JsonNode> objects = new ArrayList<>();
        new Yaml()
                .loadAll(answer.text())
                .forEach(object -> objects.add(JsonMapper.shared().valueToTree(object)));
        return objects;
    }
}
