package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.NONE;
import static dev.edgecache.benchmark.report.Figures.finePercent;
import static dev.edgecache.benchmark.report.Figures.mebibytes;
import static dev.edgecache.benchmark.report.Figures.time;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.report.Findings;
import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "served", description = "The service from its start to its answers, beside an earlier release.")
final class ServedCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NETWORK", description = "The first is planned cold. Each is " + Instance.SYNTAX)
    private List<String> networks = List.of("city");

    @Option(names = "--jar", description = "Our jar. By default the classes that have just been compiled.")
    private @Nullable Path jar;

    @Option(names = "--release", description = "An earlier release's jar, which gets the same requests.")
    private @Nullable Path release;

    @Option(names = "--association", description = "The rule under which samples run.")
    private Association rule = Association.BEST_CHANNEL;

    @Option(names = "--cold-ms", converter = Positive.class, description = "The first request's time limit.")
    private int coldMs = 1_000;

    @Option(names = "--target-gap", description = "The first request's targetGap.")
    private @Nullable Double targetGap;

    @Option(
            names = "--limits-ms",
            split = ",",
            converter = Positive.class,
            description = "Time limits once it is warm.")
    private List<Integer> limitsMs = List.of();

    @Option(names = "--seeds", converter = Positive.class, description = "Starts, and runs at each limit.")
    private int seeds = 3;

    @Option(names = "--heap", description = "The service's -Xmx.")
    private String heap = "2g";

    @Mixin
    private Output output = new Output();

    private record Measure(String network, String what) {}

    private record Start(double readyMs, Trial first, long peakBytes) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Instance> instances = Instance.named(networks, List.of(rule));
        Map<Measure, String> ours = measure(jar, instances);
        Map<Measure, String> earlier = release == null ? Map.of() : measure(release, instances);
        var findings = new Findings();
        ours.forEach((measure, figure) -> findings.add(
                measure.network,
                measure.what,
                figure,
                release == null ? NONE : "Last release: " + earlier.get(measure)));
        output.publish(findings, "Seeds: " + seeds + ".");
        return 0;
    }

    private Map<Measure, String> measure(@Nullable Path build, List<Instance> instances)
            throws IOException, InterruptedException {
        Instance first = instances.get(0);
        List<Start> starts = new ArrayList<>();
        Map<Measure, String> warm = new LinkedHashMap<>();
        for (int seed = 1; seed <= seeds; seed++) {
            try (var service =
                    new RunningService(build, heap, Runtime.getRuntime().availableProcessors())) {
                starts.add(new Start(
                        service.awaitReadiness(),
                        service.plan(request(first, seed, coldMs, targetGap)),
                        service.peakBytes()));
                for (int i = 0; seed == seeds && !limitsMs.isEmpty() && i < instances.size(); i++) {
                    measureWarm(service, instances.get(i), warm);
                }
            }
        }
        Map<Measure, String> figures = new LinkedHashMap<>();
        figures.put(new Measure(NONE, "From the start to ready"), time(median(starts, Start::readyMs)));
        figures.put(
                new Measure(
                        first.label(),
                        "Cold, "
                                + (targetGap == null
                                        ? "with a limit of " + time(coldMs)
                                        : "to a gap of " + finePercent(targetGap))),
                time(median(starts, start -> start.first.millis())) + " to a gap of "
                        + finePercent(median(starts, start -> start.first.gap())) + ", in "
                        + mebibytes((long) median(starts, Start::peakBytes)));
        figures.putAll(warm);
        return figures;
    }

    private void measureWarm(RunningService service, Instance instance, Map<Measure, String> figures)
            throws IOException, InterruptedException {
        // Unmeasured, for the compiler.
        for (int seed = 1; seed <= seeds; seed++) {
            service.plan(request(instance, 0, Math.min(2_000, Collections.max(limitsMs)), null));
        }
        for (int limitMs : limitsMs) {
            List<Trial> trials = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                trials.add(service.plan(request(instance, seed, limitMs, null)));
            }
            figures.put(
                    new Measure(instance.label(), "Saving and proven gap at " + time(limitMs)),
                    whole(median(trials, Trial::saving)) + ", " + finePercent(median(trials, Trial::gap)));
        }
    }

    private static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        return Spread.of(runs, figure).median();
    }

    private static PlanRequest request(Instance instance, long seed, long limitMs, @Nullable Double targetGap) {
        return instance.request(
                Strategy.COOPERATIVE, new Options(seed, limitMs, null, targetGap, Method.AUTO, null, false, null));
    }
}
