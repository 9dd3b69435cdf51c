package dev.edgecache.service.manifests;

import dev.edgecache.service.manifests.Manifest.SecretName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spec of a DaemonSet or a Deployment that runs one image on the nodes that it names. */
public record Workload(Selector selector, @Nullable UpdateStrategy updateStrategy, Template template) {
    /** The nodes are part of the pod template, so a rolling update would restart every pod whenever one node changes. */
    private static final UpdateStrategy KEEP_RUNNING_PODS = new UpdateStrategy("OnDelete");

    static Workload daemonSet(
            String name,
            String network,
            String service,
            String image,
            List<String> nodes,
            @Nullable List<SecretName> secrets) {
        String label = "app.kubernetes.io/name";
        return new Workload(
                new Selector(Map.of(label, name)),
                KEEP_RUNNING_PODS,
                new Template(PodMetadata.of(label, name, network, service), Pod.of(image, nodes, secrets)));
    }

    /** One pod, which Kubernetes replaces only once its successor is ready. */
    public static Workload deployment(
            String name, String network, String service, String image, String node, @Nullable String pullSecret) {
        return new Workload(
                new Selector(Map.of("app", name)),
                null,
                new Template(
                        PodMetadata.of("app", name, network, service),
                        Pod.of(image, List.of(node), SecretName.listOf(pullSecret))));
    }

    record Selector(Map<String, String> matchLabels) {}

    record UpdateStrategy(String type) {}

    record Template(PodMetadata metadata, Pod spec) {}

    /** What tells a report of the cluster whose copy a pod is. An id need not be fit for a label. */
    record PodMetadata(Map<String, String> labels, Map<String, String> annotations) {
        static PodMetadata of(String label, String name, String network, String service) {
            return new PodMetadata(Map.of(label, name, Manifest.NETWORK, network), Map.of(Manifest.SERVICE, service));
        }
    }

    record Pod(
            List<Container> containers,
            @Nullable List<SecretName> imagePullSecrets,
            boolean automountServiceAccountToken,
            Affinity affinity) {
        /** A {@code nodeName} would pass the scheduler by, and a tainted node would evict pod after pod. */
        static Pod of(String image, List<String> nodes, @Nullable List<SecretName> secrets) {
            // A field selector takes one value, and any one term may match.
            List<Term> terms = nodes.stream()
                    .map(node -> new Term(List.of(new Requirement("metadata.name", "In", List.of(node)))))
                    .toList();
            return new Pod(
                    List.of(new Container("service", image)),
                    secrets,
                    false,
                    new Affinity(new NodeAffinity(new NodeSelector(terms))));
        }
    }

    record Container(String name, String image) {}

    record Affinity(NodeAffinity nodeAffinity) {}

    record NodeAffinity(NodeSelector requiredDuringSchedulingIgnoredDuringExecution) {}

    record NodeSelector(List<Term> nodeSelectorTerms) {}

    record Term(List<Requirement> matchFields) {}

    record Requirement(String key, String operator, List<String> values) {}
}
