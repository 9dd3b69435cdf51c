package dev.edgecache.service.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.util.AntPathMatcher;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** {@code api/openapi.yaml}, as a judge of answers. Unlike a client, it also objects to a field that is not listed. */
final class Contract {
    private static final JsonNode DOCUMENT = load();
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    static void check(String method, String path, Answer answer) {
        String exchange = method + " " + path + " gave " + answer;
        JsonNode responses = responses(method, path);
        JsonNode response = responses.path(Integer.toString(answer.status()));
        if (response.isMissingNode() && answer.status() >= 400) {
            response = DOCUMENT.at("/components/responses/Refused");
        } else if (response.has("$ref")) {
            response = DOCUMENT.at(response.get("$ref").asString().substring(1));
        }
        assertThat(response.isMissingNode())
                .as("status is not in the contract: %s", exchange)
                .isFalse();
        if (!response.has("content")) {
            assertThat(answer.text()).as(exchange).isEmpty();
            return;
        }
        String type = answer.header("Content-Type").replaceFirst(";.*", "");
        assertThat(response.get("content").propertyNames()).as(exchange).contains(type);
        if (type.endsWith("json")) {
            Schema schema =
                    SCHEMAS.computeIfAbsent(response.get("content").get(type).get("schema"), Contract::compile);
            assertThat(schema.validate(answer.json())).as(exchange).isEmpty();
        }
    }

    private static JsonNode responses(String method, String path) {
        AntPathMatcher matcher = new AntPathMatcher();
        Comparator<String> bestFirst = matcher.getPatternComparator(path);
        String template = DOCUMENT.get("paths").propertyNames().stream()
                .filter(candidate -> matcher.match(candidate, path))
                .min(bestFirst)
                .orElse("");
        return DOCUMENT.get("paths")
                .path(template)
                .path(method.toLowerCase(Locale.ROOT))
                .path("responses");
    }

    private static Schema compile(JsonNode schema) {
        ObjectNode root = (ObjectNode) schema.deepCopy();
        root.set("$defs", DOCUMENT.at("/components/schemas"));
        return REGISTRY.getSchema(root.toString().replace("#/components/schemas/", "#/$defs/"));
    }

    private static JsonNode load() {
        JsonNode document = new YAMLMapper().readTree(Path.of("api/openapi.yaml"));
        for (JsonNode schema : document.at("/components/schemas")) {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        }
        return document;
    }
}
