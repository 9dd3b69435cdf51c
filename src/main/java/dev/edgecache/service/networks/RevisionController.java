package dev.edgecache.service.networks;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.planning.Result;
import dev.edgecache.scenario.Faults;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.state.StationChange;
import dev.edgecache.service.networks.store.Cause;
import dev.edgecache.service.networks.store.ChangeLog;
import dev.edgecache.service.networks.store.NetworkChanges;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.Plan;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.Paging;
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
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@RequestMapping(path = "/v1/networks/{name}", produces = APPLICATION_JSON_VALUE)
@Tag(name = "Revisions", description = "Each change of a network's placement: list them, approve one, or go back.")
final class RevisionController {
    private static final int LARGEST_PAGE = 1000;

    @Schema(description = "One change of a network's placement.")
    record Revision(
            @Schema(description = "Its number, from 1.") int revision,
            @Schema(description = "When it took effect.") Instant time,

            @Schema(description = "Who caused it: `anonymous`, `key:NAME` or `oidc:ISSUER SUBJECT`.")
            String caller,

            Cause cause,

            @Schema(
                    description =
                            "The id of the plan that became current. It may have expired since. A `REPORT` has none.")
            @Nullable
            String plan,

            @Schema(description = "What the caller said.") @Nullable
            String reason,

            @Schema(description = "Number of copies that were added.")
            int add,

            @Schema(description = "Number of copies that were evicted.")
            int evict,

            @Schema(description = "Number of copies that were fetched again, in a new version.")
            int update,

            @Schema(description = "Every station. Lists leave it out.") @Nullable
            List<StationChange> baseStations) {

        /** Only the caller that has a network can change it. */
        static Revision of(Caller caller, ChangeLog.Change change, @Nullable List<StationChange> stations) {
            return new Revision(
                    requireNonNull(change.revision()),
                    change.time(),
                    caller.id(),
                    change.cause(),
                    change.cause() == Cause.REPORT ? null : change.plan(),
                    change.reason(),
                    change.adds(),
                    change.evictions(),
                    change.updates(),
                    stations);
        }
    }

    @Schema(description = "One page of a network's revisions.")
    record RevisionPage(
            @Schema(description = "The latest first.") List<Revision> revisions,

            @Schema(description = "Send it as `cursor` for the next page. The last page has none.") @Nullable
            String nextCursor) {}

    @Schema(description = "What is to become current. It needs either `plan` or `revision`.")
    record CurrentRequest(
            @Schema(description = "The id of a held plan or a dry run of this network.") @Nullable
            String plan,

            @Schema(description = "The number of the revision to go back to.") @Nullable
            Integer revision,

            @Schema(description = "Why. It is kept with the revision.") @Nullable
            String reason) {}

    private final NetworkStore networks;
    private final NetworkChanges changes;
    private final ChangeLog log;
    private final Rollbacks rollbacks;
    private final OwnJobs plans;
    private final JobStore jobs;
    private final Intake intake;

    RevisionController(
            NetworkStore networks,
            NetworkChanges changes,
            ChangeLog log,
            Rollbacks rollbacks,
            OwnJobs plans,
            JobStore jobs,
            Intake intake) {
        this.networks = networks;
        this.changes = changes;
        this.log = log;
        this.rollbacks = rollbacks;
        this.plans = plans;
        this.jobs = jobs;
        this.intake = intake;
    }

