package dev.edgecache.service.manifests;

import static java.util.Objects.requireNonNullElse;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.plans.Amendment;
import dev.edgecache.service.plans.PlanId;
import dev.edgecache.service.plans.SolvedPlans;
import dev.edgecache.service.web.auth.Caller;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Manifests", description = "A plan as Kubernetes objects that pre-pull its images or run its services.")
final class ManifestController {
    private final SolvedPlans plans;
    private final OwnJobs jobs;

    ManifestController(SolvedPlans plans, OwnJobs jobs) {
        this.plans = plans;
        this.jobs = jobs;
    }

    @Operation(operationId = "getManifests", summary = "Get YAML for kubectl apply", description = """
            The target `daemonset` runs the services, and the others only pull their images. Stations that are not \
            available are left out. Each object has the label `edgecache.dev/plan`. The first line is a comment with \
            the selector of this network's objects. With nothing to pull the answer holds only that.""")
    @ApiResponse(
            responseCode = "200",
            description = "One YAML document an object.",
            content = @Content(mediaType = APPLICATION_YAML_VALUE, schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "409", description = "The plan has not succeeded.")
    @ApiResponse(
            responseCode = "422",
            description = "A service to pull has no valid `image`, or a node, namespace or secret no valid name.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping("/v1/plans/{id}/manifests")
    void manifests(
            Caller caller,
            @PlanId @PathVariable String id,
            @ParameterObject ManifestOptions.Query query,
            @Parameter(description = """
                    Sets these objects apart from another network's. By default it is the name of the plan's stored \
                    network, or else `unnamed`.""") @RequestParam(required = false) @Nullable String network,
            HttpServletResponse response)
            throws IOException {
        ManifestOptions options = query.checked();
        JobOrigin.NetworkPeriods stored = jobs.find(caller, id).origin().network();
        String name = requireNonNullElse(Names.label("network", network), stored == null ? "unnamed" : stored.name());
        SolvedPlans.Solved plan = plans.load(caller, id);
        Scenario planned = plan.request().scenario();
        Amendment since = Amendment.attached();
        new ManifestWriter(caller, name, plan.id(), options)
                .write(
                        since == null ? planned : since.applyTo(planned),
                        plan.result().baseStations().stream().map(Stock::of).toList(),
                        response);
    }
}
