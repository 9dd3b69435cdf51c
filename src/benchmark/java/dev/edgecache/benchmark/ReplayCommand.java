package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.time;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.report.Table;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.replay.Policy;
import dev.edgecache.forecast.replay.Replay;
import dev.edgecache.forecast.replay.ReplayResult;
import dev.edgecache.forecast.replay.ReplayResult.PolicyResult;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.NetworkSample;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Forecasts and a replay of the sample network, after a week of history.")
final class ReplayCommand implements Callable<Integer> {
    private static final int WEEK = 168;

    @Option(names = "--stations", converter = Positive.class)
    private int stations = 60;

    @Option(names = "--periods", converter = Positive.class)
    private int periods = WEEK;

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException {
        var sample = new NetworkSample(1, stations, Association.BEST_CHANNEL);
        History history = sample.history(0, WEEK + periods);
        output.section("forecasts.md", "errors", List.of(errors(history)));

        long started = System.nanoTime();
        ReplayResult result;
        try (var planner = new Planner(Runtime.getRuntime().availableProcessors())) {
            var request = PlanRequest.of(sample.scenario(), Strategy.COOPERATIVE, Options.DEFAULT);
            result = Replay.run(request, history, WEEK, WEEK + periods, planner, Supervision.unattended());
        }
        System.out.println("The replay took " + time(Trial.millisSince(started)) + ".");
        String size = "The network has " + stations + " stations.";
        output.section("forecasts.md", "policies", List.of(size, policies(result), output.method()));
        return 0;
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

    private static Table policies(ReplayResult result) {
        double planner = result.policies().stream()
                .filter(entry -> entry.policy() == Policy.PLANNER)
                .mapToDouble(PolicyResult::cost)
                .sum();
        var table = new Table("Policy", "Cost", "Above `PLANNER`", "Fetches", "Work at the edge");
        for (PolicyResult policy : result.policies()) {
            table.row(
                    "`" + policy.policy() + "`",
                    whole(policy.cost()),
                    percent(policy.cost() / planner - 1),
                    whole(policy.adds()),
                    percent(policy.edgeWorkload() / (policy.edgeWorkload() + policy.cloudWorkload())));
        }
        return table;
    }
}
