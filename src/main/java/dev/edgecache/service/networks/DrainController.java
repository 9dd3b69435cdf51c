package dev.edgecache.service.networks;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.networks.state.Status;
import dev.edgecache.service.networks.store.NetworkChanges;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@RequestMapping(path = "/v1/networks/{name}", produces = APPLICATION_JSON_VALUE)
@Tag(name = NetworkController.TAG)
final class DrainController {
    @Schema(description = "What to change of one station. It needs `available`, `cached` or both.")
    record StationPatch(
            @Schema(description = "False drains the station, and true ends its drain.") @Nullable
            Boolean available,

            @Schema(description = "Ids of the services that it really holds now.") @Nullable
            List<String> cached,

            @Schema(description = "Why. It is shown with the outage, and with the revision.") @Nullable
            String reason) {}

    @Schema(description = "What to change of all stations of a zone.")
    record ZonePatch(
            @Schema(description = "False drains the stations, and true ends their drains.")
            boolean available,

            @Schema(description = "Why. It is shown with each outage.") @Nullable
            String reason) {}

    private final NetworkStore networks;
    private final NetworkChanges changes;
    private final NetworkEdits edits;
    private final Intake intake;

    DrainController(NetworkStore networks, NetworkChanges changes, NetworkEdits edits, Intake intake) {
        this.networks = networks;
        this.changes = changes;
        this.edits = edits;
        this.intake = intake;
    }

    @Operation(
            operationId = "patchStation",
            summary = "Drain a station, or report what it holds",
            description = "The current routing follows at once. The cluster follows with the next plan.")
    @RequestBody(
            required = true,
            content =
                    @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = StationPatch.class)))
    @ApiResponse(responseCode = "200", description = "The network, without its scenario.")
    @ApiResponse(responseCode = "412", description = "`If-Match` does not hold.")
    @PatchMapping("/stations/{id}")
    ResponseEntity<NetworkSummary> station(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = "The station's id.") @PathVariable String id,
            @IfMatch @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            HttpServletRequest http)
            throws IOException {
        Snapshot network = networks.snapshot(caller, name);
        Set<String> stations = network.state().placement().cached().keySet();
        if (!stations.contains(id)) {
            throw notFound("station", id, stations);
        }
        return patch(network, Set.of(id), intake.read(http, StationPatch.class), ifMatch);
    }

    @Operation(
            operationId = "patchZone",
            summary = "Drain a zone",
            description = "As for each of its stations, in one step.")
    @RequestBody(
            required = true,
            content = @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = ZonePatch.class)))
    @ApiResponse(responseCode = "200", description = "The network, without its scenario.")
    @ApiResponse(responseCode = "412", description = "`If-Match` does not hold.")
    @PatchMapping("/zones/{zone}")
    ResponseEntity<NetworkSummary> zone(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = "The stations' `zone`. A station without one is a zone of its own, under its id.")
                    @PathVariable
                    String zone,
            @IfMatch @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            HttpServletRequest http)
            throws IOException {
        Snapshot network = networks.snapshot(caller, name);
        List<BaseStation> all =
                RequestHeap.briefly(() -> network.asPut().scenario().baseStations());
        Map<String, Set<String>> zones = new TreeMap<>();
        all.stream()
                .filter(station -> station.zone() != null)
                .forEach(station -> zones.computeIfAbsent(station.zone(), first -> new HashSet<>())
                        .add(station.id()));
        all.stream()
                .filter(station -> station.zone() == null)
                .forEach(station -> zones.putIfAbsent(station.id(), Set.of(station.id())));
        Set<String> stations = zones.get(zone);
        if (stations == null) {
            throw notFound("zone", zone, zones.keySet());
        }
        ZonePatch patch = intake.read(http, ZonePatch.class);
        return patch(network, stations, new StationPatch(patch.available(), null, patch.reason()), ifMatch);
    }

    private ResponseEntity<NetworkSummary> patch(
            Snapshot network, Set<String> stations, StationPatch patch, @Nullable String ifMatch) {
        Faults faults = new Faults();
        StatedReason.check(patch.reason(), faults);
        if (patch.available() == null && patch.cached() == null) {
            faults.add("", "The body changes nothing. Give available, cached or both.");
        }
        faults.throwIfAny();
        UnaryOperator<NetworkState> edit = state -> edited(state, stations, patch);
        // A drain alone is never refused.
        if (patch.cached() != null || Boolean.TRUE.equals(patch.available())) {
            check(network, edit.apply(network.state()));
        }
        return NetworkSummary.answer(
                changes.report(network.row(), new Precondition(ifMatch, null)::check, patch.reason(), edit)
                        .row());
    }

    private NetworkState edited(NetworkState state, Set<String> stations, StationPatch patch) {
        List<String> cached = patch.cached();
        Status status = state.status();
        if (Boolean.TRUE.equals(patch.available())) {
            status = status.with(Outage.Source.DRAINED, Map.of(), stations, changes.now());
        } else if (patch.available() != null) {
            Map<String, String> down =
                    stations.stream().collect(Collectors.toMap(id -> id, id -> requireNonNullElse(patch.reason(), "")));
            status = status.with(Outage.Source.DRAINED, down, Set.of(), changes.now());
        }
        return new NetworkState(
                cached == null
                        ? state.placement()
                        : state.placement().with(stations.iterator().next(), cached),
                status);
    }

    /** The checks see a whole request, but their faults must point into this body. */
    private void check(Snapshot network, NetworkState edited) {
        try {
            edits.check(network, edited);
        } catch (InvalidRequestException invalid) {
            throw new InvalidRequestException(invalid.faults().stream()
                    .map(fault ->
                            new Fault(fault.pointer().replaceFirst(".*?(/cached(/\\d+)?)?$", "$1"), fault.message()))
                    .toList());
        }
    }

    private static RefusalException notFound(String kind, String id, Set<String> known) {
        return new RefusalException(
                HttpStatus.NOT_FOUND,
                "",
                "The network has no " + kind + " " + quote(id) + ". It has " + quote(known) + "."
                        + Wording.suggestion(id, known));
    }
}
