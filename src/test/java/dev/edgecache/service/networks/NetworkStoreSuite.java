package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.rows;
import static dev.edgecache.service.networks.NetworkClient.sets;
import static dev.edgecache.service.plans.PlanClient.inBackground;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.jobs.store.Expiry;
import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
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

        assertThat(List.of(
                        "",
                        "/demand",
                        "/forecast",
                        "/current",
                        "/current/routes",
                        "/replays",
                        "/revisions",
                        "/revisions/1",
                        "/statement"))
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
    void ofApprovalsAtOnceOneHolds() {
        List<String> dryRuns = IntStream.range(0, 6)
                .mapToObj(i -> network.change("POST", "/plans?dryRun=true", "{}")
                        .get("id")
                        .asString())
                .toList();

        List<Answer> answers =
                atOnce(6, i -> network.send("PUT", "/current", "{\"plan\": \"" + dryRuns.get(i) + "\"}"));

        assertThat(answers).extracting(Answer::status).containsOnlyOnce(200).containsOnly(200, 409);
        assertThat(network.revisions()).containsExactly("1 APPROVAL +2 -0");
    }

    @Test
    void changesOfEveryKindAtOnceLeaveOneChainOfRevisions() {
        network.plan();

        List<Answer> answers = atOnce(12, i -> switch (i % 3) {
            case 0 -> network.send("PATCH", "/stations/hill", "{\"cached\": [\"s" + i + "\"]}");
            case 1 -> network.send("PUT", "/current", "{\"revision\": 1}");
            default -> network.post("/plans", "");
        });

        assertThat(answers).extracting(Answer::status).isSubsetOf(200, 201, 409);
        int latest = network.get("").json().get("revision").asInt();
        assertThat(network.revisions()).hasSize(latest).hasSizeGreaterThan(4);
        assertThat(sets(network.get("/revisions/" + latest).json().get("baseStations")))
                .isEqualTo(network.placement());
    }

    @Test
    void billsAndRevisionsOutliveTheirPlans() {
        network.record("0 farm voice 1");
        network.plan();
        network.record("1 farm voice 10", "2 farm voice 20");
        double first = network.change("POST", "/settlements", "{time: '" + hour(1) + "'}")
                .at("/result/totals/cost")
                .asDouble();
        network.plan();
        service.sql().update("update plans set finished_at = 0");
        service.bean(Expiry.class).sweep();

        double second = network.change("POST", "/settlements", "{}")
                .at("/result/totals/cost")
                .asDouble();

        JsonNode statement = network.get("/statement").json();
        assertThat(statement.get("periods").asInt()).isEqualTo(2);
        assertThat(statement.at("/totals/cost").asDouble()).isEqualTo(first + second);
        assertThat(network.get("/revisions/1").status()).isEqualTo(200);
    }

    @Test
    void oldChangesGoButThePlacementOfEveryKeptOneCanBeRebuilt() {
        IntStream.rangeClosed(1, 140)
                .forEach(i ->
                        network.change("PATCH", "/stations/" + (i == 1 ? "vale" : "hill"), "{cached: ['s" + i + "']}"));
        service.sql().update("update network_changes set changed_at = 0 where revision <= 135");

        network.change("PATCH", "/stations/hill", "{cached: []}");

        assertThat(network.get("/revisions/100").status()).isEqualTo(404);
        assertThat(sets(network.get("/revisions/135").json().get("baseStations")))
                .isEqualTo("[[s135],[s1]]");
    }

    @Test
    void theMetricsOfANetworkComeAndGoWithItAndNameNobody() {
        double cost = network.plan().at("/result/totals/cost").asDouble();
        network.record("0 farm voice 1");
        network.change("PATCH", "", "{paused: true}");
        network.plan();
        MeterRegistry meters = service.bean(MeterRegistry.class);

        await().ignoreExceptions().untilAsserted(() -> {
            assertThat(meters.get("planner.network.held")
                            .tags("network", network.get("").header("ETag").substring(1, 9), "caller", "")
                            .gauge()
                            .value())
                    .isOne();
            assertThat(meters.get("planner.network.promised.cost").gauge().value())
                    .isEqualTo(cost);
            assertThat(meters.get("planner.network.demand.age.seconds").gauge().value())
                    .isCloseTo(
                            (double) Duration.between(Instant.parse(hour(1)), Instant.now())
                                    .toSeconds(),
                            within(60.0));
        });
        network.send("DELETE", "", "");
        await().untilAsserted(() ->
                assertThat(meters.find("planner.network.held").gauges()).isEmpty());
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
    void onlyTheCurrentAndTheHeldPlanOutliveTheirAge() {
        network.plan();
        String current = network.plan().get("id").asString();
        network.change("PATCH", "", "{paused: true}");
        String held = network.plan().get("id").asString();
        service.sql().update("update plans set finished_at = 0");

        service.bean(Expiry.class).sweep();

        assertThat(service.sql().queryForList("select id from plans", String.class))
                .containsExactlyInAnyOrder(current, held);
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
