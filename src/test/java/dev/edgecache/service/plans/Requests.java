package dev.edgecache.service.plans;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.service.samples.PaperSample;
import dev.edgecache.service.web.Draft;
import tools.jackson.databind.json.JsonMapper;

/** Requests that are chosen for how long they take. */
public final class Requests {
    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    /** Too large for the worker that is kept for small plans, and for any proof of the optimum. */
    private static final Draft TOWN = city(110).edited("/options/method='CPGS'");

    private Requests() {}

    public static Draft paper(long seed) {
        return of(PaperSample.generate(seed, Association.BEST_CHANNEL));
    }

    public static Draft city(int stations) {
        return of(CitySample.of(stations).generate(1, Association.BEST_CHANNEL));
    }

    /** Keeps an ordinary worker for so long. */
    public static Draft lasting(long millis) {
        return TOWN.with("/options/timeLimitMs", Long.toString(millis));
    }

    /** Runs until it is stopped. */
    public static Draft endless() {
        return lasting(3_600_000);
    }

    private static Draft of(Scenario scenario) {
        return new Draft(JSON.valueToTree(PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT)));
    }
}
