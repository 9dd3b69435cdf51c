package dev.edgecache.service.networks.replays;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.edgecache.forecast.replay.ReplayResult;
import dev.edgecache.planning.Progress;
import dev.edgecache.planning.whatif.Case;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.Answers;
import dev.edgecache.service.jobs.CreatesJob;
import dev.edgecache.service.jobs.JobState;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.Submissions;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.demand.PeriodRange;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.ProblemDocument;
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
import java.time.Instant;
import java.util.List;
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
@StrictParameters
@RequestMapping("/v1/networks/{name}/replays")
@Tag(name = "Replays", description = "What would each policy have cost on the demand that came?")
final class ReplayController {
    private static final int MOST_LISTED = 100;
    private static final String ID = "The replay's `id`.";

    @Schema(description = "Which part of the history to replay, and how hard to plan.")
    record ReplayRequest(
            @Schema(description = "Only periods that end after this time, in ISO 8601. By default from the first.")
            @Nullable
            String from,

            @Schema(description = "Only periods that begin before this time, in ISO 8601. By default to the last.")
            @Nullable
            String to,

            @Schema(description = "For each period's plan. They replace all of the network's own.") @Nullable
            Options options,

            @JsonProperty("case") @Nullable Case change) {}

    @Schema(name = "Replay", description = "A replay that was accepted, and what has become of it.")
    record ReplayView(
            @Schema(description = "Names the replay in routes.")
            String id,

            JobStatus status,

            @Schema(description = "When its first period begins.")
            Instant from,

            @Schema(description = "When its last period ends.")
            Instant to,

            @Schema(description = "When it was accepted.") Instant createdAt,

            @Schema(description = "When a worker last took it.") @Nullable
            Instant startedAt,

            @Schema(description = "When it reached its final status.") @Nullable
            Instant finishedAt,

            @Schema(description = "While it is `RUNNING`.") @Nullable
            Progress progress,

            @Schema(description = "What may make the result differ from what happened.")
            List<Warning> warnings,

            @Schema(description = "Why it `FAILED`.") @Nullable
            ProblemDocument error,

            @Schema(description = "Once it has `SUCCEEDED`. Lists leave it out.", implementation = ReplayResult.class)
            @Nullable
            StoredJson result) {

        static ReplayView of(JobState state) {
            JobRow job = state.job();
            JobOrigin.NetworkPeriods periods = requireNonNull(job.origin().network());
            return new ReplayView(
                    job.id(),
                    job.status(),
                    periods.start(),
                    periods.end(),
                    job.createdAt(),
                    job.startedAt(),
                    job.finishedAt(),
                    job.progress(),
                    job.warnings(),
                    job.error(),
                    state.result());
        }
    }

    @Schema(description = "A network's latest replays.")
    record ReplayList(
            @Schema(description = "Newest first, without results, and at most " + MOST_LISTED + ".")
            List<ReplayView> replays) {}

    /** What makes a request the same as an earlier one. */
    private record Command(String replayNetwork, ReplayRequest body) {}

    private final NetworkStore networks;
    private final ReplayTask replays;
    private final Intake intake;
    private final Submissions submissions;
    private final JobStore store;
    private final OwnJobs jobs;
    private final Answers answers;

    ReplayController(
            NetworkStore networks,
            ReplayTask replays,
            Intake intake,
            Submissions submissions,
            JobStore store,
            OwnJobs jobs,
            Answers answers) {
        this.networks = networks;
        this.replays = replays;
        this.intake = intake;
        this.submissions = submissions;
        this.store = store;
        this.jobs = jobs;
        this.answers = answers;
    }

    @Operation(operationId = "createReplay", summary = "Replay the history", description = """
            Runs the recorded periods under several policies, from the placement before the history. It is queued, waited for \
            and kept as a plan is, and changes nothing in the network.""")
    @RequestBody(
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = ReplayRequest.class)))
    @CreatesJob
    @PostMapping(produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<ReplayView>> create(
            Caller caller, @NetworkName @PathVariable String name, HttpServletRequest http) throws IOException {
        Snapshot network = networks.snapshot(caller, name);
        JobRow stored = submissions.submit(
                caller,
                http,
                () -> new Command(network.row().id(), intake.readOptional(http, ReplayRequest.class)),
                command -> {
                    ReplayRequest body = command.body();
                    PeriodRange range = PeriodRange.of(
                            network.row(),
                            body.from(),
                            body.to(),
                            (field, message) -> new InvalidRequestException(List.of(new Fault("/" + field, message))));
                    return replays.admit(network, range, body);
                });
        return answers.created(stored, http, "/v1/networks/" + name + "/replays/", ReplayView::of);
    }

    @Operation(operationId = "listReplays", summary = "List a network's replays")
    @ApiResponse(responseCode = "200", description = "The latest.")
    @GetMapping(produces = APPLICATION_JSON_VALUE)
    ReplayList list(Caller caller, @NetworkName @PathVariable String name) {
        return new ReplayList(store.replaysOf(networks.row(caller, name).id(), MOST_LISTED).stream()
                .map(job -> ReplayView.of(new JobState(job, null)))
                .toList());
    }

    @Operation(operationId = "getReplay", summary = "Get a replay, or wait for it")
    @ApiResponse(responseCode = "200", description = "The replay, ended or not.")
    @ApiResponse(responseCode = "429", description = "Too many clients are waiting. Try again after `Retry-After`.")
    @GetMapping(path = "/{id}", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ReplayView> get(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = Answers.HOW_LONG_TO_READ)
                    @RequestHeader(name = Answers.PREFER, required = false)
                    @Nullable
                    String prefer) {
        return answers.read(find(caller, name, id), prefer).thenApply(ReplayView::of);
    }

    @Operation(
            operationId = "stopReplay",
            summary = "Stop a replay",
            description = "A running one succeeds with the periods that it has done, and a queued one is cancelled.")
    @ApiResponse(responseCode = "200", description = "The replay has ended.")
    @ApiResponse(responseCode = "202", description = "The replay will stop, but has not yet.")
    @PostMapping(path = "/{id}/stop", produces = APPLICATION_JSON_VALUE)
    CompletableFuture<ResponseEntity<ReplayView>> stop(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = ID) @PathVariable String id,
            @Parameter(description = Answers.HOW_LONG) @RequestHeader(name = Answers.PREFER, required = false) @Nullable
                    String prefer) {
        return answers.stopped(jobs.stop(find(caller, name, id)), prefer, ReplayView::of);
    }

    @Operation(operationId = "deleteReplay", summary = "Delete a replay", description = "Stops it and forgets it.")
    @ApiResponse(responseCode = "204", description = "It is gone.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = ID) @PathVariable String id) {
        jobs.delete(find(caller, name, id));
    }

    private JobRow find(Caller caller, String name, String id) {
        return store.findReplay(networks.row(caller, name).id(), id)
                .orElseThrow(() -> new RefusalException(
                        HttpStatus.NOT_FOUND,
                        "",
                        "The network has no replay " + quote(id) + ". It may have expired or been deleted."));
    }
}
