package dev.edgecache.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.solver.mps.CooperativeProgram;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = {
            "Print a request's cooperative problem as an MPS file, for any solver.",
            "Its optimum is the least cost under all of the scenario's rules."
        },
        footer = {
            "%nExample:",
            "  java -jar edge-cache-planner.jar export request.json > problem.mps",
            "  highs problem.mps"
        })
final class ExportCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(arity = "0..1", paramLabel = "REQUEST", description = Streams.FILE_HELP)
    private String file = "-";

    ExportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        PlanRequest request = streams.read(file, new Requests()::plan);
        var out = new BufferedWriter(new OutputStreamWriter(streams.out(), UTF_8));
        CooperativeProgram.writeMps(request.scenario(), out);
        out.flush();
        return 0;
    }
}
