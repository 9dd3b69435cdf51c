package dev.edgecache.service.plans.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** In the village, hill caches tiles and vale caches voice. */
class RoutingTest extends RunningService {
    @Test
    void aFullStationSharesItsDemandWithTheCloudAndPagesJoinUp() {
        String routing = routingOf(Draft.village()
                .edited("association='LEAST_COST'; stations/0/pinned=['tiles']; stations/1/pinned=['voice'];"
                        + " stations/0/maxWorkload=2; users/0/demand={tiles: 8}; users/1/demand={voice: 3}"));

        JsonNode all = api.get(routing).json().get("routing");
        JsonNode first = api.get(routing + "?limit=3").json();
        JsonNode rest = api.get(routing + "?cursor=" + first.get("nextCursor").asString())
                .json();

        assertThat(all.get(0).get("targets"))
                .containsExactlyInAnyOrder(
                        Draft.of("{baseStation: 'hill', weight: 0.25}").root(),
                        Draft.of("{weight: 0.75}").root());
        assertThat(all.get(1))
                .as("not forecast")
                .isEqualTo(Draft.of(
                                "{user: 'farm', service: 'voice', targets: [{baseStation: 'vale', weight: 1.0}], fallbacks: []}")
                        .root());
        assertThat(Stream.concat(
                        first.get("routing").valueStream(), rest.get("routing").valueStream()))
                .hasSize(4)
                .containsExactlyElementsOf(all);
        assertThat(rest.has("nextCursor")).isFalse();
    }

    @Test
    void itNarrowsToOneUserAndRefusesWhatItDoesNotKnow() {
        String routing = routingOf(Draft.village());

        assertThat(api.get(routing + "?user=mill").json().findValuesAsString("user"))
                .containsExactly("mill", "mill");
        assertThat(api.get(routing + "?user=nobody").status()).isEqualTo(422);
        assertThat(api.get(routing + "?colour=red").status()).isEqualTo(400);
    }

    private String routingOf(Draft request) {
        return PlanClient.path(new PlanClient(api).solve(request).get("id").asString()) + "/routing";
    }
}
