package dev.edgecache.service.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest extends RunningService {
    private static final Path FILE = Path.of("api/openapi.yaml");

    @Test
    void theFileIsWhatTheServicePublishes() throws IOException {
        String published = api.get("/v3/api-docs.yaml").text();
        if (Boolean.getBoolean("openapi.write")) {
            Files.writeString(FILE, published);
        }
        assertThat(Files.readString(FILE))
                .withFailMessage("%s is out of date. Run: mvn test -Dtest=OpenApiTest -Dopenapi.write", FILE)
                .isEqualToNormalizingNewlines(published);
    }

    @Test
    void everyFieldSaysWhatItMeans() {
        JsonNode document = document();
        List<String> silent = new ArrayList<>();
        document.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, property) -> {
                    JsonNode target =
                            document.at(property.path("$ref").asString("#/none").substring(1));
                    if (!property.has("description") && !target.has("description")) {
                        silent.add(name + "." + field);
                    }
                }));
        assertThat(silent).isEmpty();
    }

    @Test
    void aFieldThatIsNamedForAUnitSpellsItOut() {
        List<String> units = List.of(
                "Ms:millisecond",
                "M:metre",
                "Hz:hertz",
                "Ghz:gigahertz",
                "Dbm:dBm",
                "Db:dB",
                "Bps:bits a second",
                "Bits:bits");
        document()
                .at("/components/schemas")
                .findValues("properties")
                .forEach(properties -> properties.forEachEntry((field, property) -> {
                    for (String unit : units) {
                        if (field.endsWith(unit.substring(0, unit.indexOf(':')))) {
                            assertThat(property.path("description").asString())
                                    .as(field)
                                    .containsIgnoringCase(unit.substring(unit.indexOf(':') + 1));
                        }
                    }
                }));
    }

    @Test
    void everyOperationHasAnIdASummaryATagAndDescribedParameters() {
        List<String> ids = new ArrayList<>();
        document()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    ids.add(operation.path("operationId").asString());
                    assertThat(operation.has("summary"))
                            .as("summary of %s %s", method, path)
                            .isTrue();
                    assertThat(operation.at("/tags/0").asString())
                            .as("tag of %s %s", method, path)
                            .matches("[A-Z][a-z]+");
                    assertThat(operation.path("parameters"))
                            .as("parameters of %s %s", method, path)
                            .allMatch(parameter -> parameter.has("description"));
                }));
        assertThat(ids).isNotEmpty().doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z]+([A-Z][a-z]+)+"));
    }

    @Test
    void requiredFieldsAndDefaultsAreThoseOfTheReader() {
        JsonNode schemas = document().at("/components/schemas");

        assertThat(schemas.at("/BaseStation/required").toString()).isEqualTo("[\"id\",\"unitCost\"]");
        assertThat(schemas.at("/Radio/properties/noiseDbm/default").toString()).isEqualTo("-101");
        assertThat(schemas.at("/BaseStation/properties/available/default").toString())
                .isEqualTo("true");
        assertThat(schemas.at("/PlanRequest/properties/strategy/default").asString())
                .isEqualTo("COOPERATIVE");
    }

    @Test
    void swaggerUiIsServed() {
        assertThat(api.get("/swagger-ui.html").header("Location")).endsWith("/swagger-ui/index.html");
        assertThat(api.get("/swagger-ui/index.html").text()).contains("swagger-ui");
    }

    private JsonNode document() {
        return api.get("/v3/api-docs").json();
    }
}
