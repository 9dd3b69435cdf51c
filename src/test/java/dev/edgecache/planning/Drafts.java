package dev.edgecache.planning;

import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RequestReader;
import java.io.ByteArrayInputStream;

/** Plans a {@link Draft} with no service around. */
public final class Drafts {
    private Drafts() {}

    public static PlanRequest request(Draft draft) {
        PlanRequest request =
                RequestReader.withDefaultLimits().readPlanRequest(new ByteArrayInputStream(draft.bytes()));
        Survey.of(request, Long.MAX_VALUE).refusingUnsafeDefaults();
        return request;
    }

    public static Result plan(Draft draft) {
        PlanRequest request = request(draft);
        return Plans.of(request.scenario(), request.strategy());
    }

    public static PlacedNetwork placed(Draft draft) {
        return PlacedNetwork.of(request(draft), plan(draft));
    }

    /** Three wired sites with two slots each. A task costs 10 in the cloud, and 1, 2 and 3 at the sites. */
    public static Draft coast() {
        return Draft.of("""
                {scenario: {
                  cloud: {unitCost: 10, latencyMs: 40},
                  services: [{id: 'maps', fetchCost: 18, holdCost: 1}, {id: 'chat', fetchCost: 18, holdCost: 1}],
                  baseStations: [{id: 'pier', zone: 'west', unitCost: 1, capacity: {slots: 2}},
                                 {id: 'dune', zone: 'west', unitCost: 2, capacity: {slots: 2}},
                                 {id: 'cape', zone: 'east', unitCost: 3, capacity: {slots: 2}}],
                  users: [{id: 'port', demand: {maps: 10}, links: [{baseStation: 'pier', latencyMs: 1},
                            {baseStation: 'dune', latencyMs: 2}, {baseStation: 'cape', latencyMs: 3}]}]}}""");
    }
}
