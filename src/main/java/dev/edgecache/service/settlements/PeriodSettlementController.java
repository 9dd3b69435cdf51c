package dev.edgecache.service.settlements;

import static dev.edgecache.support.Wording.quote;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.imports.history.Instants;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.Answers;
import dev.edgecache.service.jobs.CreatesJob;
import dev.edgecache.service.jobs.Submissions;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.networks.demand.PeriodRange;
import dev.edgecache.service.networks.store.BillStore;
import dev.edgecache.service.networks.store.ChangeLog;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.plans.Plan;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@Tag(name = SettlementController.TAG)
final class PeriodSettlementController {
    @Schema(description = "Which period of a stored network to settle.")
    record PeriodSettlementRequest(
            @Schema(
                    description =
                            "Any instant in the period, in ISO 8601. By default the last recorded period that has ended.")
            @Nullable
            String time,

            @Schema(
                    description =
                            "The id of the network's plan that ran then. By default the one that was current when the period began.")
            @Nullable
            String plan) {}

    /** What makes a request the same as an earlier one. */
    private record Command(String settleNetwork, PeriodSettlementRequest body) {}

    private final NetworkStore networks;
    private final HistoryStore history;
    private final ChangeLog log;
    private final BillStore bills;
    private final PeriodTerms terms;
    private final Clock clock;
    private final JobStore plans;
    private final SettlementAdmission settlements;
    private final Intake intake;
    private final Submissions submissions;
    private final Answers answers;

    PeriodSettlementController(
            NetworkStore networks,
            HistoryStore history,
            ChangeLog log,
            BillStore bills,
            PeriodTerms terms,
            Clock clock,
            JobStore plans,
            SettlementAdmission settlements,
            Intake intake,
            Submissions submissions,
            Answers answers) {
        this.networks = networks;
        this.history = history;
        this.log = log;
        this.bills = bills;
        this.terms = terms;
        this.clock = clock;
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
                    "Bills the recorded demand under the placement that was current when the period began, and every fetch made for the period. It replaces an earlier settlement in the network's statement.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = PeriodSettlementRequest.class)))
    @CreatesJob
    @PostMapping(path = "/v1/networks/{name}/settlements", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<Plan>> settle(
            Caller caller, @NetworkName @PathVariable String name, HttpServletRequest http) throws IOException {
        NetworkRow network = networks.row(caller, name);
        JobRow stored = submissions.submit(
                caller,
                http,
                () -> new Command(network.id(), intake.readOptional(http, PeriodSettlementRequest.class)),
                command -> admit(caller, network, command.body()));
        return answers.created(stored, http, Plan.FOLDER, Plan::of);
    }

    private AdmittedJob admit(Caller caller, NetworkRow network, PeriodSettlementRequest request) {
        long cutOff = bills.cutOff(network);
        long period = period(network, request.time());
        String id = request.plan();
        Optional<ChangeLog.Change> ran = id == null
                ? log.ranIn(network.id(), network.startOf(period))
                : Wording.isPrintable(id) ? log.ofPlan(network.id(), id) : Optional.empty();
        PeriodTerms.Terms settled;
        if (ran.isPresent()) {
            settled = terms.of(network, period, ran.get());
        } else if (id != null) {
            settled = terms.of(
                    network,
                    period,
                    settlements.planned(plan(caller, network, id)),
                    networks.snapshot(caller, network.name()).asPut().scenario());
        } else {
            throw refusal(
                    "/time",
                    "No plan became current for the period from " + network.startOf(period)
                            + " or an earlier one. So nothing ran that could be billed.");
        }
        var origin = new JobOrigin(
                JobKind.SETTLEMENT,
                network.periods(period, period + 1),
                ran.map(ChangeLog.Change::plan).orElse(id),
                false);
        return settlements.admit(caller, settled.request(), settled.kept(), origin, cutOff);
    }

    private long period(NetworkRow network, @Nullable String time) {
        long running = network.periodOf(clock.instant());
        if (time == null) {
            return history.latestFinished(network.id(), running, 1).stream()
                    .findFirst()
                    .orElseThrow(() -> refusal(
                            "/time", "The network has no recorded period that has ended. Record its demand first."))
                    .period();
        }
        long period = network.periodOf(Instants.parse(time, network.timeZone())
                .orElseThrow(() -> refusal("/time", PeriodRange.notATime("time", time))));
        if (period >= running
                || history.recorded(network.id(), period, period + 1).stream()
                        .anyMatch(HistoryStore.Recorded::unfinished)) {
            throw refusal(
                    "/time",
                    "The period from " + network.startOf(period)
                            + " has not ended, or was recorded only while it ran. Record it after its end, and then settle it.");
        }
        return period;
    }

    private JobRow plan(Caller caller, NetworkRow network, String id) {
        return plans.find(caller, id)
                .filter(plan -> plan.status() == JobStatus.SUCCEEDED
                        && plan.origin().network() != null
                        && plan.origin().network().id().equals(network.id()))
                .orElseThrow(() -> refusal(
                        "/plan",
                        "plan is " + quote(id)
                                + ", which is no plan of this network that has succeeded. It may have expired."));
    }

    private static InvalidRequestException refusal(String pointer, String message) {
        return new InvalidRequestException(List.of(new Fault(pointer, message)));
    }
}
