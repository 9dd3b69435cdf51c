package dev.edgecache.service.settlements;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.User;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.Answers;
import dev.edgecache.service.jobs.CreatesJob;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.Submissions;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.Plan;
import dev.edgecache.service.plans.PlanId;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@Tag(
        name = SettlementController.TAG,
        description = "Settle plans on the demand that came, and add them up to an invoice.")
final class SettlementController {
    static final String TAG = "Billing";

    @Schema(description = "The demand that came.")
    record SettlementRequest(
            @Schema(description = "They replace all of the plan's users.")
            List<User> users) {}

    /** What makes a request the same as an earlier one. */
    private record Command(String settlePlan, SettlementRequest body) {}

    private final OwnJobs plans;
    private final SettlementAdmission settlements;
    private final Intake intake;
    private final Submissions submissions;
    private final Answers answers;

    SettlementController(
            OwnJobs plans, SettlementAdmission settlements, Intake intake, Submissions submissions, Answers answers) {
        this.plans = plans;
        this.settlements = settlements;
        this.intake = intake;
        this.submissions = submissions;
        this.answers = answers;
    }

    @Operation(operationId = "settlePlan", summary = "Settle a plan on the demand that came", description = """
            Keeps the plan's placement and coalitions, prices them on these users, and shares the gain anew. The answer is a \
            plan like any other, with `settles`.""")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = SettlementRequest.class)))
    @CreatesJob
    @ApiResponse(responseCode = "409", description = "The plan has not succeeded, or is itself a settlement.")
    @PostMapping(path = "/v1/plans/{id}/settlements", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<Plan>> settle(
            Caller caller, @PlanId @PathVariable String id, HttpServletRequest http) throws IOException {
        JobRow plan = plans.findSucceeded(caller, id);
        JobRow stored = submissions.submit(
                caller,
                http,
                () -> new Command(id, intake.read(http, SettlementRequest.class)),
                command -> admit(caller, plan, command.body().users()));
        return answers.created(stored, http, Plan.FOLDER, Plan::of);
    }

    /** The checks see a whole request, but their faults must point into this body. */
    private AdmittedJob admit(Caller caller, JobRow plan, List<User> users) {
        try {
            PeriodTerms.Terms planned = settlements.planned(plan);
            // A network bills only the demand that it recorded. The period is noted so that no statement has it twice.
            var origin = new JobOrigin(JobKind.SETTLEMENT, plan.origin().network(), plan.id(), true);
            return settlements.admit(
                    caller,
                    Snapshot.with(
                            planned.request(), planned.request().scenario().withUsers(users)),
                    planned.kept(),
                    origin,
                    null);
        } catch (InvalidRequestException invalid) {
            throw new InvalidRequestException(invalid.faults().stream()
                    .map(fault -> new Fault(inBody(fault), fault.message()))
                    .toList());
        } catch (TooLargeException tooLarge) {
            throw new TooLargeException(
                    inBody(tooLarge.fault()), tooLarge.fault().message());
        }
    }

    private static String inBody(Fault fault) {
        return fault.pointer().replaceFirst("^/scenario(?=/users)", "");
    }
}
