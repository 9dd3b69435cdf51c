package dev.edgecache.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.jobs.store.Retention;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The guard of the released contract fails when it should, and only then. */
class PromisesTest {
    private static final JsonNode API = ReleasedContractTest.read("api/openapi.yaml");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/paths/~1v1~1evaluations | post /v1/evaluations",
                "/paths/~1v1~1plans/get/parameters/0 | get /v1/plans query status",
                "/components/schemas/BaseStation/properties/owner | BaseStation.owner",
                "/components/schemas/Radio/properties/noiseDbm/default | Radio.noiseDbm defaults to -101",
                "/components/schemas/PlanStatus/enum/0 | PlanStatus may be \"QUEUED\""
            })
    void whatGoesFromTheApiIsNamed(String pointer, String promise) {
        assertThat(brokenBy(api -> remove(api, pointer))).contains("gone: " + promise);
    }

    @Test
    void aNewFieldBreaksNothingUnlessItIsRequired() {
        String station = "/components/schemas/BaseStation";

        assertThat(brokenBy(api -> api.withObject(station + "/properties").putObject("height")))
                .isEmpty();
        assertThat(brokenBy(api -> api.withArray(station + "/required").add("height")))
                .containsExactly("new: BaseStation requires height");
    }

    @Test
    void aChartValueThatGoesIsNamed() {
        JsonNode schema = ReleasedContractTest.read("helm/values.schema.json");
        JsonNode values = ReleasedContractTest.read("helm/values.yaml");
        Set<String> before = SchemaPromises.ofChart(schema, values);
        remove(schema, "/properties/image/properties/tag");

        assertThat(Promises.broken(before, SchemaPromises.ofChart(schema, values)))
                .containsExactly("gone: values.image.tag", "gone: values.image.tag is string");
    }

    @Test
    void aSettingIsNamedAsUsersWriteIt() {
        assertThat(SettingPromises.of(List.of(Retention.class, String.class)))
                .contains("planner.retention.max-age")
                .allMatch(name -> name.startsWith("planner.retention."));
    }

    private static List<String> brokenBy(Consumer<JsonNode> change) {
        JsonNode changed = API.deepCopy();
        change.accept(changed);
        return Promises.broken(SchemaPromises.ofOpenApi(API), SchemaPromises.ofOpenApi(changed));
    }

    private static void remove(JsonNode document, String path) {
        JsonPointer pointer = JsonPointer.compile(path);
        if (document.at(pointer.head()) instanceof ArrayNode list) {
            list.remove(pointer.last().getMatchingIndex());
        } else {
            ((ObjectNode) document.at(pointer.head())).remove(pointer.last().getMatchingProperty());
        }
    }
}
