package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.mebibytes;
import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.time;
import static dev.edgecache.benchmark.report.Figures.times;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.report.Figures;
import dev.edgecache.benchmark.report.Findings;
import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.RequestReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "growth",
        description = "The same sweeps on ever larger networks, from upload to answer in the running service.")
final class GrowthCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NETWORK", description = "From the smallest: " + Instance.SYNTAX)
    private List<String> networks = List.of("city", "city:10000");

    @Option(names = "--sweeps", converter = Positive.class)
    private int sweeps = 300;

    @Option(names = "--seeds", converter = Positive.class)
    private int seeds = 3;

    @Option(names = "--heap", description = "The service's -Xmx.")
    private String heap = "2g";

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Instance> instances = Instance.named(networks, List.of(Association.BEST_CHANNEL));
        var findings = new Findings();
        try (var service = new RunningService(null, heap, Runtime.getRuntime().availableProcessors())) {
            service.awaitReadiness();
            // Once unmeasured, for the compiler.
            measure(service, instances.get(0));
            List<Double> millis = new ArrayList<>();
            for (Instance instance : instances) {
                System.out.println(instance.label());
                List<Trial> trials = measure(service, instance);
                double median = Spread.of(trials, Trial::millis).median();
                millis.add(median);
                byte[] body = RunningService.body(request(instance, 0));
                Survey survey = Survey.of(instance.scenario(), Long.MAX_VALUE);
                findings.add(
                        instance.label(),
                        whole(survey.summary().pairs()) + " pairs in a body of " + mebibytes(body.length),
                        time(median) + " to a gap of "
                                + percent(Spread.of(trials, Trial::gap).median()) + ", reserving "
                                + mebibytes(parsedBytes(body) + survey.heapBytes()),
                        millis.size() == 1 ? Figures.NONE : times(median / millis.get(0)) + " the time of the first");
            }
        }
        output.publish(findings, "With " + sweeps + " sweeps and `-Xmx" + heap + "`. Seeds: " + seeds + ".");
        return 0;
    }

    private List<Trial> measure(RunningService service, Instance instance) throws IOException, InterruptedException {
        List<Trial> trials = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            trials.add(service.plan(request(instance, seed)));
        }
        return trials;
    }

    private PlanRequest request(Instance instance, long seed) {
        return instance.request(
                Strategy.COOPERATIVE, new Options(seed, null, sweeps, null, Method.AUTO, null, false, null));
    }

    private static long parsedBytes(byte[] body) {
        var bytes = new AtomicLong();
        RequestReader.readStoredPlanRequest(new ByteArrayInputStream(body), bytes::addAndGet);
        return bytes.get();
    }
}
