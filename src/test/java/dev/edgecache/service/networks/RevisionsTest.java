package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.sets;
import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.plans.Requests;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The village's own demand is best served by tiles at hill and voice at vale. */
class RevisionsTest extends RunningService {
    private static final Draft VILLAGE =
            Draft.village().edited("services/0/image='tiles:1'; services/1/image='voice:1'");

    /** Both stations hold both services, but holding a copy costs more than it saves. */
    private static final Draft WASTEFUL = VILLAGE.edited(
            "stations/0/capacity={}; stations/1/capacity={}; services/0/holdCost=999;"
                    + "services/1/holdCost=999; stations/0/cached=['tiles', 'voice']; stations/1/cached=['tiles', 'voice']");

    @Test
    void eachChangeOfThePlacementIsOneRevisionAndNothingElseIs() {
        NetworkClient network = stored(api, VILLAGE);
        JsonNode first = network.plan();
        network.plan();
        network.put(VILLAGE);
        network.change("PATCH", "/stations/vale", "{cached: ['tiles'], reason: 'seen by hand'}");
        network.put(VILLAGE.edited("stations/0/cached=[]"));

        assertThat(network.revisions()).containsExactly("3 REPORT +0 -1", "2 REPORT +1 -1", "1 PLAN +2 -0");
        assertThat(network.get("/revisions/1").json().get("plan")).isEqualTo(first.get("id"));
        JsonNode second = network.get("/revisions/2").json();
        assertThat(sets(second.get("baseStations"))).isEqualTo("[[tiles],[tiles]]");
        assertThat(second.at("/baseStations/1/evict/0").asString()).isEqualTo("voice");
        assertThat(second.get("reason").asString()).isEqualTo("seen by hand");
        String cursor =
                network.get("/revisions?limit=2").json().get("nextCursor").asString();
        assertThat(network.get("/revisions?cursor=" + cursor).json().findValuesAsString("revision"))
                .containsExactly("1");
    }

    @Test
    void aDryRunChangesNothingUntilItIsAppliedAndOnlyToTheNetworkThatItSaw() {
        NetworkClient network = stored(api, VILLAGE);
        JsonNode stale = network.change("POST", "/plans?dryRun=true", "{}");
        network.put(VILLAGE.edited("stations/0/unitCost=1"));
        JsonNode fresh = network.change("POST", "/plans?dryRun=true", "{}");
        network.put(VILLAGE.edited("stations/0/unitCost=1"));

        assertThat(fresh.at("/network/becameCurrent").toString()).isEqualTo("false");
        assertThat(fresh.at("/result/warnings").findValuesAsString("code")).doesNotContain("NOT_CURRENT");
        assertThat(network.placement()).isEqualTo("[[],[]]");
        assertThat(network.send("PUT", "/current", "{\"plan\": " + stale.get("id") + "}")
                        .status())
                .isEqualTo(409);
        JsonNode applied = approve(network, fresh);
        assertThat(applied).isEqualTo(network.get("/current").json()).isEqualTo(approve(network, fresh));
        assertThat(network.revisions()).containsExactly("1 APPROVAL +2 -0");
    }

