package dev.edgecache.cli;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.ProblemDocument;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** A plan that has ended, with the fields of the API's plan that mean something outside a service. */
record EndedPlan(
        @Nullable String name,
        Strategy strategy,
        String status,
        @Nullable ProblemDocument error,
        @Nullable Result result) {

    static EndedPlan solve(PlanRequest request, Planner planner, Interrupt interrupt, Consumer<Progress> progress) {
        try {
            Result result = planner.plan(request, interrupt.supervision(progress));
            return new EndedPlan(request.name(), request.strategy(), "SUCCEEDED", null, result);
        } catch (InvalidRequestException e) {
            ProblemDocument error = ProblemDocument.of(HttpStatus.UNPROCESSABLE_CONTENT, e.faults());
            return new EndedPlan(request.name(), request.strategy(), "FAILED", error, null);
        }
    }
}
