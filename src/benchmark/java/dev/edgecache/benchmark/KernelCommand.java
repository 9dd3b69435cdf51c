package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.times;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.report.Table;
import dev.edgecache.solver.anneal.separable.KernelBenchmark;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "kernel", description = "The search's inner steps, under JMH.")
final class KernelCommand implements Callable<Integer> {
    @Option(names = "--stations", converter = Positive.class, description = "Of the city sample.")
    private int stations = 1_000;

    @Option(
            names = "--iteration-ms",
            converter = Positive.class,
            description = "Three iterations warm up, and five count.")
    private int iterationMs = 500;

    @Override
    public Integer call() throws RunnerException {
        var options = new OptionsBuilder()
                .include(KernelBenchmark.class.getName())
                .param("stations", Integer.toString(stations))
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(iterationMs))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(iterationMs))
                .shouldFailOnError(true)
                .build();
        Map<String, RunResult> results = new HashMap<>();
        new Runner(options)
                .run()
                .forEach(run -> results.put(run.getPrimaryResult().getLabel(), run));
        var table = new Table("Step", "Takes", "Against", "Takes", "As fast");
        compare(
                table,
                "A sweep of `AUTO`",
                results.get("annealerSweep"),
                "A sweep of `CPGS`",
                results.get("gibbsSweep"));
        compare(
                table,
                "A flip that updates all gains",
                results.get("flip"),
                "Counting all gains afresh",
                results.get("recount"));
        System.out.println("\n" + table + "\n\nOn one thread, with " + whole(stations) + " stations.");
        return 0;
    }

    private static void compare(
            Table table, String step, @Nullable RunResult run, String other, @Nullable RunResult otherRun) {
        double micros = Objects.requireNonNull(run).getPrimaryResult().getScore();
        double otherMicros = Objects.requireNonNull(otherRun).getPrimaryResult().getScore();
        table.row(
                step,
                String.format("%,.2f µs", micros),
                other,
                String.format("%,.2f µs", otherMicros),
                times(otherMicros / micros));
    }
}
