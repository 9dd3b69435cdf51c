package dev.edgecache.service.plans.explanations;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.planning.Explainer;
import dev.edgecache.planning.Explanation;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.networks.store.Cause;
import dev.edgecache.service.networks.store.ChangeLog;
import dev.edgecache.service.plans.CompiledPlans;
import dev.edgecache.service.plans.PlanId;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Explanations", description = "Why a station caches what it does.")
final class ExplanationController {
    private final CompiledPlans plans;
    private final OwnJobs jobs;
    private final ChangeLog log;

    ExplanationController(CompiledPlans plans, OwnJobs jobs, ChangeLog log) {
        this.plans = plans;
        this.jobs = jobs;
        this.log = log;
    }

    @Operation(operationId = "getExplanation", summary = "Explain one station's set", description = """
            For each service: why it is added, kept or evicted, what the plan would cost more if it alone were added or dropped there, which rules block \
            that, and who runs its tasks now. Each cost change is the difference of two evaluations.""")
    @ApiResponse(responseCode = "200", description = "The explanation.")
    @ApiResponse(responseCode = "409", description = "The plan has not succeeded.")
    @ApiResponse(responseCode = "422", description = "The plan has no such station or service.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping(path = "/v1/plans/{id}/explanation", produces = MediaType.APPLICATION_JSON_VALUE)
    Explanation explain(
            Caller caller,
            @PlanId @PathVariable String id,
            @Parameter(description = "The station's id.") @RequestParam String baseStation,
            @Parameter(description = "Only this service, also if nobody in reach asks for it.")
                    @RequestParam(required = false)
                    @Nullable
                    String service) {
        PlacedNetwork plan = plans.load(caller, id);
        List<String> stations = plan.network().scenario().baseStations().stream()
                .map(BaseStation::id)
                .toList();
        int station = requireKnown("baseStation", "station", baseStation, stations);
        Scenario scenario = plan.network().scenario();
        if (service != null
                && !scenario.baseStations().get(station).cachedOrEmpty().contains(service)) {
            requireKnown(
                    "service",
                    "service",
                    service,
                    scenario.services().stream().map(Service::id).toList());
        }
        Explanation explanation = Explainer.explain(plan, station, service);
        return isRollback(jobs.find(caller, id))
                ? explanation.givenBy("by a rollback to an earlier placement")
                : explanation;
    }

    private boolean isRollback(JobRow plan) {
        JobOrigin.NetworkPeriods network = plan.origin().network();
        return network != null
                && log.ofPlan(network.id(), plan.id())
                        .filter(change -> change.cause() == Cause.ROLLBACK)
                        .isPresent();
    }

    private static int requireKnown(String parameter, String noun, String id, List<String> ids) {
        int index = ids.indexOf(id);
        if (index < 0) {
            throw new RefusalException(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "",
                    "The parameter " + parameter + " is " + quote(id) + ", and the plan has no such " + noun
                            + ". It has " + quote(ids) + "." + Wording.suggestion(id, ids));
        }
        return index;
    }
}
