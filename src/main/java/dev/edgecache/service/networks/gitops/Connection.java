package dev.edgecache.service.networks.gitops;

import dev.edgecache.service.manifests.Manifest;
import dev.edgecache.service.manifests.Manifest.Metadata;
import dev.edgecache.service.manifests.Workload;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * The objects that make Argo CD or Flux Operator run a Deployment for each row of a network.
 *
 * @param name of the objects
 * @param url of the service, as the tool reaches it
 * @param namespace of the Deployments
 * @param secret has the caller's key as {@code token}
 */
record Connection(
        String name,
        String network,
        String url,
        RowFilter filter,
        String namespace,
        String secret,
        @Nullable String imagePullSecret) {
    private static final String FLUX = "fluxcd.controlplane.io/v1";
    private static final String PROVIDER = "ResourceSetInputProvider";

    Stream<Manifest> argo(String argoNamespace) {
        String plugin = "edge-cache-planner-" + name;
        Map<String, String> settings =
                Map.of("baseUrl", url + "/v1/networks/" + network + "/argocd", "token", "$" + secret + ":token");
        Map<String, Object> generator = Map.of(
                "configMapRef", Map.of("name", plugin),
                "requeueAfterSeconds", 60,
                "input", Map.of("parameters", filter.given()));
        Manifest deployment = deployment(field -> "{{ ." + field + " }}");
        Map<String, Object> source = Map.of(
                "repoURL",
                url + ChartRepository.PATH,
                "chart",
                ChartRepository.CHART,
                "targetRevision",
                ChartRepository.VERSION,
                "helm",
                Map.of("valuesObject", Map.of("objects", List.of(deployment))));
        Map<String, Object> application = Map.ofEntries(
                Map.entry("project", "default"),
                Map.entry("source", source),
                Map.entry("destination", Map.of("server", "https://kubernetes.default.svc", "namespace", namespace)),
                Map.entry("syncPolicy", Map.of("automated", Map.of("prune", true))));
        Map<String, Object> set = Map.of(
                "goTemplate", true,
                "goTemplateOptions", List.of("missingkey=error"),
                "generators", List.of(Map.of("plugin", generator)),
                "template", Map.of("metadata", Map.of("name", "{{ .id }}"), "spec", application));
        return Stream.of(
                new Manifest("v1", "ConfigMap", new Metadata(plugin, argoNamespace, null, null), null, settings),
                Manifest.of(
                        "argoproj.io/v1alpha1", "ApplicationSet", new Metadata(name, argoNamespace, null, null), set));
    }

    /** Flux fails on a secret that is named but not there, so it is named only if the service wants a token. */
    Stream<Manifest> flux(boolean authenticated) {
        var rows = UriComponentsBuilder.fromUriString(url + "/v1/networks/" + network + "/flux")
                .queryParam("limit", GitOpsController.FLUX_MOST_ROWS);
        filter.given().keySet().forEach(parameter -> rows.queryParam(parameter, "{" + parameter + "}"));
        Map<String, Object> provider = new HashMap<>(Map.of(
                "type", "ExternalService",
                "url", rows.build(filter.given()).toString(),
                "filter", Map.of("limit", GitOpsController.FLUX_MOST_ROWS)));
        if (url.startsWith("http:")) {
            provider.put("insecure", true);
        }
        if (authenticated) {
            provider.put("secretRef", Map.of("name", secret));
        }
        // Until the provider has first succeeded it has no rows, and the set would delete all that it runs.
        Map<String, Object> ready = Map.of(
                "apiVersion", FLUX,
                "kind", PROVIDER,
                "name", name,
                "namespace", namespace,
                "ready", true,
                "readyExpr", "status.conditions.exists(c, c.type == 'Ready' && c.status == 'True')");
        Map<String, Object> set = Map.of(
                "dependsOn", List.of(ready),
                "inputsFrom", List.of(Map.of("kind", PROVIDER, "name", name)),
                "resources", List.of(deployment(field -> "<< inputs." + field + " | quote >>")));
        Map<String, String> everyMinute = Map.of("fluxcd.controlplane.io/reconcileEvery", "1m");
        return Stream.of(
                Manifest.of(FLUX, PROVIDER, new Metadata(name, namespace, null, everyMinute), provider),
                Manifest.of(FLUX, "ResourceSet", new Metadata(name, namespace, null, null), set));
    }

    /** @param row gives the tool's placeholder for a field of the row */
    private Manifest deployment(UnaryOperator<String> row) {
        String id = row.apply("id");
        return Manifest.of(
                "apps/v1",
                "Deployment",
                new Metadata(id, namespace, null, null),
                Workload.deployment(
                        id, network, row.apply("service"), row.apply("image"), row.apply("nodeName"), imagePullSecret));
    }
}
