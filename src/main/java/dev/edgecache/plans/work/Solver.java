package dev.edgecache.plans.work;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.plans.store.PlanRow;
import dev.edgecache.plans.store.PlanStore;
import dev.edgecache.plans.store.StoredJson;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.Warning;
import dev.edgecache.web.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Leads from a stored plan to the planner, and back to a result or a problem document. */
@Component
final class Solver {
    private final Planner planner;
    private final PlanStore plans;
    private final Handover handover;
    private final WorkSettings settings;

    Solver(Planner planner, PlanStore plans, Handover handover, WorkSettings settings) {
        this.planner = planner;
        this.plans = plans;
        this.handover = handover;
        this.settings = settings;
    }

    /** Empty if the plan has been deleted. */
    Optional<PlanRequest> load(PlanRow plan) {
        return handover.take(plan.id()).or(() -> plans.request(plan).map(StoredJson::parseRequest));
    }

    Result solve(PlanRequest request, Run run) {
        Result result = planner.plan(request, run.supervision(settings.timeCeiling()));
        Map<String, Warning> byCode = new LinkedHashMap<>();
        Stream.concat(run.attempt().warnings().stream(), result.warnings().stream())
                .forEach(warning -> byCode.putIfAbsent(warning.code(), warning));
        return new Result(
                result.totals(),
                result.baseline(),
                result.quality(),
                result.baseStations(),
                result.coalitions(),
                result.payments(),
                result.stability(),
                result.search(),
                result.trace(),
                List.copyOf(byCode.values()));
    }

    static Problem explain(RuntimeException failure) {
        if (failure instanceof InvalidRequestException invalid) {
            return Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, invalid.faults());
        } else if (failure instanceof TooLargeException tooLarge) {
            return Problem.of(HttpStatus.CONTENT_TOO_LARGE, List.of(tooLarge.fault()));
        }
        return Problem.of(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "",
                "Solving failed through a fault of the service. Its log has the cause, under this plan's id.");
    }
}
