package dev.edgecache.service.settlements;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.networks.NetworkClient;
import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Hill is pinned to tiles and vale to voice, and they cooperate with no side payments. So hill pays vale 3 for each of
 * farm's voices, and vale pays hill 2 for each of mill's tiles.
 */
class SettlementsTest extends RunningService {
    private static final Draft PINNED =
            Draft.village().edited("stations/0/pinned=['tiles']; stations/1/pinned=['voice']");

    @Test
    void aSettlementIsAPlanOfTheActualUsersWithThePlacementKept() {
        JsonNode plan = new PlanClient(api).solve(Draft.village());
        String settlements = path(id(plan)) + "/settlements";
        String key = UUID.randomUUID().toString();

        Answer answer = api.post(settlements, users("{voice: 100}", "{tiles: 1}"), "Idempotency-Key", key);

        JsonNode settled = answer.json();
        assertThat(settled.get("settles")).isEqualTo(plan.get("id"));
        assertThat(NetworkClient.sets(settled.at("/result/baseStations"))).isEqualTo("[[tiles],[voice]]");
        assertThat(settled.at("/result/transfers"))
                .isEqualTo(
                        Draft.of("[{from: 'hill', to: 'vale', amount: 298.0}]").root());
        assertThat(api.get(answer.header("Location") + "/routes").json().findValuesAsString("tasks"))
                .containsExactly("100.0", "1.0");
        assertThat(api.post(settlements, users("{voice: 100}", "{tiles: 1}"), "Idempotency-Key", key)
                        .json())
                .isEqualTo(settled);
        assertThat(api.post(path(id(settled)) + "/settlements", users("{}", "{}"))
                        .status())
                .isEqualTo(409);
    }

    @Test
    void faultsPointIntoTheBody() {
        String settlements = path(id(new PlanClient(api).solve(PINNED))) + "/settlements";

        assertThat(api.post(settlements, users("{fax: 1}", "{tiles: -1}")).pointers())
                .containsExactly("/users/0/demand/fax", "/users/1/demand/tiles");
        assertThat(api.post(settlements, "{}").pointers()).containsExactly("/users");
    }

    @Test
    void aNetworksPeriodIsSettledOnThePlanThatRanInIt() {
        NetworkClient network = NetworkClient.stored(api, PINNED);
        network.record("0 farm voice 1");
        JsonNode ran = network.plan();
        network.record("1 farm voice 10", "2 mill tiles 4");
        JsonNode later = network.plan();

        JsonNode first =
                network.post("/settlements", "{\"time\": \"" + hour(1) + "\"}").json();
        JsonNode last = network.post("/settlements", "").json();

        assertThat(List.of(first, last))
                .allMatch(settled -> settled.get("settles").equals(ran.get("id")));
        assertThat(last.at("/network/periodStart").asString()).isEqualTo(hour(2));
        assertThat(network.get("/current").json()).isEqualTo(later);
        assertThat(network.post("/settlements", "{\"time\": \"" + hour(0) + "\"}")
                        .messages())
                .contains("No plan became current");
        assertThat(network.post("/settlements", "{\"time\": \"" + hour(3) + "\"}")
                        .messages())
                .contains("No demand is recorded");
        assertThat(network.post("/settlements", "{\"plan\": \"" + id(later) + "\"}")
                        .json()
                        .get("settles"))
                .isEqualTo(later.get("id"));

        // 10 voices at 3, less 4 tiles at 2.
        assertThat(api.post("/v1/statements", statement(id(first), id(last)), "Accept", "text/csv")
                        .text())
                .containsPattern("payment,hill,.*,-22.00,,,")
                .endsWith("transfer,,,,,,,hill,vale,22.00\r\n");
        assertThat(api.post("/v1/statements", statement(id(first), id(last)))
                        .json()
                        .get("warnings"))
                .isEmpty();
    }

    @Test
    void aStatementIsRoundedToItsUnitAndRefusesAPlanBesideItsSettlement() {
        String plan = id(new PlanClient(api).solve(PINNED));
        String settled = id(
                api.post(path(plan) + "/settlements", users("{voice: 6}", "{}")).json());
        String again = id(
                api.post(path(plan) + "/settlements", users("{voice: 7}", "{}")).json());

        // Hill pays 6 × 3.
        assertThat(api.post("/v1/statements", statement(settled).with("/unit", "5"))
                        .json()
                        .get("payments")
                        .findValuesAsString("netTransfer"))
                .containsExactly("-20", "20");
        assertThat(List.of(statement(plan, settled), statement(settled, plan), statement(settled, again)))
                .allSatisfy(twice ->
                        assertThat(api.post("/v1/statements", twice).messages()).contains("one period twice"));
    }

    @Test
    void aStatementNamesEveryPlanThatItCannotAdd() {
        String plan = id(new PlanClient(api).solve(PINNED));

        assertThat(api.post("/v1/statements", statement(plan, "gone", plan)).pointers())
                .containsExactly("/plans/1", "/plans/2");
        assertThat(api.post("/v1/statements", "{\"plans\": [], \"unit\": 0}").pointers())
                .containsExactly("/unit", "/plans");
    }

    private static Draft users(String farm, String mill) {
        return Draft.of("{users: [{id: 'farm', position: {x: 10, y: 0}, demand: " + farm
                + "}, {id: 'mill', position: {x: 50, y: 0}, demand: " + mill + "}]}");
    }

    private static Draft statement(String... ids) {
        return Draft.of("{plans: ['" + String.join("', '", ids) + "']}");
    }

    private static String id(JsonNode plan) {
        return plan.get("id").asString();
    }
}
