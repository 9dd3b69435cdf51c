package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.stored;
import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.plans.Requests;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReplaysTest extends RunningService {
    @Test
    void aReplayPricesEachPolicyOnTheDemandThatCameAndChangesNothing() {
        NetworkClient network = stored(api, Draft.village().edited("radio/energyCost=0"));
        network.record("0 farm tiles 10", "1 farm tiles 10", "3 farm tiles 10", "4 farm tiles 10");
        network.plan();
        network.put(Draft.village().edited("radio/energyCost=0"));
        Answer before = network.get("");

        Answer answer = network.post(
                "/replays", "{\"from\": \"" + hour(1) + "\", \"to\": \"" + hour(4) + "\"}", "Prefer", "wait=100");

        assertThat(answer.status()).as("%s", answer).isEqualTo(201);
        JsonNode policies = answer.json().at("/result/policies");
        assertThat(policies.findValuesAsString("policy"))
                .containsExactlyInAnyOrder("PLANNER", "MOST_POPULAR", "LFU", "LRU", "CLAIRVOYANT");
        JsonNode clairvoyant = policies.valueStream()
                .filter(policy -> policy.get("policy").asString().equals("CLAIRVOYANT"))
                .findFirst()
                .orElseThrow();
        // From empty stations, as before the history: one fetch, and twice 10 tasks at 2.
        assertThat(clairvoyant.get("cost").asDouble()).isCloseTo(1 + 2 * 10 * 2, within(1e-6));
        assertThat(clairvoyant.findValuesAsString("periodStart")).containsExactly(hour(1), hour(3));
        assertThat(api.get(answer.header("Location")).json()).isEqualTo(answer.json());
        assertThat(network.get("").text()).isEqualTo(before.text());
    }

    @Test
    void aCaseChangesTheNetworkAndTheRecordedDemand() {
        NetworkClient network = stored(api, Draft.village().edited("radio/energyCost=0"));
        network.record("0 farm tiles 10", "1 farm tiles 10");

        JsonNode result = network.change("POST", "/replays", "{case: {down: ['hill'], demandFactor: 3}}")
                .get("result");

        // One fetch, and twice 30 tasks at the vale's 3.
        assertThat(result.at("/policies/4/cost").asDouble()).isCloseTo(1 + 2 * 30 * 3, within(1e-6));
        assertThat(result.at("/case/demandFactor").asDouble()).isEqualTo(3);
        assertThat(network.post("/replays", "{\"case\": {\"down\": [\"moor\"]}}")
                        .pointers())
                .containsExactly("/case/down/0");
    }

    @Test
    void aReplayIsNoPlanAndGoesWithItsNetwork() {
        NetworkClient network = stored(api, Draft.village());
        network.record("0 farm tiles 10");
        String id = network.post("/replays", "").json().get("id").asString();

        assertThat(api.get(PlanClient.path(id)).status()).isEqualTo(404);
        assertThat(api.get(PLANS + "?name=" + network.name()).json().get("plans"))
                .isEmpty();
        assertThat(stored(api, Draft.village()).get("/replays/" + id).status()).isEqualTo(404);
        assertThat(network.get("/replays").json().findValuesAsString("id")).containsExactly(id);

        network.send("DELETE", "", "");
        network.put(Draft.village());
        assertThat(network.get("/replays/" + id).status()).isEqualTo(404);
        assertThat(network.history("")).isEmpty();
    }

    @Test
    void aRunningReplayShowsProgressAndCanBeStopped() {
        Draft town = Requests.endless();
        NetworkClient network = stored(api, town);
        network.record("0 " + town.root().at("/scenario/users/0/id").asString() + " "
                + town.root().at("/scenario/services/0/id").asString() + " 5");
        String path = "/replays/"
                + network.post("/replays", "", "Prefer", "respond-async")
                        .json()
                        .get("id")
                        .asString();
        eventually(
                () -> assertThat(network.get(path).json().at("/progress/phase").asString(""))
                        .isEqualTo("REPLAY"));

        JsonNode stopped =
                network.post(path + "/stop", "", "Prefer", "wait=100").json();

        assertThat(stopped.at("/result/complete").toString()).isEqualTo("false");
        assertThat(network.send("DELETE", path, "").status()).isEqualTo(204);
        assertThat(network.get(path).status()).isEqualTo(404);
    }

    @Test
    void aReplayOfNothingIsRefused() {
        NetworkClient network = stored(api, Draft.village());

        assertThat(network.post("/replays", "").messages()).contains("Record its demand first");
        assertThat(network.post("/replays", "{\"from\": \"monday\"}").pointers())
                .containsExactly("/from");
    }
}
