package dev.edgecache.service.plans.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnfinishedPlanTest extends RunningService {
    @Test
    void aPlanThatIsStillSearchingHasNoRoutesExplanationOrManifests() {
        // At this temperature the chain is a random walk, which proves nothing and so uses its hour.
        Draft endless = Draft.of(api.get("/v1/samples/city?baseStations=10").text())
                .with("/options", "{method: 'CPGS', temperature: 1e12, timeLimitMs: 3600000}");
        String plan = api.post("/v1/plans", endless, "Prefer", "respond-async").header("Location");
        try {
            for (String view : List.of("/routes", "/explanation?baseStation=bs1", "/manifests?target=kubeedge")) {
                Answer answer = api.get(plan + view);
                assertThat(answer.status()).as(view).isEqualTo(409);
                assertThat(answer.messages()).contains("has no result");
            }
        } finally {
            api.send("DELETE", plan, new byte[0]);
        }
    }
}
