package dev.edgecache.service.manifests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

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
import java.io.OutputStreamWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Manifests", description = "A plan as Kubernetes objects that pre-pull its images or run its services.")
final class ManifestController {
    private final SolvedPlans plans;

    ManifestController(SolvedPlans plans) {
        this.plans = plans;
    }

    @Operation(operationId = "getManifests", summary = "Get YAML for kubectl apply", description = """
            The target `daemonset` runs the services, and the others only pull their images. Stations that are not \
            available are left out. Each object has the label `edgecache.dev/plan`. With nothing to pull the answer \
            holds only a comment.""")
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
            @Parameter(
                            required = true,
                            description = "The controller that takes the objects.",
                            schema =
                                    @Schema(
                                            type = "string",
                                            allowableValues = {"kubeedge", "openkruise", "kube-fledged", "daemonset"}))
                    @RequestParam(required = false)
                    @Nullable
                    String target,
            @Parameter(
                            description = """
                    `cached` pulls all that the plan caches, so that failed pulls heal, and `add` only what is new. \
                    Since kube-fledged evicts what is not listed, `add` gives it the whole set of each node that changes. \
                    `daemonset` refuses `add`.""",
                            schema =
                                    @Schema(
                                            type = "string",
                                            allowableValues = {"cached", "add"},
                                            defaultValue = "cached"))
                    @RequestParam(defaultValue = "cached")
                    String scope,
            @Parameter(description = """
                    The objects' namespace; by default kubectl chooses. KubeEdge's objects have none, and there it is \
                    that of the secret, by default `default`.""") @RequestParam(required = false) @Nullable String namespace,
            @Parameter(description = "The name of a secret with the registry's credentials.")
                    @RequestParam(required = false)
                    @Nullable
                    String imagePullSecret,
            @Parameter(
                            description =
                                    "For older controllers: `v1alpha1` with OpenKruise before 1.9 or KubeEdge before 1.21.")
                    @RequestParam(required = false)
                    @Nullable
                    String apiVersion,
            @Parameter(description = "How many nodes pull one image at a time, with KubeEdge and OpenKruise.")
                    @RequestParam(defaultValue = ManifestOptions.PARALLELISM)
                    int parallelism,
            @Parameter(
                            description =
                                    "After so many seconds a job of KubeEdge or OpenKruise gives up on the nodes that have not finished.")
                    @RequestParam(defaultValue = ManifestOptions.DEADLINE_SECONDS)
                    int deadlineSeconds,
            HttpServletResponse response)
            throws IOException {
        var options = ManifestOptions.parse(
                requireNonNullElse(target, ""),
                scope,
                requireNonNullElse(apiVersion, ""),
                requireNonNullElse(namespace, ""),
                requireNonNullElse(imagePullSecret, ""),
                parallelism,
                deadlineSeconds);
        SolvedPlans.Solved plan = plans.load(caller, id);
        var rollout = new Rollout(plan.request().scenario(), plan.result().baseStations(), options);
        response.setContentType(APPLICATION_YAML_VALUE + ";charset=UTF-8");
        new ManifestWriter(plan.id(), rollout, options)
                .write(new OutputStreamWriter(response.getOutputStream(), UTF_8));
    }
}
