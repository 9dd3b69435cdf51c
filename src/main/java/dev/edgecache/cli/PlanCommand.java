package dev.edgecache.cli;

import dev.edgecache.planning.Planner;
import dev.edgecache.scenario.PlanRequest;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = {
            "Plan a request, and print the plan as JSON.",
            "Ctrl-C ends the search, and prints the best plan so far."
        },
        footer = {
            "%nExamples:",
            "  java -jar edge-cache-planner.jar plan request.json > plan.json",
            "  jq '.options.seed = 7' request.json | java -jar edge-cache-planner.jar plan"
        })
final class PlanCommand implements Callable<Integer> {
    private final Streams streams;
    private final Interrupt interrupt;

    @Parameters(arity = "0..1", paramLabel = "REQUEST", description = Streams.FILE_HELP)
    private String file = "-";

    @Mixin
    private Threads threads = new Threads();

    PlanCommand(Streams streams, Interrupt interrupt) {
        this.streams = streams;
        this.interrupt = interrupt;
    }

    @Override
    public Integer call() throws IOException {
        PlanRequest request = streams.read(file, new Requests()::plan);
        EndedPlan plan;
        try (Planner planner = threads.planner();
                var line = new ProgressLine(streams)) {
            interrupt.catchFromNowOn();
            plan = EndedPlan.solve(request, planner, interrupt, line::show);
        }
        streams.writeJson(plan);
        if (plan.error() != null) {
            plan.error().errors().forEach(fault -> streams.err().println(Commands.describe(fault)));
            return Commands.FAILED;
        }
        return 0;
    }
}
