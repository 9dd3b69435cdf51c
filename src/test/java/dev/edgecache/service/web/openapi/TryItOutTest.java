package dev.edgecache.service.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.RunningService;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TryItOutTest extends RunningService {
    @Test
    void everyExampleThatSwaggerUiOffersSucceedsUnedited() {
        JsonNode document = api.get("/v3/api-docs").json();
        Set<String> routes = new TreeSet<>();
        document.get("paths").forEachEntry((path, item) -> {
            for (JsonNode reference : item.at("/post/requestBody/content/application~1json/examples")) {
                JsonNode example = document.at(reference.get("$ref").asString().substring(1));
                Answer answer = api.post(path, example.get("value"));

                assertThat(answer.status()).as("%s: %s", path, answer).isIn(200, 201);
                assertThat(answer.json().path("status").asString("SUCCEEDED"))
                        .as("%s", answer)
                        .isEqualTo("SUCCEEDED");
                routes.add(path);
            }
        });
        assertThat(routes).containsExactly("/v1/evaluations", "/v1/plans", "/v1/validations");
    }
}
