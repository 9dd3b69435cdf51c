package dev.edgecache.service.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ManifestWriterTest extends RunningService {
    /** Each station has one feasible set: the hill keeps tiles and adds voice, the vale keeps voice, the moor drops tiles. */
    private static final Draft FIXED = Draft.village().edited("""
            services/0/image='example.com/tiles:1'; services/1/image='example.com/voice:2';
            stations=[{id: 'hill', unitCost: 2, feasibleSets: [['tiles', 'voice']], cached: ['tiles']},
                      {id: 'vale', unitCost: 3, feasibleSets: [['voice']], cached: ['voice'], nodeName: 'edge-7.example'},
                      {id: 'Not A Node', unitCost: 3, feasibleSets: [[]], cached: ['tiles']}];
            users=[{id: 'farm', home: 'hill', demand: {tiles: 1}}]""");

    @Test
    void kubeEdgeGetsOneJobAServiceInNoNamespace() {
        String plan = plan(FIXED);
        List<JsonNode> jobs = objects(plan, "kubeedge&namespace=edge&imagePullSecret=login");
        assertThat(jobs).hasSize(2);
        assertThat(jobs.get(1)).isEqualTo(json("""
                {apiVersion: 'operations.kubeedge.io/v1alpha2', kind: 'ImagePrePullJob',
                 metadata: {name: %s, annotations: {'edgecache.dev/service': 'voice'},
                            labels: {'app.kubernetes.io/managed-by': 'edge-cache-planner', 'edgecache.dev/plan': '%s',
                                     'edgecache.dev/network': 'unnamed', 'edgecache.dev/caller': 'a1e6aab028cf'}},
                 spec: {imagePrePullTemplate: {images: ['example.com/voice:2'], nodeNames: ['hill', 'edge-7.example'],
                                               concurrency: 50, timeoutSeconds: 1800, imageSecrets: 'edge/login'}}}""".formatted(jobs.get(1).at("/metadata/name"), plan)));
    }

    @Test
    void openKruiseGetsOneJobAService() {
        JsonNode job = objects(plan(FIXED), "openkruise&namespace=edge&imagePullSecret=login")
                .get(0);
        assertThat(job.get("apiVersion").asString() + " " + job.get("kind").asString())
                .isEqualTo("apps.kruise.io/v1beta1 ImagePullJob");
        assertThat(job.at("/metadata/namespace").asString()).isEqualTo("edge");
        assertThat(job.get("spec")).isEqualTo(json("""
                {image: 'example.com/tiles:1', selector: {names: ['hill']}, pullSecrets: ['login'],
                 parallelism: 50, pullPolicy: {timeoutSeconds: 1800},
                 completionPolicy: {type: 'Always', activeDeadlineSeconds: 1800, ttlSecondsAfterFinished: 86400}}"""));
    }

    @Test
    void kubeFledgedGetsOneCacheForEachStationThatIsNotEmpty() {
        List<JsonNode> caches = objects(plan(FIXED), "kube-fledged&imagePullSecret=login");
        assertThat(caches)
                .hasSize(2)
                .allMatch(cache -> cache.get("kind").asString().equals("ImageCache"));
        assertThat(caches.get(1).get("metadata").has("namespace")).isFalse();
        assertThat(caches.get(1).get("spec")).isEqualTo(json("""
                {cacheSpec: [{images: ['example.com/voice:2'], nodeSelector: {'kubernetes.io/hostname': 'edge-7.example'}}],
                 imagePullSecrets: [{name: 'login'}]}"""));
    }

    @Test
    void theScopeAddPullsOnlyWhatIsNewButNeverMakesKubeFledgedEvictWhatStays() {
        String plan = plan(FIXED);
        assertThat(at(plan, "kubeedge&scope=add", "/spec/imagePrePullTemplate"))
                .containsExactly(
                        json(
                                "{images: ['example.com/voice:2'], nodeNames: ['hill'], concurrency: 50, timeoutSeconds: 1800}"));
        assertThat(at(plan, "kube-fledged&scope=add", "/spec/cacheSpec/0/images"))
                .containsExactly(json("['example.com/tiles:1', 'example.com/voice:2']"));
    }

    @Test
    void jobsAreNamedAnewForEachPlanAndCachesOnlyForANewNode() {
        String first = plan(FIXED);
        String second = plan(FIXED.edited("stations/1/nodeName='edge-8'"));
        for (String target : List.of("kubeedge", "openkruise")) {
            assertThat(at(second, target, "/metadata/name"))
                    .doesNotContainAnyElementsOf(at(first, target, "/metadata/name"));
        }
        assertThat(at(second, "kube-fledged", "/metadata/name"))
                .startsWith(at(first, "kube-fledged", "/metadata/name").get(0))
                .doesNotContain(at(first, "kube-fledged", "/metadata/name").get(1));
    }

    @Test
    void parametersSetThePaceAndTheVersion() {
        String plan = plan(FIXED);
        String query = "&parallelism=7&deadlineSeconds=90&apiVersion=v1alpha1";
        JsonNode kruise = objects(plan, "openkruise" + query).get(0);
        JsonNode edge = objects(plan, "kubeedge" + query).get(0);

        assertThat(kruise.get("apiVersion").asString()).isEqualTo("apps.kruise.io/v1alpha1");
        assertThat(edge.get("apiVersion").asString()).isEqualTo("operations.kubeedge.io/v1alpha1");
        assertThat(List.of(kruise.at("/spec/parallelism"), edge.at("/spec/imagePrePullTemplate/concurrency")))
                .containsOnly(json("7"));
        assertThat(List.of(
                        kruise.at("/spec/completionPolicy/activeDeadlineSeconds"),
                        kruise.at("/spec/pullPolicy/timeoutSeconds"),
                        edge.at("/spec/imagePrePullTemplate/timeoutSeconds")))
                .containsOnly(json("90"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kubeedge", "openkruise", "kube-fledged", "daemonset"})
    void aStationThatIsNotAvailableIsLeftOut(String target) {
        assertThat(manifests(plan(FIXED.edited("stations/1/available=false")), target)
                        .text())
                .contains("hill")
                .doesNotContain("edge-7");
    }

    @Test
    void kubeFledgedNeverDropsWhatAnotherStationOnTheNodeKeeps() {
        String plan = plan(FIXED.edited("""
                stations/1/nodeName='hill'; stations/0/cached=['tiles', 'voice']; stations/0/feasibleSets=[['tiles']]"""));
        assertThat(at(plan, "kube-fledged&scope=add", "/spec/cacheSpec/0/images"))
                .hasSize(2)
                .containsOnly(json("['example.com/tiles:1', 'example.com/voice:2']"));
    }

    @Test
    void aDigestIsRefusedForOpenKruiseAlone() {
        String plan = plan(FIXED.edited("services/0/image='example.com/tiles@sha256:" + "a".repeat(64) + "'"));
        assertThat(manifests(plan, "openkruise").messages()).contains("'tiles'", "cannot pull by digest");
        assertThat(objects(plan, "kubeedge")).hasSize(2);
    }

    @Test
    void anUpdateMovesANodeToADaemonSetOfItsOwnAndADeferredOneDoesNot() {
        JsonNode before = objects(plan(FIXED), "daemonset").get(1);
        String plan = plan(FIXED.edited("""
                services/1/image='example.com/voice:3'; stations/0/cached=['tiles', 'voice']; stations/1/maxAdds=0;
                stations/0/outdated={voice: {image: 'example.com/voice:2'}};
                stations/1/outdated={voice: {image: 'example.com/voice:2'}}"""));

        List<JsonNode> sets = objects(plan, "daemonset").subList(1, 3);

        assertThat(sets)
                .map(set -> set.findValue("image").asString() + set.findValues("values"))
                .containsExactly("example.com/voice:2[[\"edge-7.example\"]]", "example.com/voice:3[[\"hill\"]]");
        assertThat(sets.get(0).at("/metadata/name")).isEqualTo(before.at("/metadata/name"));
        assertThat(sets.get(1).at("/metadata/name")).isNotEqualTo(before.at("/metadata/name"));
        assertThat(at(plan, "openkruise&scope=add", "/spec/image")).containsExactly(json("'example.com/voice:3'"));
        assertThat(at(plan, "kube-fledged", "/spec/cacheSpec/0/images/0")).endsWith(json("'example.com/voice:2'"));
    }

    @Test
    void twoNetworksShareNoDaemonSetAndNoSelector() {
        String plan = plan(FIXED);

        assertThat(at(plan, "daemonset&network=north", "/metadata/name"))
                .doesNotContainAnyElementsOf(at(plan, "daemonset&network=south", "/metadata/name"));
        assertThat(manifests(plan, "daemonset&network=north").text())
                .startsWith("# selector: edgecache.dev/network=north,edgecache.dev/caller=");
    }

    @Test
    void aDaemonSetIsHeldToItsNodesAndKeepsItsNameAndSelector() {
        JsonNode first = objects(plan(FIXED), "daemonset").get(1);
        JsonNode second = objects(plan(FIXED.edited("stations/1/nodeName='edge-8'")), "daemonset")
                .get(1);

        assertThat(first.findValue("nodeSelectorTerms")).isEqualTo(json("""
                [{matchFields: [{key: 'metadata.name', operator: 'In', values: ['hill']}]},
                 {matchFields: [{key: 'metadata.name', operator: 'In', values: ['edge-7.example']}]}]"""));
        assertThat(first.findValue("image").asString()).isEqualTo("example.com/voice:2");
        assertThat(second.at("/metadata/name")).isEqualTo(first.at("/metadata/name"));
        assertThat(second.at("/spec/selector")).isEqualTo(first.at("/spec/selector"));
        assertThat(second.at("/spec/template/metadata/labels").properties())
                .containsAll(first.at("/spec/selector/matchLabels").properties());
    }

    @Test
    void aSharedNodeOrImageIsListedOnce() {
        String plan = plan(FIXED.edited("stations/1/nodeName='hill'; services/1/image='example.com/tiles:1'"));
        assertThat(at(plan, "openkruise", "/spec/selector/names")).containsOnly(json("['hill']"));
        assertThat(at(plan, "kube-fledged", "/spec/cacheSpec/0/images")).containsOnly(json("['example.com/tiles:1']"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kubeedge", "openkruise", "kube-fledged"})
    void withNothingToPullThereIsNoObject(String target) {
        assertThat(objects(plan(FIXED.edited("stations/0/cached=['tiles', 'voice']")), target + "&scope=add"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no",
                "1e3",
                "0x1f",
                "null",
                "~",
                "Zürich Süd",
                "東京 🗼",
                "a: b # c",
                "--- {x}",
                " a ",
                "a \u2028--- \u2029 b",
                "\ufffe"
            })
    void anyIdSurvivesAsText(String id) {
        String plan = plan(FIXED.with("/scenario/baseStations/1/id", "'" + id + "'")
                .with("/scenario/baseStations/1/nodeName", "'1e3'"));
        JsonNode cache = objects(plan, "kube-fledged&namespace=no").get(1);
        assertThat(cache.at("/metadata/annotations/edgecache.dev~1base-station").stringValue())
                .isEqualTo(id);
        assertThat(cache.at("/metadata/namespace").stringValue()).isEqualTo("no");
        assertThat(cache.at("/spec/cacheSpec/0/nodeSelector/kubernetes.io~1hostname")
                        .stringValue())
                .isEqualTo("1e3");
    }

    @Test
    void allMissingImagesAndInvalidNodesAreRefusedByName() {
        String plan = plan(
                FIXED.edited(
                        "services/0/image=null; services/1/image='my image'; stations/1/nodeName='Edge_7'; stations/2/feasibleSets=[['tiles']]"));
        Answer answer = manifests(plan, "kubeedge");
        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.pointers())
                .containsExactly(
                        "/scenario/services/0/image",
                        "/scenario/services/1/image",
                        "/scenario/baseStations/1/nodeName",
                        "/scenario/baseStations/2/nodeName");
        assertThat(answer.messages())
                .contains("'tiles' has no image", "'my image'", "'Edge_7'", "'Not A Node' has no nodeName");
    }

    @Test
    void aNodeNameTooLongForALabelIsRefusedForKubeFledgedAlone() {
        String plan = plan(FIXED.edited("stations/1/nodeName='" + "a".repeat(40) + "." + "b".repeat(23) + "'"));
        assertThat(manifests(plan, "kube-fledged").messages()).contains("'vale'", "up to 63");
        assertThat(objects(plan, "openkruise")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 400, target is missing",
        "helm, 400, kube-fledged",
        "kubeedge&scope=evict, 400, scope is 'evict'",
        "daemonset&scope=add, 400, Leave scope out",
        "openkruise&parallelism=0, 400, parallelism is 0",
        "openkruise&parallelism=many, 400, parallelism",
        "kubeedge&deadlineSeconds=-5, 400, deadlineSeconds is -5",
        "kube-fledged&apiVersion=v1alpha1, 400, [v1alpha2]",
        "openkruise&namespace=My.Space, 422, namespace is 'My.Space'",
        "kubeedge&imagePullSecret=a/b, 422, imagePullSecret is 'a/b'"
    })
    void aBadParameterIsNamed(String query, int status, String message) {
        Answer answer = manifests(plan(FIXED), query);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.messages()).contains(message);
    }

    private String plan(Draft request) {
        Answer plan = api.post("/v1/plans", request);
        assertThat(plan.status()).as("%s", plan).isEqualTo(201);
        return plan.json().get("id").asString();
    }

    private Answer manifests(String plan, String query) {
        return api.get("/v1/plans/" + plan + "/manifests?target=" + query);
    }

    /** As read by a parser of YAML 1.1, which is what kubectl has. */
    private List<JsonNode> objects(String plan, String query) {
        Answer answer = manifests(plan, query);
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        List<JsonNode> objects = new ArrayList<>();
        new Yaml()
                .loadAll(answer.text())
                .forEach(object -> objects.add(JsonMapper.shared().valueToTree(object)));
        return objects;
    }

    private List<JsonNode> at(String plan, String query, String pointer) {
        return objects(plan, query).stream().map(object -> object.at(pointer)).toList();
    }

    private static JsonNode json(String text) {
        return Draft.of(text).root();
    }
}
