package dev.edgecache.service.manifests;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.edgecache.service.manifests.Manifest.ImageCache;
import dev.edgecache.service.manifests.Manifest.ImagePrePullJob;
import dev.edgecache.service.manifests.Manifest.ImagePullJob;
import dev.edgecache.service.manifests.Manifest.Metadata;
import dev.edgecache.service.manifests.Rollout.ServicePull;
import dev.edgecache.service.manifests.Rollout.StationPull;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/** Writes a rollout as the objects of one controller. */
record ManifestWriter(String planId, Rollout rollout, ManifestOptions options) {
    private static final String PREFIX = "edgecache.dev/";
    private static final int DAY_SECONDS = 24 * 60 * 60;

    /** Every string is quoted, since kubectl reads YAML 1.1, where {@code no} is a boolean and {@code 1e3} a number. */
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .disable(YAMLWriteFeature.MINIMIZE_QUOTES, YAMLWriteFeature.SPLIT_LINES)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    void write(Writer out) throws IOException {
        Iterator<Manifest> objects = objects().iterator();
        if (!objects.hasNext()) {
            out.write("# Plan " + planId + " has nothing to pull.\n");
        }
        for (String image : digestsForOpenKruise()) {
            out.write("# Warning: OpenKruise may fail to pull " + image + ", which is pinned by digest. Give a tag.\n");
        }
        while (objects.hasNext()) {
            // YAML 1.1 takes these two for line breaks, even in quotes. The writer follows 1.2 and leaves them bare.
            out.write(YAML.writeValueAsString(objects.next())
                    .replace("\u2028", "\\L")
                    .replace("\u2029", "\\P"));
        }
        out.flush();
    }

    /** Its daemon joins a digest to the name as if it were a tag: openkruise/kruise#2534. */
    private List<String> digestsForOpenKruise() {
        return options.target() == Target.OPENKRUISE
                ? rollout.byService()
                        .map(ServicePull::image)
                        .filter(image -> image.contains("@"))
                        .distinct()
                        .toList()
                : List.of();
    }

    private Stream<Manifest> objects() {
        return switch (options.target()) {
            case KUBEEDGE -> rollout.byService().map(this::kubeEdge);
            case OPENKRUISE -> rollout.byService().map(this::openKruise);
            case KUBE_FLEDGED -> rollout.byStation().map(this::kubeFledged);
            case DAEMONSET -> rollout.byService().map(this::daemonSet);
        };
    }

    private Manifest kubeEdge(ServicePull pull) {
        String secret = options.imagePullSecret();
        String qualified = secret == null ? null : requireNonNullElse(options.namespace(), "default") + "/" + secret;
        return new Manifest(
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
        return new Manifest(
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
                Map.of(PREFIX + "base-station", pull.station()));
        var images = new ImageCache.Images(rollout.images(pull), Map.of("kubernetes.io/hostname", pull.node()));
        return new Manifest(options.apiVersion(), "ImageCache", metadata, new ImageCache(List.of(images), secrets()));
    }

    private Manifest daemonSet(ServicePull pull) {
        String name = Names.objectName(pull.service(), "daemonset");
        return new Manifest(
                options.apiVersion(),
                "DaemonSet",
                new Metadata(name, options.namespace(), labels(), Map.of(PREFIX + "service", pull.service())),
                DaemonSet.of(name, pull.image(), pull.nodes(), secrets()));
    }

    private @Nullable List<Manifest.SecretName> secrets() {
        String secret = options.imagePullSecret();
        return secret == null ? null : List.of(new Manifest.SecretName(secret));
    }

    /** A job runs once, so each plan and scope has its own. */
    private Metadata ofJob(ServicePull pull, @Nullable String namespace) {
        return new Metadata(
                Names.objectName(pull.service(), planId + " " + options.scope()),
                namespace,
                labels(),
                Map.of(PREFIX + "service", pull.service()));
    }

    private Map<String, String> labels() {
        return Map.of("app.kubernetes.io/managed-by", "edge-cache-planner", PREFIX + "plan", planId);
    }
}
