package dev.edgecache.service.plans;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.Answers;
import dev.edgecache.service.jobs.CreatesJob;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.Submissions;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.auth.Caller;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/v1/plans")
@Tag(name = PlanController.TAG, description = "Make a plan, wait for it, and read it.")
final class PlanController {
    static final String TAG = "Plans";

    private final Submissions submissions;
    private final OwnJobs plans;
    private final Answers answers;

    PlanController(Submissions submissions, OwnJobs plans, Answers answers) {
        this.submissions = submissions;
        this.plans = plans;
        this.answers = answers;
    }

    @Operation(operationId = "createPlan", summary = "Make a plan", description = """
            Stores the request, queues it and waits for its end. Once the answer is 201 or 202, the plan will end, \
            with one outcome, whatever dies. Check its `status`: a plan that failed has ended too.""")
    @RequestBody(
            required = true,
            content =
                    @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = PlanRequest.class)))
    @CreatesJob
    @ApiResponse(responseCode = "404", description = "The plan was deleted during the wait.")
    @ApiResponse(responseCode = "415", description = "The body is not JSON, plain or in gzip.")
    @ApiResponse(
            responseCode = "422",
            description = "The request makes no sense, or its `Idempotency-Key` came with another request before.")
    @PostMapping(produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<Plan>> create(Caller caller, HttpServletRequest http) throws IOException {
        return answers.created(submissions.submit(caller, http), http, Plan.FOLDER, Plan::of);
    }

    @Operation(operationId = "getPlan", summary = "Get a plan, or wait for it")
    @ApiResponse(responseCode = "200", description = "The plan, ended or not.")
    @ApiResponse(responseCode = "429", description = "Too many clients are waiting. Try again after `Retry-After`.")
    @GetMapping(path = "/{id}", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<Plan> get(
            Caller caller,
            @PlanId @PathVariable String id,
            @Parameter(description = Answers.HOW_LONG_TO_READ)
                    @RequestHeader(name = Answers.PREFER, required = false)
                    @Nullable
                    String prefer) {
        return answers.read(plans.find(caller, id), prefer).thenApply(Plan::of);
    }

    @Operation(operationId = "stopPlan", summary = "Stop a plan", description = """
            A running plan succeeds with its best so far, a queued one is cancelled, and one that has ended stays as \
            it is.""")
    @ApiResponse(responseCode = "200", description = "The plan has ended.")
    @ApiResponse(responseCode = "202", description = "The plan will stop, but has not yet.")
    @PostMapping(path = "/{id}/stop", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<Plan>> stop(
            Caller caller,
            @PlanId @PathVariable String id,
            @Parameter(description = Answers.HOW_LONG) @RequestHeader(name = Answers.PREFER, required = false) @Nullable
                    String prefer) {
        return answers.stopped(plans.stop(plans.find(caller, id)), prefer, Plan::of);
    }

    @Operation(
            operationId = "deletePlan",
            summary = "Delete a plan",
            description = "Stops it and forgets it, with its `Idempotency-Key`.")
    @ApiResponse(responseCode = "204", description = "It is gone.")
    @ApiResponse(responseCode = "409", description = "It is a network's current plan.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PlanId @PathVariable String id) {
        plans.delete(plans.find(caller, id));
    }

    @Operation(operationId = "getPlanRequest", summary = "Get a plan's request", description = """
            The request as it is solved: defaults are filled in, and the sets of `previousPlan` stand in `cached`. It \
            can be posted again, also after that plan has expired.""")
    @ApiResponse(
            responseCode = "200",
            description = "The request.",
            content = @Content(schema = @Schema(implementation = PlanRequest.class)))
    @GetMapping(path = "/{id}/request", produces = APPLICATION_JSON_VALUE)
    StoredJson request(Caller caller, @PlanId @PathVariable String id) {
        return plans.request(plans.find(caller, id));
    }
}
