package dev.edgecache.service.web.openapi;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Offers the files of {@code api/examples} wherever a body is of their kind. */
final class RequestExamples {
    private static final Map<String, String> FILE_PREFIXES =
            Map.of("#/components/schemas/PlanRequest", "plan", "#/components/schemas/EvaluationRequest", "evaluation");

    private RequestExamples() {}

    static void addTo(OpenAPI api) {
        api.getPaths().values().stream()
                .flatMap(item -> item.readOperations().stream())
                .filter(operation -> operation.getRequestBody() != null)
                .flatMap(operation -> operation.getRequestBody().getContent().values().stream())
                .forEach(body -> addTo(api, body));
        Schema<?> form = Objects.requireNonNull(api.getComponents().getSchemas().get("ImportForm"));
        Schema<?> defaults = Objects.requireNonNull(form.getProperties().get("defaults"));
        load("import")
                .values()
                .forEach(example -> defaults.setExample(example.getValue().toString()));
    }

    private static void addTo(OpenAPI api, MediaType body) {
        String prefix = body.getSchema() == null
                ? null
                : FILE_PREFIXES.get(String.valueOf(body.getSchema().get$ref()));
        if (prefix != null) {
            load(prefix).forEach((name, example) -> {
                api.getComponents().addExamples(name, example);
                body.addExamples(name, new Example().$ref(name));
            });
        }
    }

    private static Map<String, Example> load(String prefix) {
        Map<String, Example> examples = new TreeMap<>();
        try {
            for (Resource file : new PathMatchingResourcePatternResolver()
                    .getResources("classpath*:examples/" + prefix + "-*.json")) {
                String name = Objects.requireNonNull(file.getFilename()).replace(".json", "");
                String summary = name.replaceFirst("\\w+-\\d+-", "").replace('-', ' ');
                examples.put(
                        name,
                        new Example().summary(summary).value(Json31.mapper().readTree(file.getContentAsByteArray())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return examples;
    }
}
