package dev.edgecache.service.manifests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/** One Kubernetes object. The components are named and ordered as in its YAML. */
public record Manifest(
        String apiVersion,
        String kind,
        Metadata metadata,
        @Nullable Object spec,
        @Nullable Map<String, String> data) {
    static final String NETWORK = "edgecache.dev/network";
    static final String SERVICE = "edgecache.dev/service";

    /** Every string is quoted, since kubectl reads YAML 1.1, where {@code no} is a boolean and {@code 1e3} a number. */
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .disable(YAMLWriteFeature.MINIMIZE_QUOTES, YAMLWriteFeature.SPLIT_LINES)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    /** Answers with a line of comment and one YAML document for each object. */
    public static void write(String comment, Stream<Manifest> objects, HttpServletResponse response)
            throws IOException {
        response.setContentType(APPLICATION_YAML_VALUE + ";charset=UTF-8");
        Writer out = new OutputStreamWriter(response.getOutputStream(), UTF_8);
        out.write("# " + comment + "\n");
        for (Iterator<Manifest> each = objects.iterator(); each.hasNext(); ) {
            // YAML 1.1 takes these two for line breaks, even in quotes. The writer follows 1.2 and leaves them bare.
            out.write(YAML.writeValueAsString(each.next())
                    .replace("\u2028", "\\L")
                    .replace("\u2029", "\\P"));
        }
        out.flush();
    }

    public static Manifest of(String apiVersion, String kind, Metadata metadata, Object spec) {
        return new Manifest(apiVersion, kind, metadata, spec, null);
    }

    public record Metadata(
            String name,
            @Nullable String namespace,
            @Nullable Map<String, String> labels,
            @Nullable Map<String, String> annotations) {}

    /** KubeEdge's. */
    record ImagePrePullJob(Template imagePrePullTemplate) {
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
            @Nullable List<String> pullSecrets) {
        record Selector(List<String> names) {}

        record PullPolicy(int timeoutSeconds) {}

        record CompletionPolicy(String type, int activeDeadlineSeconds, int ttlSecondsAfterFinished) {}
    }

    /** kube-fledged's. */
    record ImageCache(List<Images> cacheSpec, @Nullable List<SecretName> imagePullSecrets) {
        record Images(List<String> images, Map<String, String> nodeSelector) {}
    }

    record SecretName(String name) {
        static @Nullable List<SecretName> listOf(@Nullable String name) {
            return name == null ? null : List.of(new SecretName(name));
        }
    }
}
