package dev.edgecache.service.jobs;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.plans.Requests;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The previous plan has tiles at hill and voice at vale. */
class CarryOverTest extends RunningService {
    private PlanClient plans;
    private String previous;
    private Draft next;

    @BeforeEach
    void planOnce() {
        plans = new PlanClient(api);
        previous = plans.solve(Draft.village()).get("id").asString();
        next = Draft.village().edited("/previousPlan='" + previous + "'");
    }

    @Test
    void anUnchangedScenarioAddsAndEvictsNothing() {
        JsonNode plan = plans.solve(next);

        assertThat(plan.get("previousPlan").asString()).isEqualTo(previous);
        assertThat(plan.findValues("cached")).hasToString("[[\"tiles\"], [\"voice\"]]");
        assertThat(plan.findValues("add")).hasToString("[[], []]");
        assertThat(plan.findValues("evict")).hasToString("[[], []]");
        assertThat(plan.at("/result/warnings")).isEmpty();
    }

    @Test
    void whatAStationSaysItCachesWinsEvenIfItIsNothing() {
        JsonNode plan = plans.solve(next.edited("stations/0/cached=[]"));

        assertThat(plan.findValues("add")).hasToString("[[\"tiles\"], []]");
    }

    @Test
    void theStoredRequestHoldsTheSetsAndOutlivesThePreviousPlan() {
        String id = plans.solve(next).get("id").asString();
        plans.delete(previous);

        JsonNode request = api.get(path(id) + "/request").json();

        assertThat(request.findValues("cached")).hasToString("[[\"tiles\"], [\"voice\"]]");
        assertThat(api.post(PLANS, request).status()).isEqualTo(201);
    }

    @Test
    void aRetryFindsItsPlanThoughThePreviousOneIsGone() {
        Answer first = api.post(PLANS, next, "Idempotency-Key", previous);
        plans.delete(previous);

        assertThat(api.post(PLANS, next, "Idempotency-Key", previous).json()).isEqualTo(first.json());
    }

    @Test
    void aNewStationStartsEmptyWithAWarning() {
        JsonNode result = plans.solve(next.edited("stations/1/id='dale'")).get("result");

        assertThat(result.at("/baseStations/1/add")).hasToString("[\"voice\"]");
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("NEW_STATION");
        assertThat(result.at("/warnings/0/pointer").asString()).isEqualTo("/scenario/baseStations/1");
    }

    @Test
    void aServiceThatHasLeftTheCatalogueIsEvictedAndFreeFetchesAreWarnedOf() {
        JsonNode result = plans.solve(
                        next.edited(
                                "services=[{id: 'tiles', size: {diskGb: 2}}]; users/0/demand={tiles: 7}; users/1/demand={tiles: 4}"))
                .get("result");

        assertThat(result.at("/baseStations/1/evict")).hasToString("[\"voice\"]");
        assertThat(result.get("warnings").findValuesAsString("code"))
                .containsExactlyInAnyOrder("CACHED_NOT_IN_CATALOGUE", "NO_FETCH_COSTS");
        assertThat(result.get("warnings"))
                .allMatch(warning -> warning.get("count").asInt() == 1);
    }

    @Test
    void maxAddsIsJudgedAgainstTheSetsThatAreCarriedOver() {
        Draft frozen = next.edited("stations/0/maxAdds=0");

        assertThat(api.post(PLANS, frozen.edited("stations/0/pinned=['tiles']")).status())
                .isEqualTo(201);
        assertThat(api.post(PLANS, frozen.edited("stations/0/pinned=['voice']")).pointers())
                .containsExactly("/scenario/baseStations/0/pinned");
    }

    @ParameterizedTest
    @ValueSource(strings = {PLANS, "/v1/validations"})
    void aPreviousPlanThatHasNotSucceededIsRefused(String route) {
        String running = plans.start(Requests.endless());
        Draft request = Draft.village().edited("/previousPlan='" + running + "'");
        Answer early = api.post(route, request);
        plans.delete(running);
        Answer late = api.post(route, request);

        assertThat(List.of(early, late))
                .allMatch(answer -> answer.status() == 422 && answer.pointers().equals(List.of("/previousPlan")));
        assertThat(early.messages()).contains("RUNNING");
        assertThat(late.messages()).contains("expired");
    }
}
