package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.time;
import static dev.edgecache.benchmark.report.Figures.times;

import dev.edgecache.benchmark.report.Findings;
import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.planning.Planner;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "threads", description = "The same sweeps on one thread and on several.")
final class ThreadsCommand implements Callable<Integer> {
    private static final int WARM_UP_SWEEPS = 50;

    @Parameters(paramLabel = "NETWORK", description = Instance.SYNTAX)
    private List<String> networks = List.of("city");

    @Option(names = "--methods", split = ",")
    private List<Method> methods = List.of(Method.CPGS, Method.AUTO);

    @Option(names = "--threads", converter = Positive.class, description = "How many to hold against one.")
    private int threads = 2;

    @Option(names = "--sweeps", converter = Positive.class)
    private int sweeps = 300;

    @Option(names = "--seeds", converter = Positive.class)
    private int seeds = 3;

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException {
        var findings = new Findings();
        try (var one = new Planner(1);
                var several = new Planner(threads)) {
            for (Instance instance : Instance.named(networks, List.of(Association.BEST_CHANNEL))) {
                for (Method method : methods) {
                    Trial.warmUp(several, List.of(request(instance, method, 0, WARM_UP_SWEEPS)));
                    List<Pair> pairs = IntStream.rangeClosed(1, seeds)
                            .mapToObj(seed -> request(instance, method, seed, sweeps))
                            .map(request -> new Pair(Trial.run(one, request), Trial.run(several, request)))
                            .toList();
                    double alone = Spread.of(pairs, pair -> pair.one().millis()).median();
                    double together =
                            Spread.of(pairs, pair -> pair.several().millis()).median();
                    findings.add(
                            instance.label(),
                            sweeps + " sweeps of `" + method + "` on " + threads + " threads",
                            time(together) + " (" + times(alone / together) + " as fast)",
                            "1 thread: " + time(alone));
                }
            }
        }
        output.publish(findings, "Seeds: " + seeds + ".");
        return 0;
    }

    private static PlanRequest request(Instance instance, Method method, long seed, int sweeps) {
        return instance.request(Strategy.COOPERATIVE, new Options(seed, null, sweeps, null, method, null, false, null));
    }

    private record Pair(Trial one, Trial several) {
        Pair {
            if (!one.result().baseStations().equals(several.result().baseStations())) {
                throw new IllegalStateException("The plan depends on the number of threads");
            }
        }
    }
}
