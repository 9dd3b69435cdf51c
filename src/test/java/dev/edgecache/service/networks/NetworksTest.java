package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.sets;
import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.plans.Requests;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** In the village, a task saves 6 at hill and 5 at vale, each has room for one service, and a fetch costs 1. */
class NetworksTest extends RunningService {
    private static final Draft VILLAGE = Draft.village();

    @Test
    void eachPlanStartsFromTheLastAndFollowsTheDemand() {
        NetworkClient network = stored(api, VILLAGE);
        assertThat(network.get("/current").status()).isEqualTo(404);

        JsonNode first = network.plan();
        assertThat(network.placement()).isEqualTo("[[tiles],[voice]]");
        assertThat(first.at("/result/totals/fetchOutlay").asDouble()).isEqualTo(2);
        assertThat(network.plan().at("/result/totals/fetchOutlay").asDouble()).isZero();

        network.record("0 farm voice 90", "0 mill tiles 1");
        JsonNode next = network.plan();

        assertThat(network.placement()).isEqualTo("[[voice],[tiles]]");
        assertThat(next.at("/network/periodStart").asString()).isEqualTo(hour(1));
        assertThat(next.at("/network/becameCurrent").asBoolean()).isTrue();
        assertThat(network.get("/current").json()).isEqualTo(next);
        assertThat(network.get("").json().get("currentPlan")).isEqualTo(next.get("id"));
    }

    @Test
    void aStationKeepsItsSetUnlessThePutGivesOne() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();

        assertThat(network.put(VILLAGE).status()).isEqualTo(200);
        assertThat(network.placement()).isEqualTo("[[tiles],[voice]]");
        network.put(VILLAGE.edited("stations/1/cached=[]"));

        assertThat(network.placement()).isEqualTo("[[tiles],[]]");
        assertThat(network.plan().at("/result/baseStations/1/add").toString()).contains("voice");
    }

    @Test
    void getEditAndPutDrainsASiteUnlessSomethingCameBetween() {
        NetworkClient network = stored(api, VILLAGE);
        network.record("0 farm tiles 7");
        Answer stale = network.get("");
        network.plan();
        Answer read = network.get("");
        Draft drained = new Draft(read.json()).edited("stations/0/available=false");

        assertThat(network.put(drained, "If-Match", stale.header("ETag")).status())
                .isEqualTo(412);
        assertThat(network.put(drained, "If-None-Match", "*").status()).isEqualTo(412);
        assertThat(network.send("DELETE", "", "", "If-Match", stale.header("ETag"))
                        .status())
                .isEqualTo(412);
        Answer put = network.put(drained, "If-Match", read.header("ETag"));

        assertThat(put.status()).isEqualTo(200);
        assertThat(put.header("ETag")).isEqualTo(network.get("").header("ETag")).isNotEqualTo(read.header("ETag"));
        assertThat(network.plan().at("/result/baseStations/0/workload").asDouble())
                .isZero();
    }

    @Test
    void aPlanThatWasOvertakenDoesNotBecomeCurrentAndSaysSo() {
        NetworkClient network = stored(api, Requests.endless());
        PlanClient plans = new PlanClient(api);
        String slow = network.post("/plans", "", "Prefer", "respond-async")
                .json()
                .get("id")
                .asString();
        plans.awaitStatus(slow, "RUNNING");
        JsonNode quick = network.post("/plans", "{\"options\": {\"sweeps\": 1}}", "Prefer", "wait=100")
                .json();

        JsonNode overtaken = plans.stop(slow).json();

        assertThat(overtaken.at("/network/becameCurrent").toString()).isEqualTo("false");
        assertThat(overtaken.at("/result/warnings").findValuesAsString("code")).contains("NOT_CURRENT");
        assertThat(network.placement()).isEqualTo(sets(quick.at("/result/baseStations")));
    }

    @Test
    void aRetryGivesTheSamePlanEvenAfterMoreDemand() {
        NetworkClient network = stored(api, VILLAGE);
        String key = UUID.randomUUID().toString();
        JsonNode plan = network.post("/plans", "", "Idempotency-Key", key).json();
        network.record("0 farm voice 90");

        assertThat(network.post("/plans", "{}", "Idempotency-Key", key).json().get("id"))
                .isEqualTo(plan.get("id"));
        assertThat(stored(api, VILLAGE)
                        .post("/plans", "", "Idempotency-Key", key)
                        .status())
                .isEqualTo(422);
    }

    @Test
    void theCurrentPlanHasThePlansViewsAndCannotBeDeletedBeforeItsNetwork() {
        NetworkClient network = stored(api, VILLAGE.edited("services/0/image='tiles:1'; services/1/image='voice:1'"));
        String id = network.plan().get("id").asString();

        for (String view : List.of(
                "/routes?user=farm",
                "/routing?limit=1",
                "/explanation?baseStation=hill",
                "/manifests?target=daemonset")) {
            Answer current = network.get("/current" + view);
            assertThat(current.status()).isEqualTo(200);
            assertThat(current.text())
                    .isEqualTo(api.get(current.header("Content-Location")).text());
            assertThat(current.header("Content-Location")).isEqualTo(PlanClient.path(id) + view);
        }
        assertThat(network.get("/current/routes", "Accept", "text/csv").text()).startsWith("user,");
        assertThat(network.get("/current/routes?colour=red").status()).isEqualTo(400);

        PlanClient plans = new PlanClient(api);
        assertThat(plans.delete(id).status()).isEqualTo(409);
        assertThat(network.send("DELETE", "", "").status()).isEqualTo(204);
        assertThat(network.get("").status()).isEqualTo(404);
        assertThat(plans.delete(id).status()).isEqualTo(204);
    }

    @Test
    void theListIsPagedByName() {
        List<String> names =
                Stream.generate(() -> stored(api, VILLAGE).name()).limit(3).toList();
        List<String> listed = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = api.get("/v1/networks?limit=2&cursor=" + cursor).json();
            listed.addAll(page.findValuesAsString("name"));
            cursor = page.path("nextCursor").asString("");
        } while (!cursor.isEmpty());

        assertThat(listed).containsAll(names).doesNotHaveDuplicates();
    }

    @Test
    void faultsAreNamedAndNothingIsStored() {
        var network = new NetworkClient(api, "faulty", List.of());

        assertThat(network.put(VILLAGE.edited("/periodSeconds=0; stations/0/unitCost=-1; /stratgy='x'"))
                        .pointers())
                .containsExactlyInAnyOrder("/periodSeconds", "/scenario/baseStations/0/unitCost", "/stratgy");
        assertThat(network.get("").status()).isEqualTo(404);
        assertThat(new NetworkClient(api, "Not_A_Label", List.of()).put(VILLAGE).messages())
                .contains("DNS label");
        assertThat(stored(api, VILLAGE)
                        .post("/plans", "{\"options\": {\"sweeps\": 0}}")
                        .pointers())
                .containsExactly("/options/sweeps");
        assertThat(api.get("/v1/networks?_=1").status()).isEqualTo(400);
    }

    @Test
    void thePeriodCanChangeOnlyWhileThereIsNoHistory() {
        NetworkClient network = stored(api, VILLAGE);
        network.record("0 farm tiles 1");
        Draft daily = VILLAGE.edited("/periodSeconds=86400");

        assertThat(network.put(daily).pointers()).containsExactly("/periodSeconds");
        network.send("DELETE", "/demand", "");
        assertThat(network.put(daily).json().get("periodSeconds").asInt()).isEqualTo(86400);
    }
}
