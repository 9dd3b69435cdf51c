package dev.edgecache.service.samples;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.SampleList.Sample;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1/samples", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Samples", description = "Generated requests, ready to post.")
final class SampleController {
    private static final String PAPER =
            "The paper's simulation: by default 13 stations with one slot each, 72 users, 10 services.";
    private static final String CITY =
            "Dense small cells with limits on storage and memory: by default 1,000 stations, 20,000 users, 100 services.";
    private static final String FLEET =
            "Edge sites with latencies, limits on load, shared image layers and replica rules: by default 60 sites.";
    private static final String SEED = "One seed always gives the same request.";
    private static final String STRATEGY = "The request's strategy.";
    private static final String ASSOCIATION = "The scenario's association rule.";
    private final Limits limits;

    SampleController(Limits limits) {
        this.limits = limits;
    }

    @GetMapping
    @Operation(operationId = "listSamples", summary = "List the samples")
    SampleList list() {
        return new SampleList(List.of(
                new Sample("paper", PAPER, Samples.parametersOf("paper")),
                new Sample("fleet", FLEET, Samples.parametersOf("fleet")),
                new Sample("city", CITY, Samples.parametersOf("city"))));
    }

    @GetMapping("/paper")
    @Operation(operationId = "getPaperSample", summary = "Generate the paper's network", description = PAPER)
    PlanRequest paper(
            @Parameter(description = SEED) @RequestParam(defaultValue = "1") long seed,
            @Parameter(description = STRATEGY) @RequestParam(defaultValue = "COOPERATIVE") Strategy strategy,
            @Parameter(description = ASSOCIATION) @RequestParam(defaultValue = "BEST_CHANNEL") Association association,
            @Parameter(description = "Number of stations. By default 13.") @RequestParam(required = false) @Nullable
                    Integer baseStations,
            @Parameter(description = "Number of users. By default 72.") @RequestParam(required = false) @Nullable
                    Integer users,
            @Parameter(description = "Number of services.") @RequestParam(defaultValue = "" + PaperSample.SERVICES)
                    int services,
            @Parameter(description = "How many services a station can cache.") @RequestParam(defaultValue = "1")
                    int slots,
            @Parameter(description = "How far a station reaches, in metres.")
                    @RequestParam(defaultValue = "" + PaperSample.RANGE_M)
                    double rangeM,
            @Parameter(description = "The side of the square, in metres.")
                    @RequestParam(defaultValue = "" + PaperSample.SIDE_M)
                    double sideM,
            @Parameter(
                            description =
                                    "In place of `baseStations`: the density of a Poisson point process. 52 gives 13 stations on average. There is always at least one.")
                    @RequestParam(required = false)
                    @Nullable
                    Double stationsPerKm2,
            @Parameter(
                            description =
                                    "In place of `users`: the density of a Poisson point process. 288 gives 72 users on average.")
                    @RequestParam(required = false)
                    @Nullable
                    Double usersPerKm2,
            @Parameter(description = "What one task is worth, in cost units.")
                    @RequestParam(defaultValue = "" + PaperSample.BENEFIT)
                    double benefit) {
        var paper = new PaperParameters(
                baseStations, users, services, slots, rangeM, sideM, stationsPerKm2, usersPerKm2, benefit);
        return request("paper", paper, seed, strategy, association);
    }

    @GetMapping("/city")
    @Operation(operationId = "getCitySample", summary = "Generate a city of any size", description = CITY)
    PlanRequest city(
            @Parameter(description = SEED) @RequestParam(defaultValue = "1") long seed,
            @Parameter(description = STRATEGY) @RequestParam(defaultValue = "COOPERATIVE") Strategy strategy,
            @Parameter(description = ASSOCIATION) @RequestParam(defaultValue = "BEST_CHANNEL") Association association,
            @Parameter(
                            description = "Number of stations. The area grows with it: 50 to the square kilometre.",
                            example = "20")
                    @RequestParam(defaultValue = "1000")
                    int baseStations,
            @Parameter(description = "Number of users. By default 20 for each station.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer users,
            @Parameter(description = "Number of services.") @RequestParam(defaultValue = "" + CitySample.SERVICES)
                    int services,
            @Parameter(description = "The most services that one user asks for, from 1 to 100.")
                    @RequestParam(defaultValue = "" + CitySample.SERVICES_PER_USER)
                    int servicesPerUser,
            @Parameter(
                            description =
                                    "Number of operators that share the stations. By default each station is its own owner.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer owners,
            @Parameter(description = "How far a station reaches, in metres.")
                    @RequestParam(defaultValue = "" + CitySample.RANGE_M)
                    double rangeM,
            @Parameter(
                            description =
                                    "Gives each station a `maxWorkload`, so that together they can run this share of the workload. By default there is no limit.")
                    @RequestParam(required = false)
                    @Nullable
                    Double load,
            @Parameter(description = "Whether each user has an `owner`. Use it with `owners`.")
                    @RequestParam(defaultValue = "false")
                    boolean subscribers) {
        var city =
                new CityParameters(baseStations, users, services, servicesPerUser, owners, rangeM, load, subscribers);
        return request("city", city, seed, strategy, association);
    }

    @GetMapping("/fleet")
    @Operation(operationId = "getFleetSample", summary = "Generate a fleet of edge sites", description = FLEET)
    PlanRequest fleet(
            @Parameter(description = SEED) @RequestParam(defaultValue = "1") long seed,
            @Parameter(description = STRATEGY) @RequestParam(defaultValue = "COOPERATIVE") Strategy strategy,
            @Parameter(description = ASSOCIATION) @RequestParam(defaultValue = "LEAST_COST") Association association,
            @Parameter(description = "Number of sites. Each brings five users.")
                    @RequestParam(defaultValue = "" + FleetSample.STATIONS)
                    int baseStations,
            @Parameter(description = "Whether images share layers. If not, each counts whole.")
                    @RequestParam(defaultValue = "true")
                    boolean layers,
            @Parameter(
                            description =
                                    "Whether it has replica rules and a budget for fetches. By default it has under `COOPERATIVE`, which alone takes them.")
                    @RequestParam(required = false)
                    @Nullable
                    Boolean rules) {
        var fleet = new FleetParameters(baseStations, layers, rules == null ? strategy == Strategy.COOPERATIVE : rules);
        return request("fleet", fleet, seed, strategy, association);
    }

    private PlanRequest request(String name, Generator sample, long seed, Strategy strategy, Association association) {
        return new PlanRequest(
                sample.generate(seed, association, limits, RequestHeap::reserve),
                strategy,
                Options.DEFAULT,
                name,
                null);
    }

    @Hidden
    @SuppressWarnings("DoNotCallSuggester") // Spring calls it.
    @GetMapping("/{name}")
    void unknown(@PathVariable String name) {
        throw new RefusalException(
                HttpStatus.NOT_FOUND,
                "",
                "There is no sample " + Wording.quote(name) + ". Ask for paper, fleet, city or network.");
    }
}
