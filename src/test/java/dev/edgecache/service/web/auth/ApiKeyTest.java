package dev.edgecache.service.web.auth;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.ApiClient;
import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

@ExtendWith(OutputCaptureExtension.class)
class ApiKeyTest {
    private static final String AUTHORIZATION = "Authorization";
    private static final String NORTH = "Bearer n0rth!key#with*signs";
    private static final String SOUTH = "Bearer south-key-0123456789";

    @AutoClose
    private static Replica service;

    private final ApiClient api = service.api;

    @BeforeAll
    static void start(@TempDir Path folder) {
        service = new Replica(
                folder,
                "server.address=127.0.0.1",
                "planner.auth.mode=api-key",
                "planner.auth.api-keys.north=n0rth!key#with*signs",
                "planner.auth.api-keys.south=south-key-0123456789\n",
                "logging.level.dev.edgecache.web.auth=trace");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Bearer",
                "Bearer south-key-012345678",
                "Bearer south-key-01234567890",
                "Bearer south",
                "Basic c291dGg6eA=="
            })
    void anythingButAKeyIs401(String header) {
        Answer answer = api.post(PLANS, Draft.village(), AUTHORIZATION, header);

        assertThat(answer.status()).isEqualTo(401);
        assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
        assertThat(answer.text()).doesNotContain("south");
    }

    @Test
    void everyRouteOfTheContractNeedsAKey() {
        JsonNode routes = api.get("/v3/api-docs").json().get("paths");

        assertThat(routes).isNotEmpty();
        routes.forEachEntry((route, item) -> item.propertyNames()
                .forEach(method -> assertThat(api.send(
                                        method.toUpperCase(Locale.ROOT), route.replaceAll("\\{\\w+}", "x"), new byte[0])
                                .status())
                        .as("%s %s", method, route)
                        .isEqualTo(401)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/actuator/health/liveness",
                "/actuator/health/readiness",
                "/actuator/prometheus",
                "/swagger-ui/index.html"
            })
    void probesMetricsAndDocumentationNeedNone(String open) {
        assertThat(api.get(open).status()).isEqualTo(200);
    }

    @Test
    void swaggerUiCanSendIt() {
        JsonNode contract = api.get("/v3/api-docs").json();

        assertThat(contract.at("/components/securitySchemes/bearer/scheme").asString())
                .isEqualTo("bearer");
        assertThat(contract.at("/security/0").has("bearer")).isTrue();
    }

    @Test
    void aCallerSeesOnlyItsOwnPlans(CapturedOutput log) {
        String id = api.post(PLANS, Draft.village(), AUTHORIZATION, NORTH, "Idempotency-Key", "1")
                .json()
                .get("id")
                .asString();

        assertThat(List.of(
                        api.get(path(id), AUTHORIZATION, SOUTH),
                        api.get(path(id) + "/request", AUTHORIZATION, SOUTH),
                        api.get(path(id) + "/events", AUTHORIZATION, SOUTH),
                        api.post(path(id) + "/stop", "", AUTHORIZATION, SOUTH),
                        api.send("DELETE", path(id), new byte[0], AUTHORIZATION, SOUTH)))
                .allMatch(answer -> answer.status() == 404);
        assertThat(api.get(PLANS, AUTHORIZATION, SOUTH).json().get("plans")).isEmpty();
        assertThat(api.post(PLANS, Draft.village().edited("/previousPlan='" + id + "'"), AUTHORIZATION, SOUTH)
                        .pointers())
                .containsExactly("/previousPlan");
        assertThat(api.post(PLANS, Draft.village(), AUTHORIZATION, SOUTH, "Idempotency-Key", "1")
                        .json()
                        .get("id")
                        .asString())
                .isNotEqualTo(id);

        assertThat(api.get(path(id) + "/events", AUTHORIZATION, NORTH).text()).contains("SUCCEEDED");
        assertThat(log.getAll()).contains(id).doesNotContain("n0rth", "south-key");
    }
}
