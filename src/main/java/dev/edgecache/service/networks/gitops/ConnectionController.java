package dev.edgecache.service.networks.gitops;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.manifests.Manifest;
import dev.edgecache.service.manifests.ManifestOptions;
import dev.edgecache.service.manifests.Names;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

@RestController
@StrictParameters
@Tag(name = GitOpsController.TAG)
final class ConnectionController {
    private static final Pattern URL =
            Pattern.compile("https?://([\\w.-]+|\\[[0-9a-fA-F:]+])(:[0-9]{1,5})?(/[\\w./~-]*)?");

    /** @param clusterUrl where a pod of the cluster reaches the service, which a forwarded port does not show */
    @ConfigurationProperties("planner")
    record Settings(@Nullable String clusterUrl) {}

    record Query(
            @Parameter(
                    required = true,
                    description = "The tool.",
                    schema =
                            @Schema(
                                    type = "string",
                                    allowableValues = {"argocd", "flux"}))
            @Nullable
            String target,

            @Parameter(description = "The namespace of the Deployments, and of Flux's objects. By default `edge`.")
            @Nullable
            String namespace,

            @Parameter(description = "The namespace of Argo CD. By default `argocd`.") @Nullable
            String argocdNamespace,

            @Parameter(description = """
                    Where the tool reaches this service. By default the setting `planner.cluster-url`, or else the \
                    address of this request.""") @Nullable String url,

            @Parameter(
                    description =
                            "The secret that has your key as `token`, beside the tool's objects. By default `planner`.")
            @Nullable
            String secret,

            @Parameter(description = ManifestOptions.PULL_SECRET) @Nullable
            String imagePullSecret) {}

    private final NetworkStore networks;
    private final Settings settings;

    ConnectionController(NetworkStore networks, Settings settings) {
        this.networks = networks;
        this.settings = settings;
    }

    @Operation(operationId = "getNetworkManifests", summary = "Connect Argo CD or Flux Operator", description = """
            Apply these objects once. The tool then runs a Deployment for each row of the current placement, and \
            follows it. With a filter, the objects get a name of their own.""")
    @ApiResponse(
            responseCode = "200",
            description = "One YAML document an object.",
            content = @Content(mediaType = APPLICATION_YAML_VALUE, schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "422", description = "A parameter is no valid name or URL, or names an unknown id.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping("/v1/networks/{name}/manifests")
    void manifests(
            Caller caller,
            @NetworkName @PathVariable String name,
            @ParameterObject Query query,
            @ParameterObject RowFilter filter,
            HttpServletResponse response)
            throws IOException {
        String target =
                ManifestOptions.choose("target", requireNonNullElse(query.target(), ""), List.of("argocd", "flux"));
        NetworkRow network = networks.row(caller, name);
        if (!filter.given().isEmpty()) {
            filter.check(networks.snapshot(caller, name).asPut().scenario());
        }
        String context = network.nameScope() + (filter.given().isEmpty() ? "" : filter.given());
        var connection = new Connection(
                context.isEmpty() ? name : Names.releaseName(name, context),
                name,
                url(query.url()),
                filter,
                requireNonNullElse(Names.label("namespace", query.namespace()), "edge"),
                requireNonNullElse(Names.secret("secret", query.secret()), "planner"),
                Names.secret("imagePullSecret", query.imagePullSecret()));
        String argoNamespace = requireNonNullElse(Names.label("argocdNamespace", query.argocdNamespace()), "argocd");
        if (target.equals("argocd")) {
            Manifest.write("Connects Argo CD to the network " + name + ".", connection.argo(argoNamespace), response);
        } else {
            Manifest.write(
                    "Connects Flux Operator 0.43 or later to the network " + name + ".",
                    connection.flux(!caller.equals(Caller.ANONYMOUS)),
                    response);
        }
    }

    private String url(@Nullable String given) {
        String url = StringUtils.hasText(given) ? given : settings.clusterUrl();
        if (url == null || url.isBlank()) {
            url = ServletUriComponentsBuilder.fromCurrentContextPath().toUriString();
        }
        if (!URL.matcher(url).matches()) {
            throw new InvalidRequestException(List.of(new Fault(
                    "",
                    "The service's address is " + quote(url)
                            + ". Give the parameter url one such as http://planner.edge.svc, with no query.")));
        }
        return StringUtils.trimTrailingCharacter(url, '/');
    }
}
