package dev.edgecache.service.networks.observed;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.service.networks.state.Copy;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.networks.state.Status;
import dev.edgecache.service.networks.store.NetworkChanges;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.JsonDocuments;
import dev.edgecache.service.web.Limits;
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
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@RequestMapping("/v1/networks/{name}/observed")
@Tag(name = "Networks")
final class ObservedController {
    @Schema(description = "What is known to be wrong in the cluster, after this observation.")
    record Observed(
            @Schema(description = "Ids of the stations whose node is not ready, or is cordoned.")
            List<String> down,

            @Schema(description = "The copies whose pod is not ready.")
            List<Copy> notReady,

            @Schema(description = "Number of stations whose node is not in this list. They stay as they were.")
            int unseen) {}

    private final NetworkStore networks;
    private final NetworkChanges changes;
    private final Intake intake;
    private final JsonDocuments documents;

    ObservedController(NetworkStore networks, NetworkChanges changes, Intake intake, Limits limits) {
        this.networks = networks;
        this.changes = changes;
        this.intake = intake;
        this.documents = new JsonDocuments(limits);
    }

    @Operation(operationId = "observeCluster", summary = "Report what the cluster runs", description = """
            A station whose node is not ready, or is cordoned, is down until it is seen well again. A copy whose pod is not \
            ready gets no traffic. The current routing follows at once, and no drain is undone.""")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema =
                                    @Schema(
                                            type = "object",
                                            description =
                                                    "The output of `kubectl get nodes,pods -o json`, or the API server's `NodeList` or `PodList`.")))
    @ApiResponse(responseCode = "200", description = "It was taken in.")
    @PostMapping(produces = APPLICATION_JSON_VALUE)
    Observed observe(Caller caller, @NetworkName @PathVariable String name, HttpServletRequest http)
            throws IOException {
        Snapshot network = networks.snapshot(caller, name);
        ClusterList cluster = documents.read(
                intake.json(http, "Send application/json, from kubectl's -o json."), "", ClusterList::read);
        var observation = new ClusterFindings(name, network.current().scenario(), cluster);
        Status status = changes.report(
                        network.row(), row -> {}, null, state -> observation.applyTo(state, changes.now()))
                .state()
                .status();
        return new Observed(
                List.copyOf(status.out(Outage.Source.OBSERVED)),
                status.notReady(),
                network.row().baseStations() - observation.seen());
    }

    @Operation(
            operationId = "forgetObservations",
            summary = "Forget what was observed",
            description = "For a cluster that no longer reports. Drains stay.")
    @ApiResponse(
            responseCode = "204",
            description = "No station is down by observation, and every copy counts as ready.")
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void forget(Caller caller, @NetworkName @PathVariable String name) {
        changes.report(
                networks.row(caller, name),
                row -> {},
                null,
                state -> new NetworkState(
                        state.placement(),
                        state.status()
                                .with(
                                        Outage.Source.OBSERVED,
                                        Map.of(),
                                        state.status().out(),
                                        changes.now())
                                .withNotReady(List.of())));
    }
}
