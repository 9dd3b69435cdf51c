package dev.edgecache.service.manifests;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One Kubernetes object. The components are named and ordered as in its YAML. */
record Manifest(String apiVersion, String kind, Metadata metadata, Spec spec) {
    record Metadata(
            String name, @Nullable String namespace, Map<String, String> labels, Map<String, String> annotations) {}

    interface Spec {}

    /** KubeEdge's. */
    record ImagePrePullJob(Template imagePrePullTemplate) implements Spec {
        /** @param imageSecrets one secret, as namespace/name */
        record Template(
                List<String> images,
                List<String> nodeNames,
                int concurrency,
                int timeoutSeconds,
                @Nullable String imageSecrets) {}
    }

    /** OpenKruise's. */
    record ImagePullJob(
            String image,
            Selector selector,
            int parallelism,
            PullPolicy pullPolicy,
            CompletionPolicy completionPolicy,
            @Nullable List<String> pullSecrets)
            implements Spec {
        record Selector(List<String> names) {}

        record PullPolicy(int timeoutSeconds) {}

        record CompletionPolicy(String type, int activeDeadlineSeconds, int ttlSecondsAfterFinished) {}
    }

    /** kube-fledged's. */
    record ImageCache(List<Images> cacheSpec, @Nullable List<SecretName> imagePullSecrets) implements Spec {
        record Images(List<String> images, Map<String, String> nodeSelector) {}
    }

    record SecretName(String name) {}
}
