package dev.edgecache.service.manifests;

import dev.edgecache.service.manifests.Manifest.SecretName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spec of a DaemonSet that runs one image on the nodes that it names. */
record DaemonSet(Selector selector, UpdateStrategy updateStrategy, Template template) implements Manifest.Spec {
    /** The nodes are part of the pod template, so a rolling update would restart every pod whenever one node changes. */
    private static final UpdateStrategy KEEP_RUNNING_PODS = new UpdateStrategy("OnDelete");

    static DaemonSet of(String name, String image, List<String> nodes, @Nullable List<SecretName> secrets) {
        Map<String, String> labels = Map.of("app.kubernetes.io/name", name);
        // A field selector takes one value, and any one term may match.
        List<Term> terms = nodes.stream()
                .map(node -> new Term(List.of(new Requirement("metadata.name", "In", List.of(node)))))
                .toList();
        var pod = new Pod(
                List.of(new Container("service", image)),
                secrets,
                false,
                new Affinity(new NodeAffinity(new NodeSelector(terms))));
        return new DaemonSet(new Selector(labels), KEEP_RUNNING_PODS, new Template(new Labels(labels), pod));
    }

    record Selector(Map<String, String> matchLabels) {}

    record UpdateStrategy(String type) {}

    record Template(Labels metadata, Pod spec) {}

    record Labels(Map<String, String> labels) {}

    record Pod(
            List<Container> containers,
            @Nullable List<SecretName> imagePullSecrets,
            boolean automountServiceAccountToken,
            Affinity affinity) {}

    record Container(String name, String image) {}

    record Affinity(NodeAffinity nodeAffinity) {}

    record NodeAffinity(NodeSelector requiredDuringSchedulingIgnoredDuringExecution) {}

    record NodeSelector(List<Term> nodeSelectorTerms) {}

    record Term(List<Requirement> matchFields) {}

    record Requirement(String key, String operator, List<String> values) {}
}
