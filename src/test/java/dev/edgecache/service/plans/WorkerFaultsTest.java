package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.reset;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import dev.edgecache.planning.Planner;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

@ExtendWith(OutputCaptureExtension.class)
class WorkerFaultsTest {
    @AutoClose
    private static Replica service;

    private final PlanClient plans = service.plans;
    private final Planner planner = service.bean(Planner.class);

    @BeforeAll
    static void start(@TempDir Path folder) {
        service = new Replica(folder, "planner.workers=2");
    }

    @AfterEach
    void noTaskIsLeft() {
        eventually(() -> assertThat(service.sql().queryForList("select * from scheduled_tasks"))
                .isEmpty());
        reset(planner);
    }

    @Test
    void anExceptionIsFinalAndOnlyTheLogHasItsCause(CapturedOutput log) {
        doThrow(new IllegalStateException("inner workings")).when(planner).plan(any(), any());

        Answer answer = service.api.post(PLANS, Draft.village());

        assertThat(answer.status()).isEqualTo(201);
        assertThat(answer.json().get("status").asString()).isEqualTo("FAILED");
        assertThat(answer.text()).contains("fault of the service").doesNotContain("inner workings");
        assertThat(log.getOut())
                .contains("inner workings")
                .containsPattern(answer.json().get("id").asString() + ".*Solving failed");
        verify(planner).plan(any(), any());
    }

    @Test
    void aPlanThatKillsItsWorkerThreeTimesFailsWithAReason() {
        double takeovers = plans.metric("planner_takeovers_total");
        doThrow(new OutOfMemoryError("as if")).when(planner).plan(any(), any());

        JsonNode plan = plans.awaitEnd(plans.submit(Draft.village()));

        assertThat(plan.get("status").asString()).isEqualTo("FAILED");
        assertThat(plan.at("/error/detail").asString()).contains("died each of the 3 times");
        assertThat(plans.metric("planner_takeovers_total")).isEqualTo(takeovers + 3);
        verify(planner, times(3)).plan(any(), any());
    }

    @Test
    void lastAttemptsGoOneAtATimeSoThatOnlyTheGuiltyPlanFails() {
        Map<String, Integer> attempts = new ConcurrentHashMap<>();
        doAnswer(call -> {
                    if (attempts.merge(call.<PlanRequest>getArgument(0).name(), 1, Integer::sum) < 3) {
                        throw new OutOfMemoryError("as if");
                    }
                    return call.callRealMethod();
                })
                .when(planner)
                .plan(any(), any());

        List<JsonNode> ended = Stream.of("a", "b")
                .map(name -> plans.submit(Requests.lasting(1000).edited("/name='" + name + "'")))
                .toList()
                .stream()
                .map(plans::awaitSuccess)
                .sorted(Comparator.comparing(
                        plan -> Instant.parse(plan.get("startedAt").asString())))
                .toList();

        assertThat(Instant.parse(ended.get(1).get("startedAt").asString()))
                .isAfterOrEqualTo(ended.get(0).get("finishedAt").asString());
    }

    @Test
    void aPlanThatLosesItsWorkerKeepsItsTurn() {
        String holder = plans.start(Requests.endless());
        var others = new CountDownLatch(1);
        doAnswer(call -> {
                    others.await();
                    throw new OutOfMemoryError("as if");
                })
                .doCallRealMethod()
                .when(planner)
                .plan(argThat(request -> "unlucky".equals(request.name())), any());
        String unlucky = plans.start(Requests.lasting(100).edited("/name='unlucky'"));
        String later = plans.submit(Requests.endless());

        others.countDown();

        plans.awaitSuccess(unlucky);
        List.of(holder, later).forEach(plans::delete);
    }

    @Test
    void aGapLandsInItsBucket() {
        double gap = plans.solve(Requests.city(110).edited("/options/sweeps=20; /strategy='COALITION_CORE'"))
                .at("/result/quality/gap")
                .asDouble();

        assertThat(gap).isBetween(1e-5, 0.5);
        eventually(() -> assertThat(plans.metric("planner_plan_gap_bucket", "COALITION_CORE", "le=\"0.5\""))
                .isOne());
        assertThat(plans.metric("planner_plan_gap_bucket", "COALITION_CORE", "le=\"1.0E-6\""))
                .isZero();
        assertThat(plans.metric("planner_plan_gap_max", "COALITION_CORE")).isEqualTo(gap);
    }

    @Test
    void aResultThatCannotBeWrittenIsKeptUntilItCanBe() {
        String id = plans.start(Requests.endless());
        eventually(() -> verify(planner).plan(any(), any()));
        service.sql().execute("alter table plan_bodies rename to away");

        Answer refused = service.api.post(PLANS, Draft.village());
        Answer stopping = service.api.post(PlanClient.path(id) + "/stop", "", "Prefer", "wait=2");
        service.sql().execute("alter table away rename to plan_bodies");

        assertThat(refused.status()).isEqualTo(503);
        assertThat(refused.header("Retry-After")).isNotEmpty();
        assertThat(stopping.status()).isEqualTo(202);
        plans.awaitSuccess(id);
        verify(planner).plan(any(), any());
    }

    @Test
    void aWorkerStopsWhenAnotherReplicaHasFlaggedItsRow() {
        String id = plans.start(Requests.endless());

        service.sql().update("update plans set stop_requested = true where id = ?", id);

        assertThat(plans.awaitSuccess(id).at("/result/search/stoppedBy").asString())
                .isEqualTo("STOPPED");
    }
}