    @Operation(
            operationId = "listRevisions",
            summary = "List a network's revisions",
            description = "They are kept for as long as the history of demand is.")
    @ApiResponse(responseCode = "200", description = "One page.")
    @GetMapping("/revisions")
    RevisionPage list(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = "The most revisions on a page, from 1 to " + LARGEST_PAGE + ".")
                    @RequestParam(defaultValue = "100")
                    int limit,
            @Parameter(description = "The `nextCursor` of the page before.") @RequestParam(required = false) @Nullable
                    String cursor) {
        Paging.checkLimit(limit, LARGEST_PAGE);
        int below = Paging.parse(
                        cursor,
                        text -> Optional.of(text)
                                .filter(digits -> digits.matches("\\d{1,9}"))
                                .map(Integer::valueOf))
                .orElse(Integer.MAX_VALUE);
        List<ChangeLog.Change> found = log.revisions(networks.row(caller, name).id(), below, limit + 1);
        return new RevisionPage(
                found.stream()
                        .limit(limit)
                        .map(change -> Revision.of(caller, change, null))
                        .toList(),
                found.size() > limit ? String.valueOf(found.get(limit - 1).revision()) : null);
    }

    @Operation(
            operationId = "getRevision",
            summary = "Get a revision",
            description = "With what each station held, gained and lost.")
    @ApiResponse(responseCode = "200", description = "The revision.")
    @GetMapping("/revisions/{revision}")
    Revision get(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = "Its number.") @PathVariable int revision) {
        ChangeLog.Change change = find(networks.row(caller, name), revision, HttpStatus.NOT_FOUND, "");
        return Revision.of(caller, change, log.stations(change));
    }

    @Operation(operationId = "putCurrent", summary = "Approve a plan, or roll back", description = """
            With `plan`, a held plan or a dry run becomes current. With `revision`, that placement is priced on the present \
            forecast and becomes current as a new plan, and the network is paused. Stations that are out of service keep \
            what they have, and retired services are left out.""")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = CurrentRequest.class)))
    @ApiResponse(responseCode = "200", description = "The plan that is now current.")
    @ApiResponse(
            responseCode = "409",
            description =
                    "The plan has not succeeded, the network has changed since it was made, or the revision no longer fits.")
    @ApiResponse(responseCode = "412", description = "`If-Match` does not hold.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @PutMapping("/current")
    Plan put(
            Caller caller,
            @NetworkName @PathVariable String name,
            @IfMatch @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            HttpServletRequest http)
            throws IOException {
        Snapshot network = networks.snapshot(caller, name);
        CurrentRequest request = intake.read(http, CurrentRequest.class);
        Faults faults = new Faults();
        StatedReason.check(request.reason(), faults);
        if ((request.plan() == null) == (request.revision() == null)) {
            faults.add("", "Give either plan, to approve it, or revision, to go back to it.");
        }
        faults.throwIfAny();
        Consumer<NetworkRow> precondition = new Precondition(ifMatch, null)::check;
        if (request.revision() != null) {
            ChangeLog.Change target =
                    find(network.row(), request.revision(), HttpStatus.UNPROCESSABLE_CONTENT, "/revision");
            return rollbacks.rollBack(caller, network, precondition, target, request.reason());
        }
        JobRow plan = planOf(caller, network.row(), requireNonNull(request.plan()));
        StoredJson result = plans.result(plan);
        return Plan.of(
                changes.apply(
                        network.row(),
                        precondition,
                        plan,
                        result.reserveAndParse(Result.class),
                        Cause.APPROVAL,
                        request.reason()),
                result);
    }

    private JobRow planOf(Caller caller, NetworkRow network, String id) {
        return jobs.find(caller, id)
                .filter(plan -> plan.origin().kind() == JobKind.NETWORK_PLAN
                        && requireNonNull(plan.origin().network()).id().equals(network.id()))
                .map(plan -> plans.findSucceeded(caller, id))
                .orElseThrow(() -> new RefusalException(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        "/plan",
                        "plan is " + quote(id) + ", which is no plan of this network. It may have expired."));
    }

    private ChangeLog.Change find(NetworkRow network, int revision, HttpStatus ifAbsent, String pointer) {
        return log.revision(network.id(), revision)
                .orElseThrow(() -> new RefusalException(
                        ifAbsent,
                        pointer,
                        "The network has no revision " + revision + ". "
                                + (network.revision() == null
                                        ? "Its placement has never changed."
                                        : "Its latest is " + network.revision()
                                                + ", and old ones go with its history.")));
    }
}
