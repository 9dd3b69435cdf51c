package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.whole;
import static java.util.Objects.requireNonNull;

import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.report.Table;
import dev.edgecache.benchmark.trial.TracedNetwork;
import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.replay.Policy;
import dev.edgecache.forecast.replay.Replay;
import dev.edgecache.forecast.replay.ReplayResult;
import dev.edgecache.forecast.replay.ReplayResult.PolicyResult;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.LoadShare;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Forecasts and replays of the sample network and of traces, after a week of history.")
final class ReplayCommand implements Callable<Integer> {
    private static final int WEEK = 168;

    private static final String PAGE = "look-ahead.md";
    private static final double[] HORIZONS = {1, 3, 12, 24};

    @Option(names = "--stations", converter = Positive.class)
    private int stations = 20;

    @Option(names = "--periods", converter = Positive.class)
    private int periods = WEEK;

    @Parameters(
            paramLabel = "TRACE",
            description = "CSV files with the columns hour, place, service and count, from hour 0 on.")
    private List<Path> traces = List.of();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException {
        TracedNetwork sample = TracedNetwork.sample(stations, WEEK + periods);
        output.section("forecasts.md", "errors", List.of(errors(sample.history())));
        List<TracedNetwork> networks = new ArrayList<>(List.of(sample));
        for (Path trace : traces) {
            networks.add(TracedNetwork.read(trace, WEEK + periods));
        }
        try (var planner = new Planner(1)) {
            var table = new Table(
                    "Demand",
                    "Fetch costs",
                    "Best horizon",
                    "Look-ahead",
                    "Horizon 1",
                    "`LFU`",
                    "`LRU`",
                    "`MOST_POPULAR`",
                    "Fetches",
                    "The best horizon's");
            networks.stream()
                    .flatMap(network -> IntStream.of(1, 10, 50)
                            .<Supplier<String[]>>mapToObj(factor -> () -> policies(planner, network, factor)))
                    .toList()
                    .parallelStream()
                    .map(Supplier::get)
                    .forEachOrdered(table::row);
            output.section(PAGE, "policies", List.of(table, output.method()));
            output.section(PAGE, "headroom", List.of(headroom(planner, sample)));
        }
        return 0;
    }

    /** Savings as shares of the best horizon's. */
    private String[] policies(Planner planner, TracedNetwork network, int factor) {
        Scenario scenario = network.withFetchesTimes(factor);
        List<PolicyResult> tuned = Arrays.stream(HORIZONS)
                .mapToObj(horizon -> of(replay(planner, scenario.withHorizon(horizon), network), Policy.PLANNER))
                .toList();
        PolicyResult best = Collections.max(tuned, Comparator.comparingDouble(ReplayCommand::saving));
        ReplayResult result = replay(planner, scenario, network);
        Function<PolicyResult, String> share = policy -> percent(saving(policy) / saving(best));
        return new String[] {
            network.name(),
            factor + "×",
            whole(HORIZONS[tuned.indexOf(best)]),
            "**" + share.apply(of(result, Policy.PLANNER)) + "**",
            share.apply(tuned.get(0)),
            share.apply(of(result, Policy.LFU)),
            share.apply(of(result, Policy.LRU)),
            share.apply(of(result, Policy.MOST_POPULAR)),
            whole(of(result, Policy.PLANNER).adds()),
            whole(best.adds())
        };
    }

    private Table headroom(Planner planner, TracedNetwork sample) {
        var table = new Table(
                "The limits, as a share of a busy hour",
                "Station-hours over, without",
                "With headroom",
                "Saving given up");
        for (double load : new double[] {1, 0.5}) {
            Scenario limited = LoadShare.limit(sample.scenario(), load);
            Scenario bare = limited.withBaseStations(limited.baseStations().stream()
                    .map(station -> station.withHeadroom(0.0))
                    .toList());
            List<PolicyResult> both = Stream.of(bare, limited)
                    .parallel()
                    .map(scenario -> of(replay(planner, scenario, sample), Policy.PLANNER))
                    .toList();
            Function<PolicyResult, String> over = policy ->
                    percent(requireNonNull(policy.overloadedStationPeriods()) / ((double) stations * periods));
            table.row(
                    percent(load),
                    over.apply(both.get(0)),
                    over.apply(both.get(1)),
                    percent(1 - saving(both.get(1)) / saving(both.get(0))));
        }
        return table;
    }

    private ReplayResult replay(Planner planner, Scenario scenario, TracedNetwork network) {
        var request = PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT);
        return Replay.run(request, network.history(), WEEK, WEEK + periods, planner, Supervision.unattended());
    }

    private Table errors(History history) {
        List<Period> all = history.periods();
        double demand = overHours(hour -> all.get(hour).total());
        var forecaster = new Forecaster(history);
        var table = new Table("Forecast", "Error");
        table.row("Ours", percent(overHours(hour -> forecaster.after(hour - 1).error(all.get(hour))) / demand));
        for (int lag : new int[] {1, 24, WEEK}) {
            double error = overHours(hour -> {
                double[] difference = new double[history.series().size()];
                all.get(hour).addTo(difference, 1);
                all.get(hour - lag).addTo(difference, -1);
                return Arrays.stream(difference).map(Math::abs).sum();
            });
            table.row("The demand of " + lag + " h before", percent(error / demand));
        }
        return table;
    }

    private double overHours(IntToDoubleFunction amount) {
        return IntStream.range(WEEK, WEEK + periods).mapToDouble(amount).sum();
    }

    private static PolicyResult of(ReplayResult result, Policy policy) {
        return result.policies().stream()
                .filter(entry -> entry.policy() == policy)
                .findFirst()
                .orElseThrow();
    }

    private static double saving(PolicyResult policy) {
        return requireNonNull(policy.saving());
    }
}
