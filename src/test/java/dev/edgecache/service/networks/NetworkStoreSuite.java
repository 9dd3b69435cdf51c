package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.rows;
import static dev.edgecache.service.networks.NetworkClient.sets;
import static dev.edgecache.service.plans.PlanClient.inBackground;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.jobs.store.Expiry;
import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What depends on the database: writers at once, callers, expiry and limits. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class NetworkStoreSuite {
    private static final String ADA = "a".repeat(32);
    private static final String BEN = "b".repeat(32);

    private Replica service;
    private NetworkClient network;

    /** Blank for the embedded one. */
    abstract String emptyDatabase();

    @BeforeAll
    void start(@TempDir Path folder) {
        service = new Replica(
                folder,
                "spring.datasource.url=" + emptyDatabase(),
                "server.address=127.0.0.1",
                "planner.auth.mode=api-key",
                "planner.auth.api-keys.ada=" + ADA,
                "planner.auth.api-keys.ben=" + BEN,
                "planner.networks.per-caller=2",
                "planner.networks.history-size=4KB");
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @BeforeEach
    void store() {
        service.sql().update("delete from networks");
        network = of(ADA, "village");
        assertThat(network.put(Draft.village()).status()).isEqualTo(201);
    }

    @Test
    void callersAreKeptApart() {
        network.record("0 farm tiles 1");
        network.plan();
        NetworkClient bens = of(BEN, "village");

        assertThat(List.of("", "/demand", "/forecast", "/current", "/current/routes", "/flux", "/replays"))
                .allSatisfy(path -> {
                    assertThat(network.get(path).status()).isEqualTo(200);
                    assertThat(bens.get(path).status()).isEqualTo(404);
                    assertThat(of("nobody", "village").get(path).status()).isEqualTo(401);
                });
        assertThat(bens.put(Draft.village()).status()).isEqualTo(201);
        assertThat(bens.history("")).isEmpty();
    }

    @Test
    void ofEditsAtOnceFromOneVersionOnlyOneHolds() {
        String etag = network.get("").header("ETag");

        List<Answer> answers =
                atOnce(6, i -> network.put(Draft.village().edited("stations/0/unitCost=" + i), "If-Match", etag));

        assertThat(answers).extracting(Answer::status).containsOnlyOnce(200).containsOnly(200, 412);
        assertThat(answers.get(network.get("")
                                .json()
                                .at("/scenario/baseStations/0/unitCost")
                                .asInt())
                        .status())
                .isEqualTo(200);
    }

    @Test
    void ofPutsAtOnceOneCreatesAndTheOthersReplace() {
        assertThat(atOnce(6, i -> of(ADA, "new").put(Draft.village())))
                .extracting(Answer::status)
                .containsOnlyOnce(201)
                .containsOnly(200, 201);
        assertThat(of(ADA, "third").put(Draft.village()).messages()).contains("planner.networks.per-caller");
    }

    @Test
    void afterPlansAtOnceThePlacementIsTheCurrentPlans() {
        List<JsonNode> plans = atOnce(6, i -> {
            network.record("0 farm " + (i % 2 == 0 ? "tiles " : "voice ") + 100 * (i + 1));
            return network.plan();
        });

        JsonNode current = network.get("/current").json();
        assertThat(plans).contains(current);
        assertThat(network.placement()).isEqualTo(sets(current.at("/result/baseStations")));
    }

    @Test
    void bodiesAtOnceForOnePeriodAllCount() {
        List<String> rows = List.of("0 farm tiles 1", "0 farm voice 2", "0 mill tiles 3", "0 mill voice 4");

        atOnce(rows.size(), i -> network.record(rows.get(i)));

        assertThat(network.history("")).containsExactlyInAnyOrderElementsOf(rows);
    }

    @Test
    void pastItsSizeAHistoryLosesItsOldestPeriods() {
        JsonNode receipt = network.record(
                IntStream.range(0, 40).mapToObj(hour -> hour + " farm tiles 1").toArray(String[]::new));

        List<String> kept = network.history("");
        assertThat(kept)
                .hasSizeBetween(5, 16)
                .hasSize(receipt.get("recorded").asInt())
                .endsWith("39 farm tiles 1");
        assertThat(receipt.at("/warnings/0/count").asInt()).isEqualTo(40 - kept.size());
    }

    @Test
    void onlyTheCurrentPlanOutlivesItsAge() {
        network.plan();
        String current = network.plan().get("id").asString();
        service.sql().update("update plans set finished_at = 0");

        service.bean(Expiry.class).sweep();

        assertThat(service.sql().queryForList("select id from plans", String.class))
                .containsExactly(current);
    }

    private NetworkClient of(String key, String name) {
        return new NetworkClient(service.api, name, List.of("Authorization", "Bearer " + key));
    }

    private static <T> List<T> atOnce(int count, IntFunction<T> call) {
        return IntStream.range(0, count).mapToObj(i -> inBackground(() -> call.apply(i))).toList().stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
