package dev.edgecache.service.manifests;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.manifests.Manifest.ImageCache;
import dev.edgecache.service.manifests.Manifest.ImagePrePullJob;
import dev.edgecache.service.manifests.Manifest.ImagePullJob;
import dev.edgecache.service.manifests.Manifest.Metadata;
import dev.edgecache.service.manifests.Manifest.SecretName;
import dev.edgecache.service.manifests.Rollout.ServicePull;
import dev.edgecache.service.manifests.Rollout.StationPull;
import dev.edgecache.service.web.auth.Caller;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a placement as the objects of one controller.
 *
 * @param plan the id of the plan that made the placement
 */
public record ManifestWriter(Caller caller, String network, String plan, ManifestOptions options) {
    private static final String CALLER = "edgecache.dev/caller";
    private static final int DAY_SECONDS = 24 * 60 * 60;

    /** Takes one set for each of the scenario's stations. */
    public void write(Scenario scenario, List<Stock> sets, HttpServletResponse response) throws IOException {
        Stream<Manifest> objects = switch (options.target()) {
            case KUBEEDGE -> Rollout.byService(scenario, sets, options).stream().map(this::kubeEdge);
            case OPENKRUISE ->
                Rollout.byService(scenario, sets, options).stream().map(this::openKruise);
            case KUBE_FLEDGED ->
                Rollout.byStation(scenario, sets, options).stream().map(this::kubeFledged);
            case DAEMONSET ->
                Rollout.byService(scenario, sets, options).stream().map(this::daemonSet);
        };
        // Pruning needs the selector even when there is no object.
        Manifest.write(
                "selector: " + Manifest.NETWORK + "=" + network + "," + CALLER + "=" + Names.hash(caller.id()),
                objects,
                response);
    }

    private Manifest kubeEdge(ServicePull pull) {
        String secret = options.imagePullSecret();
        String qualified = secret == null ? null : requireNonNullElse(options.namespace(), "default") + "/" + secret;
        return Manifest.of(
                options.apiVersion(),
                "ImagePrePullJob",
                ofJob(pull, null),
                new ImagePrePullJob(new ImagePrePullJob.Template(
                        List.of(pull.image()),
                        pull.nodes(),
                        options.parallelism(),
                        options.deadlineSeconds(),
                        qualified)));
    }

    private Manifest openKruise(ServicePull pull) {
        String secret = options.imagePullSecret();
        return Manifest.of(
                options.apiVersion(),
                "ImagePullJob",
                ofJob(pull, options.namespace()),
                new ImagePullJob(
                        pull.image(),
                        new ImagePullJob.Selector(pull.nodes()),
                        options.parallelism(),
                        // The default of 600 is refused if the deadline is shorter.
                        new ImagePullJob.PullPolicy(options.deadlineSeconds()),
                        new ImagePullJob.CompletionPolicy("Always", options.deadlineSeconds(), DAY_SECONDS),
                        secret == null ? null : List.of(secret)));
    }

    private Manifest kubeFledged(StationPull pull) {
        // A selector may not change, so the name follows the node, and not the plan.
        var metadata = new Metadata(
                Names.objectName(pull.station(), pull.node()),
                options.namespace(),
                labels(),
                Map.of("edgecache.dev/base-station", pull.station()));
        var images = new ImageCache.Images(pull.images(), Map.of("kubernetes.io/hostname", pull.node()));
        return Manifest.of(
                options.apiVersion(),
                "ImageCache",
                metadata,
                new ImageCache(List.of(images), SecretName.listOf(options.imagePullSecret())));
    }

    /** Running pods are never restarted, so each image has a DaemonSet of its own, and an update moves nodes to it. */
    private Manifest daemonSet(ServicePull pull) {
        String name = Names.objectName(pull.service(), String.join("\n", caller.id(), network, pull.image()));
        return Manifest.of(
                options.apiVersion(),
                "DaemonSet",
                new Metadata(name, options.namespace(), labels(), Map.of(Manifest.SERVICE, pull.service())),
                Workload.daemonSet(
                        name,
                        network,
                        pull.service(),
                        pull.image(),
                        pull.nodes(),
                        SecretName.listOf(options.imagePullSecret())));
    }

    /** A job runs once, so it gets a new name whenever it has something else to do. */
    private Metadata ofJob(ServicePull pull, @Nullable String namespace) {
        String work =
                String.join("\n", caller.id(), network, plan, options.scope() + " " + pull.image() + pull.nodes());
        return new Metadata(
                Names.objectName(pull.service(), work), namespace, labels(), Map.of(Manifest.SERVICE, pull.service()));
    }

    private Map<String, String> labels() {
        return Map.ofEntries(
                Map.entry("app.kubernetes.io/managed-by", "edge-cache-planner"),
                Map.entry("edgecache.dev/plan", plan),
                Map.entry(Manifest.NETWORK, network),
                Map.entry(CALLER, Names.hash(caller.id())));
    }
}
