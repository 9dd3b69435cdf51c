package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.NONE;
import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.time;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.report.Findings;
import dev.edgecache.benchmark.report.Lines;
import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.planning.Coalition;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Stability;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "coalitions", description = "Each coalition strategy against COOPERATIVE, at the default effort.")
final class CoalitionsCommand implements Callable<Integer> {
    private static final List<Strategy> STRATEGIES = List.of(
            Strategy.COOPERATIVE, Strategy.COALITION_CORE, Strategy.COALITION_INCENTIVIZED, Strategy.COALITION_PLAIN);
    private static final int WARM_UP_STATIONS = 70;
    /** A quicker plan is repeated until this has passed, and its median time counts. */
    private static final int LEAST_MS = 1_000;

    @Parameters(paramLabel = "NETWORK", description = "From the smallest: " + Instance.SYNTAX)
    private List<String> networks = List.of("paper", "city:125", "city");

    @Option(names = "--association", description = "The rule under which samples run.")
    private Association rule = Association.BEST_CHANNEL;

    @Option(names = "--threads", converter = Positive.class)
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException {
        List<Instance> instances = Instance.named(networks, List.of(rule));
        var findings = new Findings();
        Lines lines = Lines.overLogarithm("Owners (logarithmic)", "Milliseconds per owner");
        try (var planner = new Planner(threads)) {
            Instance small = Instance.city(WARM_UP_STATIONS, rule);
            Trial.warmUp(
                    planner,
                    STRATEGIES.stream()
                            .map(strategy -> small.request(strategy, Options.DEFAULT))
                            .toList());
            for (Instance instance : instances) {
                System.out.println(instance.label());
                List<Trial> trials = STRATEGIES.stream()
                        .map(strategy -> typical(planner, instance.request(strategy, Options.DEFAULT)))
                        .toList();
                Trial cooperative = trials.get(0);
                int owners = cooperative.result().payments().size();
                for (int i = 0; i < trials.size(); i++) {
                    Trial trial = trials.get(i);
                    List<Coalition> coalitions = trial.result().coalitions();
                    if (coalitions != null) {
                        findings.add(
                                instance.label(),
                                "`" + STRATEGIES.get(i) + "` of " + whole(owners) + " owners",
                                percent(trial.gain() / cooperative.gain()) + " of the gain in " + time(trial.millis())
                                        + "; coalitions: " + whole(coalitions.size()) + ", "
                                        + stability(trial, cooperative),
                                "`COOPERATIVE`: " + time(cooperative.millis()));
                    }
                    lines.add(STRATEGIES.get(i).name(), owners, trial.millis() / owners);
                }
            }
        }
        output.sketch("coalitions", lines.chart("Time per owner: a level line is linear growth"));
        output.publish(findings, "");
        return 0;
    }

    private static Trial typical(Planner planner, PlanRequest request) {
        List<Trial> trials = new ArrayList<>();
        long started = System.nanoTime();
        while (Trial.millisSince(started) < LEAST_MS) {
            trials.add(Trial.run(planner, request));
        }
        return new Trial(
                trials.get(0).result(), Spread.of(trials, Trial::millis).median());
    }

    private static String stability(Trial trial, Trial cooperative) {
        Stability stability = trial.result().stability();
        if (stability == null) {
            return NONE;
        } else if (stability.maxDefectionGain() != null) {
            return "defection ≤ " + percent(stability.maxDefectionGain() / cooperative.gain());
        }
        return stability.converged() ? "converged" : "not converged";
    }
}
