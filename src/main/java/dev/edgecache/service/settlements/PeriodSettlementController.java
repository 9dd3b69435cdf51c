package dev.edgecache.service.settlements;

import static dev.edgecache.support.Wording.quote;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.forecast.History;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.imports.history.Instants;
import dev.edgecache.service.jobs.Answers;
import dev.edgecache.service.jobs.CreatesJob;
import dev.edgecache.service.jobs.Submissions;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.networks.demand.Histories;
import dev.edgecache.service.networks.demand.PeriodRange;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.plans.Plan;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import dev.edgecache.support.HeapMeter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@Tag(name = SettlementController.TAG)
final class PeriodSettlementController {
    @Schema(description = "Which period of a stored network to settle.")
    record PeriodSettlementRequest(
            @Schema(
                    description =
                            "Any instant in the period, in ISO 8601. By default the last period that is recorded.")
            @Nullable
            String time,

            @Schema(
                    description =
                            "The id of the network's plan that ran then. By default the last that became current for that period or an earlier one.")
            @Nullable
            String plan) {}

    /** What makes a request the same as an earlier one. */
    private record Command(String settleNetwork, PeriodSettlementRequest body) {}

    private final NetworkStore networks;
    private final HistoryStore history;
    private final Histories histories;
    private final JobStore plans;
    private final SettlementAdmission settlements;
    private final Intake intake;
    private final Submissions submissions;
    private final Answers answers;

    PeriodSettlementController(
            NetworkStore networks,
            HistoryStore history,
            Histories histories,
            JobStore plans,
            SettlementAdmission settlements,
            Intake intake,
            Submissions submissions,
            Answers answers) {
        this.networks = networks;
        this.history = history;
        this.histories = histories;
        this.plans = plans;
        this.settlements = settlements;
        this.intake = intake;
        this.submissions = submissions;
        this.answers = answers;
    }

    @Operation(
            operationId = "settlePeriod",
            summary = "Settle a network's period on its recorded demand",
            description =
                    "As settling the plan that ran in that period, with the users' demand taken from the history.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = PeriodSettlementRequest.class)))
    @CreatesJob
    @PostMapping(path = "/v1/networks/{name}/settlements", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<Plan>> settle(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = Submissions.KEY_USE)
                    @RequestHeader(name = Submissions.KEY_HEADER, required = false)
                    @Nullable
                    String key,
            @Parameter(description = Answers.HOW_LONG) @RequestHeader(name = Answers.PREFER, required = false) @Nullable
                    String prefer,
            HttpServletRequest http)
            throws IOException {
        NetworkRow network = networks.row(caller, name);
        JobRow stored = submissions.submit(
                caller,
                key,
                () -> new Command(network.id(), intake.readOptional(http, PeriodSettlementRequest.class)),
                command -> {
                    long period = period(network, command.body().time());
                    JobRow plan = plan(caller, network, period, command.body().plan());
                    return settlements.admit(
                            plan,
                            planned -> actual(network, period, planned),
                            network.periods(period, period + 1),
                            intake.heap());
                });
        return answers.created(stored, prefer, http, Plan.FOLDER, Plan::of);
    }

    private static long period(NetworkRow network, @Nullable String time) {
        NetworkRow.Span span = network.history();
        if (span == null) {
            throw refusal("/time", "The network has no recorded period yet. Post its demand first.");
        }
        return time == null
                ? span.last()
                : network.periodOf(
                        Instants.parse(time).orElseThrow(() -> refusal("/time", PeriodRange.notATime("time", time))));
    }

    private JobRow plan(Caller caller, NetworkRow network, long period, @Nullable String id) {
        if (id == null) {
            return plans.lastCurrent(network.id(), network.startOf(period))
                    .orElseThrow(() -> refusal(
                            "/time",
                            "No plan became current for the period from " + network.startOf(period)
                                    + " or an earlier one, or it has expired. Give the plan that ran then as plan."));
        }
        return plans.find(caller, id)
                .filter(plan -> plan.status() == JobStatus.SUCCEEDED
                        && plan.origin().network() != null
                        && plan.origin().network().id().equals(network.id()))
                .orElseThrow(() -> refusal(
                        "/plan",
                        "plan is " + quote(id)
                                + ", which is no plan of this network that has succeeded. It may have expired."));
    }

    private Scenario actual(NetworkRow network, long period, Scenario planned) {
        HeapMeter heap = intake.meter();
        History recorded = histories.load(
                network.id(),
                network.periodSeconds(),
                planned,
                history.recorded(network.id(), period, period + 1),
                heap);
        if (recorded.periods().isEmpty()) {
            throw refusal(
                    "/time",
                    "No demand is recorded for the period from " + network.startOf(period) + ". Post it first.");
        }
        heap.charge(Histories.demandBytes(recorded));
        return recorded.actual(planned, recorded.periods().get(0));
    }

    private static InvalidRequestException refusal(String pointer, String message) {
        return new InvalidRequestException(List.of(new Fault(pointer, message)));
    }
}