    @Test
    void underManualApprovalOnlyAPlanThatChangesSomethingIsHeld() {
        NetworkClient network = stored(api, VILLAGE.edited("/approval='MANUAL'"));
        JsonNode held = network.plan();

        assertThat(held.at("/network/held").asString()).contains("MANUAL");
        assertThat(network.get("").json().get("heldPlan")).isEqualTo(held.get("id"));
        approve(network, held);
        assertThat(network.get("").json().has("heldPlan")).isFalse();
        assertThat(network.plan().at("/network/becameCurrent").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /periodSeconds=3600        | true
            /maxEvictedShare=1         | false
            services/0/retired=true    | false
            stations/0/available=false | false
            stations/0/cached=["voice"] | false
            """)
    void aPlanIsHeldIfItEvictsOverTheShareAndAtLeastFourRunningCopies(String edit, boolean isHeld) {
        NetworkClient network = stored(api, WASTEFUL.edited(edit));

        assertThat(network.plan().get("network").has("held")).isEqualTo(isHeld);
        assertThat(network.revisions()).hasSize(isHeld ? 1 : 2);
    }

    @Test
    void aPlanThatWasStoppedIsHeld() {
        NetworkClient network = stored(api, Requests.endless());
        PlanClient plans = new PlanClient(api);
        String id = network.post("/plans", "", "Prefer", "respond-async")
                .json()
                .get("id")
                .asString();
        plans.awaitStatus(id, "RUNNING");

        assertThat(plans.stop(id).json().at("/network/held").asString()).contains("stopped");
    }

    @Test
    void aRollbackReachesEveryViewAndPausesTheNetwork() {
        NetworkClient network = swapped();

        JsonNode plan = network.change("PUT", "/current", "{revision: 1, reason: 'voice is slow'}");

        assertThat(network.placement()).isEqualTo("[[tiles],[voice]]").isEqualTo(sets(plan.at("/result/baseStations")));
        assertThat(network.get("/current").json()).isEqualTo(plan);
        assertThat(network.get("/flux?baseStation=hill").json().findValuesAsString("service"))
                .containsExactly("tiles");
        assertThat(network.revisions()).startsWith("3 ROLLBACK +2 -2");
        assertThat(network.get("/current/explanation?baseStation=hill").json().findValuesAsString("reason"))
                .containsExactly(
                        "Added by a rollback to an earlier placement.",
                        "Evicted by a rollback to an earlier placement.");
        network.put(VILLAGE);
        assertThat(network.plan().at("/network/held").asString()).contains("paused");
        network.change("PATCH", "", "{paused: false}");
        assertThat(network.plan().at("/network/becameCurrent").asBoolean()).isTrue();
    }

    @Test
    void aRollbackLeavesOutDrainedStationsAndRetiredServicesAndMustFit() {
        NetworkClient network = swapped();
        network.put(VILLAGE.edited("stations/1/capacity={diskGb: 2}"));
        Answer refused = network.send("PUT", "/current", "{\"revision\": 1}");
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.messages()).contains("vale");
        assertThat(network.get("").json().get("paused").asBoolean()).isFalse();

        network.put(VILLAGE.edited("stations/1/available=false; services/0/retired=true"));
        network.change("PUT", "/current", "{revision: 1}");

        assertThat(network.placement()).isEqualTo("[[],[tiles]]");
    }

    @Test
    void aNewImageIsAnUpdateThatABudgetSpreadsOverPlans() {
        Draft pinned = VILLAGE.edited("stations/0/pinned=['tiles']; stations/1/pinned=['tiles']");
        NetworkClient network = stored(api, pinned);
        network.plan();
        network.put(pinned.edited("services/0/image='tiles:2'; maxFetchOutlay=1"));

        List<Integer> updates = Stream.generate(network::plan)
                .limit(3)
                .map(plan ->
                        plan.at("/result/baseStations").findValues("update").size())
                .toList();

        assertThat(updates).containsExactly(1, 1, 0);
        assertThat(network.get("/revisions").json().findValuesAsString("update"))
                .containsExactly("1", "1", "0");
    }

    @Test
    void anImageThatIsPutBackBeforeAnyPlanNeedsNoFetch() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();
        network.put(VILLAGE.edited("services/0/image='tiles:2'"));
        assertThat(network.get("")
                        .json()
                        .at("/scenario/baseStations/0/outdated/tiles/image")
                        .asString())
                .isEqualTo("tiles:1");

        network.put(VILLAGE);

        assertThat(network.plan().at("/result/totals/fetchOutlay").asDouble()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                   | ''
            {"plan": "a", "revision": 1}         | ''
            {"plan": "gone"}                     | /plan
            {"revision": 9}                      | /revision
            {"revision": 1, "reason": "a\\u0000"} | /reason
            """)
    void whatCannotBecomeCurrentIsNamed(String body, String pointer) {
        assertThat(stored(api, VILLAGE).send("PUT", "/current", body).pointers())
                .containsExactly(pointer);
    }

    /** Revision 2 has voice at hill and tiles at vale. */
    private NetworkClient swapped() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();
        network.record("0 farm voice 90", "0 farm tiles 1", "0 mill tiles 1", "0 mill voice 1");
        network.plan();
        assertThat(network.placement()).isEqualTo("[[voice],[tiles]]");
        return network;
    }

    private static JsonNode approve(NetworkClient network, JsonNode plan) {
        return network.change("PUT", "/current", "{plan: " + plan.get("id") + "}");
    }
}
