package dev.edgecache.service.web.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Words the document so that a client that is generated from it works. The {@code client} profile shows each need. */
final class GeneratedClients {
    private GeneratedClients() {}

    static void suit(OpenAPI api) {
        api.getPaths().values().stream()
                .flatMap(item -> item.readOperations().stream())
                .forEach(operation -> {
                    dropNullParameters(operation);
                    markFiles(operation);
                });
        // Generated clients write an object in a form with toString(), so this part is declared as the text that it is.
        Schema<?> form = Objects.requireNonNull(api.getComponents().getSchemas().get("ImportForm"));
        Schema<?> json = new JsonSchema().types(Set.of("string"));
        json.setDescription("JSON, as text or as a file: see the schema `ImportDefaults`.");
        // With a contentMediaType, Swagger UI would ask for a file instead of offering the example.
        json.setContentSchema(new JsonSchema().$ref("ImportDefaults"));
        form.addProperty("defaults", json);
    }

    /** A parameter is left out, never null. */
    private static void dropNullParameters(Operation operation) {
        for (Parameter parameter : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            Schema<?> schema = parameter.getSchema();
            if (schema != null && schema.getTypes() != null) {
                schema.getTypes().remove("null");
            }
        }
    }

    /** Generated clients would parse YAML, CSV or events that are a plain string as JSON. */
    private static void markFiles(Operation operation) {
        operation.getResponses().values().stream()
                .filter(response -> response.getContent() != null)
                .flatMap(response -> response.getContent().entrySet().stream())
                .filter(content -> !content.getKey().endsWith("json"))
                .forEach(content -> content.getValue()
                        .setSchema(new JsonSchema().types(Set.of("string")).format("binary")));
    }
}
