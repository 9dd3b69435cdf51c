package dev.edgecache.service.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.RunningService;
import java.io.ByteArrayInputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SamplesTest extends RunningService {
    @Test
    void theListNamesTheParametersOfTheContract() {
        JsonNode paths = api.get("/v3/api-docs").json().get("paths");
        JsonNode samples = api.get("/v1/samples").json().get("samples");

        assertThat(samples.findValuesAsString("name")).containsExactly("paper", "fleet", "city");
        for (JsonNode sample : samples) {
            JsonNode declared =
                    paths.get("/v1/samples/" + sample.get("name").asString()).at("/get/parameters");
            assertThat(sample.get("parameters")).containsExactlyElementsOf(declared.findValues("name"));
        }
    }

    @Test
    void aSampleIsAValidRequestOfTheSizesAskedFor() {
        PlanRequest city = sample(
                "city?baseStations=12&users=90&services=7&owners=3&strategy=coalition_core&association=least_cost&seed=4");

        assertThat(city.strategy()).isEqualTo(Strategy.COALITION_CORE);
        assertThat(city.scenario()).isEqualTo(new CitySample(12, 90, 7, 5, 3, 180).generate(4, Association.LEAST_COST));
        assertThat(city.scenario().users()).hasSize(90);
        assertThat(city.scenario().services()).hasSize(7).allMatch(service -> service.image() != null);
        assertThat(city.scenario().baseStations().stream()
                        .map(station -> station.ownerOrId())
                        .distinct())
                .hasSize(3);
    }

    @Test
    void thePapersUsersSendTenTasksAServiceOnAverage() {
        PlanRequest paper = sample("paper");

        assertThat(paper.scenario().baseStations()).hasSize(13);
        // 720 draws with a deviation of 6.6 each put the mean within 1 of 10 (four standard errors).
        assertThat(paper.scenario().users().stream()
                        .flatMap(user -> user.demand().values().stream())
                        .mapToDouble(tasks -> tasks)
                        .average()
                        .orElseThrow())
                .isBetween(9.0, 11.0);
    }

    @Test
    void theNetworksHistoryIsTwoWeeksOfItsOwnUsers() {
        JsonNode network = api.get("/v1/samples/network?baseStations=3").json();
        JsonNode rows =
                api.get("/v1/samples/network/demand?baseStations=3").json().get("demand");

        assertThat(rows.findValuesAsString("time").stream().distinct()).hasSize(14 * 24);
        assertThat(network.at("/scenario/users").findValuesAsString("id")).containsAll(rows.findValuesAsString("user"));
    }

    @Test
    void thePapersSampleTakesItsSizes() {
        var scenario = sample("paper?baseStations=20&users=30&services=4&slots=2&rangeM=100&sideM=50")
                .scenario();

        assertThat(scenario.baseStations())
                .hasSize(20)
                .allMatch(station -> station.capacity().get("slots") == 2);
        assertThat(scenario.users())
                .hasSize(30)
                .allMatch(user -> user.position().x() <= 50 && user.demand().size() == 4);
        assertThat(scenario.radio().rangeM()).isEqualTo(100);
        assertThat(sample("paper").scenario().radio()).isEqualTo(Radio.DEFAULT);
    }

    @Test
    void aDensityGivesAPoissonCount() {
        var counts = IntStream.range(0, 8)
                .map(seed -> sample("paper?services=1&usersPerKm2=400&sideM=2000&seed=" + seed)
                        .scenario()
                        .users()
                        .size())
                .summaryStatistics();

        // The mean is 1,600, and so the deviation 40.
        assertThat(counts.getMin()).isBetween(1440, 1599);
        assertThat(counts.getMax()).isBetween(1601, 1760);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "baseStations=1",
                "baseStations=9",
                "baseStations=9&layers=false",
                "baseStations=9&strategy=COALITION_CORE"
            })
    void theFleetPlansWithNoWarning(String query) {
        Draft request = Draft.of(api.get("/v1/samples/fleet?" + query).text()).with("/options/sweeps", "20");
        JsonNode plan = api.post("/v1/plans", request).json();

        assertThat(plan.get("status").asString()).as("%s", plan).isEqualTo("SUCCEEDED");
        assertThat(plan.at("/result/warnings")).isEmpty();
    }

    @Test
    void theCitysLimitsAddUpToItsShareOfTheLoad() {
        var city = sample("city?baseStations=5&services=1&load=0.5").scenario();
        double tasks = city.users().stream()
                .mapToDouble(user -> user.demand().get("s1"))
                .sum();

        assertThat(city.baseStations().stream()
                        .mapToDouble(station -> station.maxWorkload())
                        .sum())
                .isCloseTo(tasks * city.services().get(0).workload() / 2, within(0.05));
    }

    @Test
    void aSeedFixesTheSample() {
        assertThat(sample("paper?seed=2")).isEqualTo(sample("paper?seed=2")).isNotEqualTo(sample("paper?seed=3"));
    }

    @ParameterizedTest
    @CsvSource({
        "town, 404, city or network",
        "network/demand?baseStations=201, 422, 1 to 200",
        "paper?slots=0, 422, slots is 0",
        "paper?users=5&usersPerKm2=9, 422, Give one of them",
        "paper?usersPerKm2=1e6&sideM=1e6, 413, planner.limits.users",
        "paper?users=1000000&services=10000, 413, planner.limits.pairs",
        "city?baseStations=0, 422, baseStations is 0",
        "city?rangeM=NaN, 422, rangeM",
        "city?owners=-1, 422, owners",
        "city?baseStations=2000000000, 413, planner.limits.base-stations",
        "city?users=1000001, 413, planner.limits.users",
        "city?users=99999999999, 400, users"
    })
    void aSampleThatCannotBeMadeIsRefused(String query, int status, String words) {
        Answer answer = api.get("/v1/samples/" + query);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.messages()).contains(words);
    }

    private PlanRequest sample(String query) {
        byte[] body = api.get("/v1/samples/" + query).text().getBytes(UTF_8);
        return RequestReader.withDefaultLimits().readPlanRequest(new ByteArrayInputStream(body));
    }
}
