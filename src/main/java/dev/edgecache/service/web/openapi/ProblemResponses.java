package dev.edgecache.service.web.openapi;

import dev.edgecache.service.web.ProblemDocument;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.http.HttpHeaders;

/** Lists under each operation the refusals that it can give. */
final class ProblemResponses {
    private enum Refusal {
        MALFORMED("400", "Malformed", "The JSON or a parameter cannot be read."),
        UNAUTHORIZED("401", "Unauthorized", "The service needs a token, and this one is missing or not valid."),
        NOT_FOUND("404", "NotFound", "There is no such thing, or it is another caller's."),
        TOO_LARGE("413", "TooLarge", "The request is past a size limit. The message names the setting."),
        INVALID("422", "Invalid", "The request makes no sense. All its faults are listed, up to 100."),
        BUSY("429", "Busy", "The queue or the heap is full. Nothing was stored; send the request again later."),
        UNAVAILABLE("503", "Unavailable", "The database cannot be reached or written."),
        OTHER("default", "Refused", "Any other error.");

        final String status;
        final String component;
        final String description;

        Refusal(String status, String component, String description) {
            this.status = status;
            this.component = component;
            this.description = description;
        }

        boolean appliesTo(String path, Operation operation) {
            boolean hasBody = operation.getRequestBody() != null;
            return switch (this) {
                case MALFORMED -> hasBody || operation.getParameters() != null;
                case NOT_FOUND -> path.contains("{");
                case TOO_LARGE, INVALID, BUSY -> hasBody;
                case UNAVAILABLE -> path.matches("/v1/(plans|networks|statements).*");
                case UNAUTHORIZED, OTHER -> true;
            };
        }
    }

    private ProblemResponses() {}

    static void addTo(OpenAPI api) {
        Components components = api.getComponents();
        ModelConverters.getInstance(true).readAll(ProblemDocument.class).forEach(components::addSchemas);
        for (Refusal refusal : Refusal.values()) {
            components.addResponses(refusal.component, response(refusal));
        }
        api.getPaths().forEach((path, item) -> item.readOperations().forEach(operation -> addTo(path, operation)));
    }

    private static void addTo(String path, Operation operation) {
        var responses = new TreeMap<>(operation.getResponses());
        responses.forEach((status, response) -> {
            if (status.compareTo("400") >= 0 && response.get$ref() == null) {
                response.setContent(problem());
            }
        });
        for (Refusal refusal : Refusal.values()) {
            if (refusal.appliesTo(path, operation)) {
                responses.putIfAbsent(refusal.status, new ApiResponse().$ref(refusal.component));
            }
        }
        operation.setResponses(new ApiResponses());
        operation.getResponses().putAll(responses);
    }

    private static ApiResponse response(Refusal refusal) {
        ApiResponse response =
                new ApiResponse().description(refusal.description).content(problem());
        if (refusal == Refusal.BUSY) {
            response.addHeaderObject(
                    HttpHeaders.RETRY_AFTER,
                    new Header().description("Seconds to wait.").schema(new JsonSchema().types(Set.of("integer"))));
        }
        return response;
    }

    private static Content problem() {
        return new Content()
                .addMediaType("application/problem+json", new MediaType().schema(new JsonSchema().$ref("Problem")));
    }
}
