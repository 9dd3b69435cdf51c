package dev.edgecache.service.samples;

import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.RequestHeap;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1/samples/network", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Samples", description = "Generated requests, ready to post.")
final class NetworkSampleController {
    private static final int MOST_STATIONS = 200;
    private static final String SEED = "One seed always gives the same network, and the same demand in a given hour.";
    private static final String STATIONS =
            "Number of stations, from 1 to " + MOST_STATIONS + ". Each brings three users.";

    @Schema(description = "A body for `PUT /v1/networks/{name}`.")
    record SampleNetwork(
            Scenario scenario,
            Strategy strategy,
            Options options,

            @Schema(description = "The length of a period, in seconds.")
            int periodSeconds) {}

    @Schema(description = "A body for `POST /v1/networks/{name}/demand`.")
    record SampleDemand(
            @Schema(description = "Oldest first.") List<SampleDemandRow> demand) {}

    @Schema(description = "One user's tasks for one service in one hour.")
    record SampleDemandRow(
            @Schema(description = "When the hour began.") Instant time,
            @Schema(description = "The user's id.") String user,
            @Schema(description = "The service's id.") String service,
            @Schema(description = "How many tasks came.") double tasks) {}

    @GetMapping
    @Operation(
            operationId = "getNetworkSample",
            summary = "Generate a network to store",
            description = "A small city of offices and homes.")
    SampleNetwork network(
            @Parameter(description = SEED) @RequestParam(defaultValue = "1") long seed,
            @Parameter(description = STATIONS) @RequestParam(defaultValue = "" + NetworkSample.STATIONS)
                    int baseStations) {
        return new SampleNetwork(
                sample(seed, baseStations).scenario(),
                Strategy.COOPERATIVE,
                Options.DEFAULT,
                NetworkSample.PERIOD_SECONDS);
    }

    @GetMapping("/demand")
    @Operation(
            operationId = "getDemandSample",
            summary = "Generate that network's history",
            description = "Two weeks of hourly demand, up to the last whole hour. Give the network's parameters.")
    SampleDemand demand(
            @Parameter(description = SEED) @RequestParam(defaultValue = "1") long seed,
            @Parameter(description = STATIONS) @RequestParam(defaultValue = "" + NetworkSample.STATIONS)
                    int baseStations) {
        NetworkSample sample = sample(seed, baseStations);
        RequestHeap.reserve(NetworkSample.heapBytes(baseStations));
        long now = Instant.now().getEpochSecond() / NetworkSample.PERIOD_SECONDS;
        History history = sample.history(now - NetworkSample.PERIODS, now);
        return new SampleDemand(history.periods().stream()
                .flatMap(period -> rows(history, period))
                .toList());
    }

    private static Stream<SampleDemandRow> rows(History history, Period period) {
        Instant time = history.startOf(period.index());
        Stream.Builder<SampleDemandRow> rows = Stream.builder();
        period.forEach((s, tasks) -> {
            Series series = history.series().get(s);
            rows.add(new SampleDemandRow(time, series.user(), series.service(), tasks));
        });
        return rows.build();
    }

    private static NetworkSample sample(long seed, int baseStations) {
        new SampleCheck()
                .between("baseStations", baseStations, 1, MOST_STATIONS)
                .throwIfAny();
        return new NetworkSample(seed, baseStations, Association.BEST_CHANNEL);
    }
}
