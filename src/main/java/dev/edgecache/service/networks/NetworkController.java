package dev.edgecache.service.networks;

import static dev.edgecache.support.Wording.quote;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.scenario.Faults;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.networks.store.NetworkChanges;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.Paging;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@RequestMapping("/v1/networks")
@Tag(
        name = NetworkController.TAG,
        description = "Store a network once, tell it the demand that came, and plan it period after period.")
final class NetworkController {
    static final String TAG = "Networks";
    private static final int LARGEST_PAGE = 1000;
    private static final String ETAG = "Names this version of the scenario, its settings and its placement.";

    @Schema(description = "One page of a caller's networks.")
    record NetworkPage(
            @Schema(description = "In the order of their names.")
            List<NetworkSummary> networks,

            @Schema(description = "Send it as `cursor` for the next page. The last page has none.") @Nullable
            String nextCursor) {}

    @Schema(description = "What to change of a network.")
    record NetworkPatch(
            @Schema(description = "While it is true, every plan is held.")
            boolean paused) {}

    private final NetworkStore networks;
    private final NetworkChanges changes;
    private final NetworkEdits edits;
    private final OwnJobs plans;
    private final Intake intake;

    NetworkController(NetworkStore networks, NetworkChanges changes, NetworkEdits edits, OwnJobs plans, Intake intake) {
        this.networks = networks;
        this.changes = changes;
        this.edits = edits;
        this.plans = plans;
        this.intake = intake;
    }

    @Operation(operationId = "putNetwork", summary = "Store or replace a network", description = """
            A station without `cached` or `available` keeps what it had, so a file from Git undoes no plan and no drain. \
            The history, the current plan and a pause stay.""")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = StoredNetwork.class)))
    @ApiResponse(
            responseCode = "200",
            description = "It replaced the network of that name.",
            headers = @Header(name = "ETag", description = ETAG, schema = @Schema(type = "string")))
    @ApiResponse(
            responseCode = "201",
            description = "It is new.",
            headers = @Header(name = "ETag", description = ETAG, schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "412", description = "`If-Match` or `If-None-Match` does not hold.")
    @PutMapping(path = "/{name}", produces = APPLICATION_JSON_VALUE)
    ResponseEntity<NetworkSummary> put(
            Caller caller,
            @NetworkName @PathVariable String name,
            @IfMatch @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @Parameter(description = "`*` stores the network only if it is new.")
                    @RequestHeader(name = HttpHeaders.IF_NONE_MATCH, required = false)
                    @Nullable
                    String ifNoneMatch,
            HttpServletRequest http)
            throws IOException {
        if (!NetworkStore.isName(name)) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST,
                    "",
                    "The name " + quote(name)
                            + " is no DNS label. Give up to 63 lower-case letters, digits and inner hyphens, such as city-north.");
        }
        Faults faults = new Faults();
        StoredNetwork posted = intake.read(http, StoredNetwork.class, faults);
        NetworkEdits.Stored stored = edits.put(caller, name, posted, new Precondition(ifMatch, ifNoneMatch), faults);
        var answer = stored.isNew() ? ResponseEntity.created(URI.create(http.getRequestURI())) : ResponseEntity.ok();
        return answer.eTag(stored.row().etag()).body(NetworkSummary.of(stored.row(), stored.warnings()));
    }

    @Operation(
            operationId = "getNetwork",
            summary = "Get a network",
            description = "Each station's `cached` is the current placement.")
    @ApiResponse(
            responseCode = "200",
            description = "The network.",
            headers = @Header(name = "ETag", description = ETAG, schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping(path = "/{name}", produces = APPLICATION_JSON_VALUE)
    ResponseEntity<StoredNetwork> get(Caller caller, @NetworkName @PathVariable String name) {
        Snapshot network = networks.snapshot(caller, name);
        // The ETag guards edits. Outages and health change without it, so no cache may answer by it.
        return ResponseEntity.ok()
                .cacheControl(CacheControl.noStore())
                .eTag(network.row().etag())
                .body(StoredNetwork.of(network));
    }

    @Operation(
            operationId = "patchNetwork",
            summary = "Pause or resume a network",
            description = "While it is paused, its plans are held. A rollback pauses it too.")
    @RequestBody(
            required = true,
            content =
                    @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = NetworkPatch.class)))
    @ApiResponse(responseCode = "200", description = "The network, without its scenario.")
    @ApiResponse(responseCode = "412", description = "`If-Match` does not hold.")
    @PatchMapping(path = "/{name}", produces = APPLICATION_JSON_VALUE)
    ResponseEntity<NetworkSummary> patch(
            Caller caller,
            @NetworkName @PathVariable String name,
            @IfMatch @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            HttpServletRequest http)
            throws IOException {
        NetworkRow network = networks.row(caller, name);
        boolean paused = intake.read(http, NetworkPatch.class).paused();
        return NetworkSummary.answer(changes.pause(network, new Precondition(ifMatch, null)::check, paused));
    }

    @Operation(
            operationId = "deleteNetwork",
            summary = "Delete a network",
            description =
                    "Forgets it with its history, revisions, bills and replays. Its plans stay until they expire.")
    @ApiResponse(responseCode = "204", description = "It is gone.")
    @ApiResponse(responseCode = "412", description = "`If-Match` does not hold.")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(
            Caller caller,
            @NetworkName @PathVariable String name,
            @IfMatch @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        networks.delete(networks.row(caller, name), new Precondition(ifMatch, null)::check)
                .forEach(plans::deleted);
    }

    @Operation(
            operationId = "listNetworks",
            summary = "List your networks",
            description = "By name, without scenarios.")
    @ApiResponse(responseCode = "200", description = "One page.")
    @GetMapping(produces = APPLICATION_JSON_VALUE)
    NetworkPage list(
            Caller caller,
            @Parameter(description = "The most networks on a page, from 1 to " + LARGEST_PAGE + ".")
                    @RequestParam(defaultValue = "100")
                    int limit,
            @Parameter(description = "The `nextCursor` of the page before.") @RequestParam(required = false) @Nullable
                    String cursor) {
        Paging.checkLimit(limit, LARGEST_PAGE);
        String after = Paging.parse(cursor, text -> Optional.of(text).filter(NetworkStore::isName))
                .orElse("");
        List<NetworkRow> rows = networks.list(caller, after, limit + 1);
        return new NetworkPage(
                rows.stream()
                        .limit(limit)
                        .map(row -> NetworkSummary.of(row, null))
                        .toList(),
                rows.size() > limit ? rows.get(limit - 1).name() : null);
    }
}
