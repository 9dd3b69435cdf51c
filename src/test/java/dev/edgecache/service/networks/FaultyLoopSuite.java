package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.NOON;
import static dev.edgecache.service.networks.NetworkClient.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.service.jobs.store.Expiry;
import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * The hourly loop with every default, on a clock of its own, under faults that a seeded generator draws. It runs two
 * days; {@code -Dloop.hours=720} makes that a month.
 */
abstract class FaultyLoopSuite {
    private static final int HOURS = Integer.getInteger("loop.hours", 48);
    private static final List<String> SITES = List.of("north", "south", "east");
    private static final List<String> SERVICES = List.of("maps", "video");

    /** Each site alone reaches its user. A copy costs 5 an hour, and saves 7 a task. */
    private static final Draft FROM_GIT = Draft.of(
            """
            {scenario: {services: [{id: 'maps', holdCost: 5, fetchCost: 2}, {id: 'video', holdCost: 5, fetchCost: 2}],
              cloud: {unitCost: 8}, baseStations: [%s], users: [%s]}}""".formatted(
                            eachSite("{id: '%1$s', unitCost: 1, capacity: {}}"),
                            eachSite(
                                    "{id: '%1$s-users', links: [{baseStation: '%1$s', latencyMs: 1}], demand: {maps: 300, video: 300}}")));

    private final Random random = new Random(Long.getLong("loop.seed", 1));
    private final Set<String> drained = new TreeSet<>();
    private final Set<String> recorded = new HashSet<>();
    private final Map<Integer, Double> costs = new HashMap<>();
    private volatile Instant now = NOON;
    private Replica service;
    private NetworkClient network;

    @TempDir
    Path folder;

    /** Blank for the embedded one. */
    abstract String emptyDatabase();

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void noFaultEmptiesASiteOrLosesHistoryOrABill() {
        String database = emptyDatabase();
        start(database);
        network.put(FROM_GIT);
        network.plan();
        for (int hour = 0; hour < HOURS; hour++) {
            now = NOON.plus(Duration.ofHours(hour + 1).plusMinutes(2));
            if (hour % 24 == 0) {
                assertThat(network.put(FROM_GIT).status()).isEqualTo(200);
            }
            if (random.nextInt(15) == 0) {
                toggleDrain(SITES.get(random.nextInt(SITES.size())));
            }
            boolean isRecorded = record(hour);
            if (hour % 100 == 30) {
                network.post("/plans", "", "Idempotency-Key", "plan-" + hour, "Prefer", "respond-async");
                service.close();
                start(database);
            }
            assertThat(persistently("/plans", "", "plan-" + hour)
                            .at("/network/becameCurrent")
                            .asBoolean())
                    .as("hour %d", hour)
                    .isTrue();
            service.bean(Expiry.class).sweep();
            if (isRecorded) {
                costs.put(
                        hour,
                        persistently("/settlements", "", "bill-" + hour)
                                .at("/result/totals/cost")
                                .asDouble());
            }
            assertThat(network.routed())
                    .as("hour %d", hour)
                    .containsExactlyInAnyOrderElementsOf(SITES.stream()
                            .filter(site -> !drained.contains(site))
                            .toList());
        }

        JsonNode statement = network.get("/statement").json();
        assertThat(network.revisions()).containsExactly("1 PLAN +6 -0");
        assertThat(new HashSet<>(network.history(""))).isEqualTo(recorded);
        assertThat(statement.get("unsettled")).isEmpty();
        assertThat(statement.get("periods").asInt()).isEqualTo(costs.size());
        assertThat(statement.at("/totals/fetchOutlay").asDouble()).isEqualTo(6 * 2);
        assertThat(statement.at("/totals/cost").asDouble())
                .isCloseTo(costs.values().stream().mapToDouble(cost -> cost).sum(), within(1e-6));
    }

    /** After the first half day a scrape may fail, miss a site, or give only zeros. */
    private boolean record(int hour) {
        int fault = hour < 12 ? -1 : random.nextInt(20);
        String missed = fault == 0 ? SITES.get(random.nextInt(SITES.size())) : "";
        List<String> rows = new ArrayList<>();
        for (String site : SITES) {
            for (String app : SERVICES) {
                long tasks = fault == 1
                        ? 0
                        : Math.round(300 + 100 * Math.sin(hour * Math.PI / 12) + 15 * random.nextGaussian());
                if (fault != 2 && !site.equals(missed)) {
                    rows.add(hour + " " + site + "-users " + app + " " + tasks);
                }
            }
        }
        if (!rows.isEmpty()) {
            persistently("/demand", rows(rows.toArray(String[]::new)), "demand");
        }
        return recorded.addAll(rows);
    }

    /** One call in five meets a failing database, at any statement and perhaps after its effect, and is sent again. */
    private JsonNode persistently(String path, String body, String key) {
        if (random.nextInt(5) == 0) {
            service.faults.arm(random.nextBoolean() ? "-exec-" : "-worker-", random.nextInt(20), random.nextBoolean());
            network.post(path, body, "Idempotency-Key", key);
            service.faults.disarm();
        }
        Answer answer = network.post(path, body, "Idempotency-Key", key, "Prefer", "wait=100");
        assertThat(answer.status()).as("%s", answer).isBetween(200, 201);
        return answer.json();
    }

    private void toggleDrain(String site) {
        boolean available = drained.remove(site) || !drained.add(site);
        network.change("PATCH", "/stations/" + site, "{available: " + available + "}");
    }

    private void start(String database) {
        InstantSource time = () -> now;
        service = new Replica(
                folder,
                time.withZone(ZoneOffset.UTC),
                "spring.datasource.url=" + database,
                "planner.retention.max-age=1m",
                "planner.heartbeat=200ms");
        network = new NetworkClient(service.api, "fleet", List.of());
    }

    private static String eachSite(String template) {
        return SITES.stream().map(template::formatted).collect(Collectors.joining(","));
    }
}
