package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static dev.edgecache.service.plans.PlanClient.inBackground;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Two processes of the packaged jar on one PostgreSQL. */
class ReplicasIT {
    private static final List<Side> SIDES = new ArrayList<>();

    private record Side(JarProcess process, Relay relay) {
        PlanClient plans() {
            return process.plans;
        }

        Side other() {
            return SIDES.get(1 - SIDES.indexOf(this));
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        String url = Postgres.emptySchema();
        for (String name : List.of("a", "b")) {
            Relay relay = new Relay(url);
            SIDES.add(new Side(
                    new JarProcess(
                            folder.resolve(name),
                            "-XX:TieredStopAtLevel=1",
                            "--planner.threads=1",
                            "--spring.datasource.url=" + relay.url()),
                    relay));
        }
        // Together, so that they race to make the tables.
        SIDES.stream().map(side -> inBackground(side.process()::start)).toList().forEach(CompletableFuture::join);
    }

    @AfterAll
    static void stop() throws IOException {
        for (Side side : SIDES) {
            side.process().close();
            side.relay().close();
        }
    }

    @BeforeEach
    void bothAreIdle() {
        eventually(() -> assertThat(SIDES).allMatch(side -> side.plans().probe("readiness") == 200 && !isBusy(side)));
    }

    @Test
    void theOtherReplicaWaitsForStreamsAndStopsAPlan() {
        String id = startEndless();
        Side worker = busySide();
        PlanClient other = worker.other().plans();
        var events = other.watch(id);
        var waiting = other.whileWaiting(() -> other.awaitEnd(id));

        JsonNode stopped = other.stop(id).json();

        assertThat(stopped.at("/result/search/stoppedBy").asString()).isEqualTo("STOPPED");
        assertThat(waiting.join()).isEqualTo(stopped).isEqualTo(worker.plans().get(id));
        assertThat(events.join()).contains("event:progress", "event:end");
    }

    @Test
    void deletingOnTheOtherReplicaFreesTheWorker() {
        String id = startEndless();
        Side worker = busySide();

        worker.other().plans().delete(id);

        eventually(() -> assertThat(isBusy(worker)).isFalse());
        assertThat(worker.process().api.get(path(id)).status()).isEqualTo(404);
    }

    @Test
    void oneKeyRacingOnBothGivesOnePlan() {
        var racers = IntStream.range(0, 16)
                .mapToObj(i -> inBackground(() -> SIDES.get(i % 2)
                        .process()
                        .api
                        .post(PLANS, Requests.paper(1), "Idempotency-Key", "race", "Prefer", "wait=100")))
                .toList();

        assertThat(racers.stream().map(racer -> racer.join().json()).distinct())
                .singleElement()
                .matches(plan -> plan.has("result"));
    }

    @Test
    void aKilledReplicasPlanIsTakenOver() {
        String id = startEndless();
        Side victim = busySide();
        PlanClient survivor = victim.other().plans();
        double takeovers = survivor.metric("planner_takeovers_total");

        victim.process().kill();
        Instant killed = Instant.now();
        JsonNode plan = stopOnceTakenOver(victim.other(), id);
        victim.process().start();

        assertThat(plan.get("status").asString()).isEqualTo("SUCCEEDED");
        assertThat(survivor.metric("planner_takeovers_total")).isEqualTo(takeovers + 1);
        System.out.println("Taken over after "
                + Duration.between(killed, Instant.parse(plan.get("startedAt").asString()))
                        .toMillis() + " ms");
    }

    @Test
    void aReplicaThatWasCutOffIsAliveButNotReadyAndCannotOverwriteItsSuccessor() throws IOException {
        String id = startEndless();
        Side cutOff = busySide();

        cutOff.relay().cut();
        var refused = inBackground(() -> cutOff.process().api.post(PLANS, Requests.paper(1)));
        assertThat(cutOff.plans().probe("liveness")).isEqualTo(200);
        assertThat(cutOff.plans().probe("readiness")).isEqualTo(503);
        assertThat(refused.join().status()).isEqualTo(503);
        JsonNode ofSuccessor = stopOnceTakenOver(cutOff.other(), id);
        assertThat(isBusy(cutOff)).as("it is still solving").isTrue();
        cutOff.relay().mend();

        bothAreIdle();
        assertThat(ofSuccessor.has("result")).isTrue();
        assertThat(cutOff.plans().get(id)).isEqualTo(ofSuccessor);
    }

    @Test
    void workThatEndsWhileTheDatabaseIsAwayIsStoredAfterwards() throws IOException {
        String id = SIDES.get(0).plans().start(Requests.lasting(3000));
        String startedAt = SIDES.get(0).plans().get(id).get("startedAt").asString();

        for (Side side : SIDES) {
            side.relay().cut();
        }
        // Each probe waits out the pool's five seconds, which together are longer than the plan and a takeover.
        assertThat(SIDES).allMatch(side -> side.plans().probe("readiness") == 503);
        SIDES.forEach(side -> side.relay().mend());

        bothAreIdle();
        assertThat(SIDES.get(1).plans().awaitSuccess(id).get("startedAt").asString())
                .isEqualTo(startedAt);
    }

    private static JsonNode stopOnceTakenOver(Side successor, String id) {
        eventually(() -> assertThat(isBusy(successor)).isTrue());
        return successor.plans().stop(id).json();
    }

    private static String startEndless() {
        return SIDES.get(0).plans().start(Requests.endless());
    }

    private static Side busySide() {
        eventually(() -> assertThat(SIDES).anyMatch(ReplicasIT::isBusy));
        return isBusy(SIDES.get(0)) ? SIDES.get(0) : SIDES.get(1);
    }

    private static boolean isBusy(Side side) {
        return side.plans().metric("planner_workers_busy") > 0;
    }
}
