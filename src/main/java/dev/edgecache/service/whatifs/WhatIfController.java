package dev.edgecache.service.whatifs;

import static dev.edgecache.support.Wording.quote;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.planning.whatif.WhatIfRequest;
import dev.edgecache.service.jobs.Answers;
import dev.edgecache.service.jobs.CreatesJob;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.Submissions;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.PlanId;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.RefusalException;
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
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@Tag(
        name = "Whatifs",
        description = "What would a plan cost if stations were lost, demand grew or capacity were added?")
final class WhatIfController {
    private static final String FOLDER = "/v1/what-ifs/";
    private static final String ID = "The what-if's `id`.";

    /** What makes a request the same as an earlier one. */
    private record Command(String whatIfOf, WhatIfRequest body) {}

    private final WhatIfAdmission admission;
    private final NetworkStore networks;
    private final Intake intake;
    private final Submissions submissions;
    private final JobStore store;
    private final OwnJobs jobs;
    private final Answers answers;

    WhatIfController(
            WhatIfAdmission admission,
            NetworkStore networks,
            Intake intake,
            Submissions submissions,
            JobStore store,
            OwnJobs jobs,
            Answers answers) {
        this.admission = admission;
        this.networks = networks;
        this.intake = intake;
        this.submissions = submissions;
        this.store = store;
        this.jobs = jobs;
        this.answers = answers;
    }

    @Operation(
            operationId = "createWhatIf",
            summary = "Ask what-ifs of a plan",
            description = "It is queued, waited for and kept as a plan is, and changes nothing.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = WhatIfRequest.class)))
    @CreatesJob
    @ApiResponse(responseCode = "409", description = "The plan has not succeeded.")
    @PostMapping(path = "/v1/plans/{id}/what-ifs", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<WhatIf>> ofPlan(
            Caller caller, @PlanId @PathVariable String id, HttpServletRequest http) throws IOException {
        JobRow job = submissions.submit(
                caller,
                http,
                () -> new Command(id, intake.read(http, WhatIfRequest.class)),
                command -> admission.admit(caller, id, command.body()));
        return answers.created(job, http, FOLDER, WhatIf::of);
    }

    @Operation(
            operationId = "createCurrentWhatIf",
            summary = "Ask what-ifs of the current plan",
            description = "With the stations that are in service now, and the copies that serve now.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = WhatIfRequest.class)))
    @CreatesJob
    @PostMapping(path = "/v1/networks/{name}/current/what-ifs", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<WhatIf>> ofNetwork(
            Caller caller, @NetworkName @PathVariable String name, HttpServletRequest http) throws IOException {
        Snapshot network = networks.snapshot(caller, name);
        JobRow job = submissions.submit(
                caller,
                http,
                () -> new Command(network.row().id(), intake.read(http, WhatIfRequest.class)),
                command -> admission.admit(caller, network, command.body()));
        return answers.created(job, http, FOLDER, WhatIf::of);
    }

    @Operation(operationId = "getWhatIf", summary = "Get a what-if, or wait for it")
    @ApiResponse(responseCode = "200", description = "The what-if, ended or not.")
    @ApiResponse(responseCode = "429", description = "Too many clients are waiting. Try again after `Retry-After`.")
    @GetMapping(path = FOLDER + "{id}", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<WhatIf> get(
            Caller caller,
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = Answers.HOW_LONG_TO_READ)
                    @RequestHeader(name = Answers.PREFER, required = false)
                    @Nullable
                    String prefer) {
        return answers.read(find(caller, id), prefer).thenApply(WhatIf::of);
    }

    @Operation(
            operationId = "stopWhatIf",
            summary = "Stop a what-if",
            description = "A running one succeeds with the cases that it has done, and a queued one is cancelled.")
    @ApiResponse(responseCode = "200", description = "The what-if has ended.")
    @ApiResponse(responseCode = "202", description = "The what-if will stop, but has not yet.")
    @PostMapping(path = FOLDER + "{id}/stop", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<WhatIf>> stop(
            Caller caller,
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = Answers.HOW_LONG) @RequestHeader(name = Answers.PREFER, required = false) @Nullable
                    String prefer) {
        return answers.stopped(jobs.stop(find(caller, id)), prefer, WhatIf::of);
    }

    @Operation(operationId = "deleteWhatIf", summary = "Delete a what-if", description = "Stops it and forgets it.")
    @ApiResponse(responseCode = "204", description = "It is gone.")
    @DeleteMapping(FOLDER + "{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @Parameter(description = ID) @PathVariable String id) {
        jobs.delete(find(caller, id));
    }

    private JobRow find(Caller caller, String id) {
        return store.findWhatIf(caller, id)
                .orElseThrow(() -> new RefusalException(
                        HttpStatus.NOT_FOUND,
                        "",
                        "You have no what-if " + quote(id) + ". It may have expired or been deleted."));
    }
}
