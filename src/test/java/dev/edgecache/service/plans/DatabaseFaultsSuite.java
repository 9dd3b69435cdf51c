package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.networks.NetworkClient;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Fails each statement and each commit of each writing route in turn. The answer must be true of what is
 * stored, and the same request must then work.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DatabaseFaultsSuite {
    private static final String HTTP_THREADS = "-exec-";

    Replica service;
    private PlanClient plans;

    abstract String emptyDatabase(Path folder);

    @BeforeAll
    void start(@TempDir Path folder) {
        service = new Replica(
                folder,
                "spring.datasource.url=" + emptyDatabase(folder),
                "planner.workers=1",
                "planner.heartbeat=200ms");
        plans = service.plans;
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @AfterEach
    void noTaskIsLeft() {
        service.sql().update("delete from networks");
        service.api.get(PLANS + "?limit=1000").json().findValuesAsString("id").forEach(plans::delete);
        eventually(() -> assertThat(count("scheduled_tasks")).isZero());
        service.sql().update("delete from plans where kind = 'REPLAY'");
    }

    /** A request, and a view of the database that it changes. */
    record Write(Supplier<Answer> request, Supplier<Object> stored) {}

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void postingAPlan(boolean onlyTheAnswerIsLost) {
        failEachCall(onlyTheAnswerIsLost, () -> {
            String key = UUID.randomUUID().toString();
            return new Write(
                    () -> service.api.post(PLANS, Draft.village(), "Idempotency-Key", key, "Prefer", "respond-async"),
                    () -> count("plans where idempotency_key = '" + key + "'"));
        });

        eventually(() -> assertThat(count("plans where status <> 'SUCCEEDED'")).isZero());
        assertThat(count("plan_bodies")).isEqualTo(2 * count("plans"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stoppingAPlan(boolean onlyTheAnswerIsLost) {
        plans.start(Requests.endless());
        failEachCall(onlyTheAnswerIsLost, () -> {
            String id = plans.submit(Draft.village().edited("/options/timeLimitMs=9000"));
            return new Write(() -> plans.stop(id), () -> List.of(plans.status(id), count("scheduled_tasks")));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void deletingAPlan(boolean onlyTheAnswerIsLost) {
        failEachCall(onlyTheAnswerIsLost, () -> {
            String id = plans.solve(Draft.village()).get("id").asString();
            return new Write(() -> plans.delete(id), () -> List.of(count("plans"), count("plan_bodies")));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlanSucceedsAndBecomesCurrentWhicheverCallOfItsWorkerFails(boolean onlyTheAnswerIsLost) {
        int call = 0;
        do {
            NetworkClient network = NetworkClient.stored(service.api, Draft.village());
            service.faults.arm("-worker-", call++, onlyTheAnswerIsLost);
            assertThat(network.plan().at("/network/becameCurrent").asBoolean()).isTrue();
            assertThat(network.placement()).isEqualTo("[[tiles],[voice]]");
            eventually(() -> assertThat(count("scheduled_tasks")).isZero());
        } while (service.faults.disarm().isPresent());
        assertThat(call).isGreaterThan(5);
    }

    Stream<Arguments> networkWrites() {
        String village = Draft.village().edited("stations/0/cached=['voice']").toString();
        return Stream.of(false, true)
                .flatMap(lost -> Stream.of(
                        Arguments.of("PUT", "-new", village, lost),
                        Arguments.of("PUT", "", village, lost),
                        Arguments.of("DELETE", "", "", lost),
                        Arguments.of("POST", "/demand", NetworkClient.rows("0 mill tiles 2", "1 mill tiles 3"), lost),
                        Arguments.of("DELETE", "/demand", "", lost),
                        Arguments.of(
                                "PATCH", "/stations/hill", "{\"cached\": [\"voice\"], \"available\": false}", lost),
                        Arguments.of("PUT", "/current", "{\"revision\": 1}", lost),
                        Arguments.of("POST", "/plans", "", lost),
                        Arguments.of("POST", "/settlements", "", lost),
                        Arguments.of("POST", "/replays", "", lost)));
    }

    @ParameterizedTest(name = "{0} {1} {3}")
    @MethodSource("networkWrites")
    void writingToANetwork(String method, String path, String body, boolean onlyTheAnswerIsLost) {
        failEachCall(onlyTheAnswerIsLost, () -> {
            NetworkClient network = NetworkClient.stored(service.api, Draft.village());
            network.record("0 farm tiles 1");
            if (path.equals("/settlements")) {
                network.plan();
                network.record("1 farm tiles 1");
            }
            if (path.equals("/current")) {
                network.plan();
                network.change("PATCH", "/stations/hill", "{cached: []}");
            }
            boolean queues = path.matches("/plans|/replays|/settlements");
            return new Write(
                    () -> network.send(
                            method, path, body, "Idempotency-Key", network.name(), "Prefer", "respond-async"),
                    () -> queues
                            ? count("plans")
                            : List.of(
                                    count("networks"),
                                    count("network_bodies"),
                                    count("network_changes where revision is not null"),
                                    service.sql()
                                            .queryForList(
                                                    "select entries from network_periods order by network_id, period"),
                                    network.get("").json().findValues("cached")));
        });
    }

    void failEachCall(boolean onlyTheAnswerIsLost, Supplier<Write> prepare) {
        List<String> failed = new ArrayList<>();
        while (true) {
            Write write = prepare.get();
            Object before = write.stored().get();
            service.faults.arm(HTTP_THREADS, failed.size(), onlyTheAnswerIsLost);
            Answer answer = write.request().get();
            Optional<String> call = service.faults.disarm();
            if (call.isEmpty()) {
                assertThat(answer.status()).as("%s", answer).isBetween(200, 204);
                assertThat(write.stored().get()).isNotEqualTo(before);
                assertThat(failed).contains("commit");
                return;
            }
            failed.add(call.get());
            // The scheduler looks whether an insert that seemed to fail took effect, and then goes on.
            boolean acknowledged = answer.status() < 300;
            assertThat(acknowledged || answer.status() == 503)
                    .as("after %s: %s", failed, answer)
                    .isTrue();
            boolean committed =
                    acknowledged || (onlyTheAnswerIsLost && call.get().equals("commit"));
            Object after = write.stored().get();
            assertThat(after.equals(before)).as("unchanged after %s", failed).isEqualTo(!committed);

            Answer again = write.request().get();
            assertThat(again.status()).as("%s", again).isIn(200, 201, 202, 204, committed ? 404 : 200);
            assertThat(write.stored().get())
                    .isNotEqualTo(before)
                    .matches(now -> !committed || now.equals(after), "stored once");
        }
    }

    int count(String rows) {
        return service.sql().queryForObject("select count(*) from " + rows, Integer.class);
    }
}
