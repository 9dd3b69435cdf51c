package dev.edgecache.service.networks;

import static java.util.Objects.requireNonNullElse;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.planning.ahead.LookAhead;
import dev.edgecache.planning.ahead.Outlook;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.Answers;
import dev.edgecache.service.jobs.CreatesJob;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.Submissions;
import dev.edgecache.service.jobs.store.HeapNeed;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.demand.Forecasting;
import dev.edgecache.service.networks.demand.UserDemand;
import dev.edgecache.service.networks.store.NetworkChanges;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.Plan;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@RequestMapping(path = "/v1/networks/{name}", produces = APPLICATION_JSON_VALUE)
@Tag(name = NetworkController.TAG)
final class NetworkPlanController {
    @Schema(description = "How to plan a stored network this time.")
    record NetworkPlanRequest(
            @Schema(description = "They replace all of the network's own.") @Nullable
            Options options,

            @Schema(
                    description =
                            "For a launch or an event: the demand of these users and services replaces its forecast, in this plan.")
            @Nullable
            List<UserDemand> users) {}

    /** What makes a request the same as an earlier one. The forecast is left out, so a retry holds after more demand came. */
    private record Command(
            String planNetwork,
            NetworkPlanRequest body,
            @Nullable Boolean dryRun) {}

    private final NetworkStore networks;
    private final NetworkChanges changes;
    private final Forecasting forecasts;
    private final Intake intake;
    private final RequestReader reader;
    private final Admission admission;
    private final Submissions submissions;
    private final OwnJobs plans;
    private final Answers answers;

    NetworkPlanController(
            NetworkStore networks,
            NetworkChanges changes,
            Forecasting forecasts,
            Intake intake,
            RequestReader reader,
            Admission admission,
            Submissions submissions,
            OwnJobs plans,
            Answers answers) {
        this.networks = networks;
        this.changes = changes;
        this.forecasts = forecasts;
        this.intake = intake;
        this.reader = reader;
        this.admission = admission;
        this.submissions = submissions;
        this.plans = plans;
        this.answers = answers;
    }

    @Operation(operationId = "planNetwork", summary = "Plan the next period", description = """
            An ordinary plan of the forecast, from the current placement. When it succeeds it becomes current, unless it \
            is held for an approval, or the network has changed since it was posted. `network.becameCurrent` says which.""")
    @RequestBody(
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = NetworkPlanRequest.class)))
    @CreatesJob
    @PostMapping("/plans")
    CompletableFuture<ResponseEntity<Plan>> plan(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = "The plan does not become current until it is approved.")
                    @RequestParam(defaultValue = "false")
                    boolean dryRun,
            HttpServletRequest http)
            throws IOException {
        Snapshot network = networks.snapshot(caller, name);
        JobRow stored = submissions.submit(
                caller,
                http,
                () -> new Command(
                        network.row().id(), intake.readOptional(http, NetworkPlanRequest.class), dryRun ? true : null),
                command -> admit(network, command.body(), dryRun));
        return answers.created(stored, http, Plan.FOLDER, Plan::of);
    }

    private AdmittedJob admit(Snapshot network, NetworkPlanRequest body, boolean dryRun) {
        PlanRequest current = network.current();
        long scenarioBytes = RequestHeap.reserved();
        int periodsAhead = Outlook.periodsFor(current.scenario(), network.row().periodSeconds());
        Forecasting.Expected expected = forecasts.next(
                network.row(), current.scenario(), periodsAhead, requireNonNullElse(body.users(), List.of()));
        if (!dryRun) {
            changes.noteForecast(
                    network.row(), expected.recentError(), expected.missing().size());
        }
        var request = new PlanRequest(
                expected.withHeadroom(),
                current.strategy(),
                requireNonNullElse(body.options(), current.options()),
                current.name(),
                null);
        reader.check(request, new Faults());
        // The worker holds the first period's demand and two windows' means, but not the history behind them.
        long demandBytes = (periodsAhead > 1 ? 3 : 1) * expected.heapBytes();
        RequestHeap.reserve(demandBytes);
        Outlook outlook = Outlook.of(periodsAhead, expected::scenario);
        Admission.Admitted first = admission.admit(request, scenarioBytes + demandBytes);
        // The longest window has every series that any period has.
        HeapNeed heap = outlook.windows().isEmpty()
                ? first.heap()
                : admission
                        .admit(
                                Snapshot.with(request, outlook.windows().get(0).applyTo(request.scenario())),
                                scenarioBytes + demandBytes)
                        .heap();
        var periods = network.row().periods(expected.period(), expected.period() + 1);
        return new AdmittedJob(
                new Admission.Admitted(first.request(), first.summary(), LookAhead.stillTrue(first.warnings()), heap),
                new JobOrigin(JobKind.NETWORK_PLAN, periods, null, dryRun),
                expected.warnings(),
                StoredJson.of(outlook));
    }

    @Operation(
            operationId = "getCurrentPlan",
            summary = "Get the current plan",
            description = "It does not expire. Before the first, the answer is 404.")
    @ApiResponse(responseCode = "200", description = "The plan.")
    @GetMapping("/current")
    CompletableFuture<Plan> current(Caller caller, @NetworkName @PathVariable String name) {
        return answers.read(plans.find(caller, networks.currentPlan(caller, name)), null)
                .thenApply(Plan::of);
    }
}
