package dev.edgecache.cli;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.StationPlan;
import dev.edgecache.planning.whatif.Inquiry;
import dev.edgecache.planning.whatif.WhatIfRequest;
import dev.edgecache.planning.whatif.WhatIfResult;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.support.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JacksonException;

@Command(
        name = "what-if",
        description = {
            "Price a plan if stations were lost, demand grew or capacity were added.",
            "Ctrl-C prints the cases that are done."
        },
        footer = {
            "%nExample:",
            "  echo '{\"each\": \"STATION\"}' |",
            "    java -jar edge-cache-planner.jar what-if request.json --plan plan.json"
        })
final class WhatIfCommand implements Callable<Integer> {
    /** With the fields of the API's what-if that mean something outside a service. */
    private record Answered(String status, WhatIfResult result) {}

    private final Streams streams;
    private final Interrupt interrupt;

    @Parameters(index = "0", paramLabel = "REQUEST", description = "The plan's request: JSON, plain or in gzip.")
    private String file = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "CASES", description = Streams.FILE_HELP)
    private String cases = "-";

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "The plan that was made of the request. By default it is made now.")
    private @Nullable String planFile;

    @Mixin
    private Threads threads = new Threads();

    WhatIfCommand(Streams streams, Interrupt interrupt) {
        this.streams = streams;
        this.interrupt = interrupt;
    }

    @Override
    public Integer call() throws IOException {
        var requests = new Requests();
        PlanRequest request = streams.read(file, requests::plan);
        WhatIfRequest asked = streams.read(cases, requests::whatIf);
        asked.casesFor(request.scenario());
        Result given = planFile == null ? null : streams.read(planFile, json -> resultOf(json, request));
        WhatIfResult result;
        try (Planner planner = threads.planner();
                var line = new ProgressLine(streams)) {
            interrupt.catchFromNowOn();
            Result plan = given != null ? given : planner.plan(request, interrupt.supervision(line::show));
            PlanRequest kept = Inquiry.kept(request, plan, asked);
            result = Inquiry.of(asked, kept, plan).answer(kept, planner, interrupt.supervision(line::show));
        }
        streams.writeJson(new Answered("SUCCEEDED", result));
        return 0;
    }

    private static Result resultOf(InputStream json, PlanRequest request) {
        Result result;
        try {
            EndedPlan plan = Json.MAPPER.readValue(json, EndedPlan.class);
            result = plan == null ? null : plan.result();
        } catch (JacksonException e) {
            throw Commands.refusal(
                    "", "The file under --plan is no plan in JSON: " + Wording.printable(e.getOriginalMessage(), 200));
        }
        List<String> stations =
                request.scenario().baseStations().stream().map(BaseStation::id).toList();
        if (result == null
                || result.baseStations() == null
                || !result.baseStations().stream().map(StationPlan::id).toList().equals(stations)) {
            throw Commands.refusal(
                    "",
                    "The file under --plan has no result with the request's stations. Give the output of plan for this request.");
        }
        return result;
    }
}
