package dev.edgecache.service.plans.explanations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class ExplanationsTest extends RunningService {
    private static final Draft PINNED =
            Draft.village().edited("stations/0/pinned=['tiles']; stations/1/pinned=['voice']");

    @Test
    void itGivesTheCostTheRuleAndTheServersOfEachChange() {
        JsonNode services =
                explain(api.post("/v1/plans", PINNED), "hill").json().get("services");

        assertThat(services.findValuesAsString("service")).containsExactly("tiles", "voice");
        // 11 tasks go from 2 to the cloud's 8, and a fetch of 1 is spared.
        assertThat(services.at("/0/cached").asBoolean()).isTrue();
        assertThat(services.at("/0/costChange").asDouble()).isEqualTo(11 * (8 - 2) - 1);
        assertThat(services.at("/0/blockedBy").findValuesAsString("rule")).containsExactly("pinned");
        // Only the farm has its best channel to the hill: its 2 tasks go from 3 to 2, for a fetch of 1.
        assertThat(services.at("/1/cached").asBoolean()).isFalse();
        assertThat(services.at("/1/costChange").asDouble()).isEqualTo(2 * (2 - 3) + 1);
        assertThat(services.at("/1/blockedBy").findValuesAsString("rule")).containsExactly("capacity");
        assertThat(services.at("/1/servedBy").toString()).isEqualTo("[{\"baseStation\":\"vale\",\"tasks\":5.0}]");
    }

    @Test
    void serversComeBusiestFirstAndTheCloudHasNoId() {
        JsonNode tiles = explain(api.post("/v1/plans", PINNED.with("/strategy", "'NON_COLLABORATIVE'")), "vale")
                .json()
                .at("/services/0");
        assertThat(tiles.get("tasks").asDouble()).isEqualTo(7 + 4);
        assertThat(tiles.get("servedBy").toString())
                .isEqualTo("[{\"baseStation\":\"hill\",\"tasks\":7.0},{\"tasks\":4.0}]");
    }

    @Test
    void aServiceThatNobodyAsksForAppearsOnlyWhereItIsCached() {
        Answer plan =
                api.post("/v1/plans", PINNED.edited("services/2={id: 'agent'}; stations/0/pinned=['tiles', 'agent']"));
        assertThat(explain(plan, "hill").json().get("services"))
                .extracting(
                        entry -> entry.get("service").asString(),
                        entry -> entry.get("tasks").asInt())
                .containsExactly(tuple("tiles", 11), tuple("voice", 5), tuple("agent", 0));
        assertThat(explain(plan, "vale").json().findValuesAsString("service")).containsExactly("tiles", "voice");
    }

    @ParameterizedTest
    @CsvSource({
        "NON_COLLABORATIVE, BEST_CHANNEL",
        "COOPERATIVE, BEST_CHANNEL",
        "COOPERATIVE, LEAST_COST",
        "COALITION_PLAIN, BEST_CHANNEL",
        "COALITION_INCENTIVIZED, LEAST_COST",
        "COALITION_CORE, BEST_CHANNEL"
    })
    void eachCostChangeIsTheDifferenceOfTwoEvaluations(Strategy strategy, Association association) {
        String sample =
                "/v1/samples/city?baseStations=6&users=40&services=8&servicesPerUser=3&owners=4&rangeM=200&strategy="
                        + strategy + "&association=" + association;
        Draft request = Draft.of(api.get(sample).text())
                .edited(
                        "horizonPeriods=3; stations/0/cached=['s1', 's2']; stations/1/cached=['s1']; stations/1/available=false; stations/2/maxAdds=1");
        Answer plan = api.post("/v1/plans", request);
        ObjectNode asPlanned = evaluationOf(request, plan.json());
        double cost =
                api.post("/v1/evaluations", asPlanned).json().at("/totals/cost").asDouble();
        assertThat(cost).isCloseTo(plan.json().at("/result/totals/cost").asDouble(), within(1e-9 * cost));

        int compared = 0;
        for (String station : asPlanned.get("placement").propertyNames()) {
            for (JsonNode entry : explain(plan, station).json().get("services")) {
                JsonNode changed = api.post("/v1/evaluations", toggled(asPlanned, station, entry.get("service")))
                        .json();
                assertThat(entry.get("costChange").asDouble())
                        .as("%s at %s", entry, station)
                        .isCloseTo(changed.at("/totals/cost").asDouble() - cost, within(1e-9 * cost));
                assertThat(entry.get("blockedBy")).isEqualTo(changed.get("violations"));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(30);
    }

    @Test
    void anUnknownStationIsRefusedWithTheNearestOne() {
        Answer answer = explain(api.post("/v1/plans", PINNED), "hil");
        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.messages()).contains("'hil'", "Did you mean 'hill'?");
    }

    private Answer explain(Answer plan, String station) {
        return api.get(plan.header("Location") + "/explanation?baseStation=" + station);
    }

    private static ObjectNode evaluationOf(Draft request, JsonNode plan) {
        ObjectNode evaluation = JsonNodeFactory.instance.objectNode();
        evaluation.set("scenario", request.root().get("scenario"));
        evaluation.set("strategy", plan.get("strategy"));
        ObjectNode placement = evaluation.putObject("placement");
        plan.at("/result/baseStations")
                .forEach(station -> placement.set(station.get("id").asString(), station.get("cached")));
        plan.at("/result/coalitions")
                .forEach(coalition -> evaluation.withArrayProperty("coalitions").add(coalition.get("members")));
        return evaluation;
    }

    private static ObjectNode toggled(ObjectNode evaluation, String station, JsonNode service) {
        ObjectNode copy = evaluation.deepCopy();
        ArrayNode set = (ArrayNode) copy.get("placement").get(station);
        int before = set.size();
        if (set.removeIf(service::equals).size() == before) {
            set.add(service);
        }
        return copy;
    }
}
