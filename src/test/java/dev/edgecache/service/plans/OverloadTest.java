package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static dev.edgecache.service.plans.PlanClient.inBackground;
import static dev.edgecache.service.plans.PlanClient.path;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Supervision;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.HeapBudget;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test begins with the only ordinary worker on an endless plan. */
class OverloadTest {
    private static final int HTTP_THREADS = 4;

    @AutoClose
    private static Replica service;

    private final PlanClient plans = service.plans;
    private String busy;

    @BeforeAll
    static void start(@TempDir Path folder) {
        service = new Replica(
                folder,
                "planner.workers=1",
                "planner.queue-capacity=2",
                "planner.waiting-clients=" + 10 * HTTP_THREADS,
                "planner.limits.heap=64MB",
                "server.tomcat.threads.max=" + HTTP_THREADS,
                "server.tomcat.threads.min-spare=1");
        // The first attempt at the plan named slow lasts until it is told to stop.
        doAnswer(call -> {
                    await().forever().until(call.<Supervision>getArgument(1).stopRequested()::getAsBoolean);
                    return call.callRealMethod();
                })
                .doCallRealMethod()
                .when(service.bean(Planner.class))
                .plan(argThat(request -> "slow".equals(request.name())), any());
    }

    @BeforeEach
    void occupyTheWorker() {
        busy = plans.start(Requests.endless());
    }

    @AfterEach
    void allHeapComesBack() {
        service.api.get(PLANS).json().findValuesAsString("id").forEach(plans::delete);
        eventually(
                () -> assertThat(service.bean(HeapBudget.class).reservedBytes()).isZero());
    }

    @Test
    void aSmallPlanPassesLargeOnesThatRunAndWait() {
        String queued = plans.submit(Requests.endless());

        plans.solve(Requests.paper(1));

        assertThat(plans.status(busy)).isEqualTo("RUNNING");
        assertThat(plans.status(queued)).isEqualTo("QUEUED");
    }

    @Test
    void aPlanThatOnlyLookedSmallMakesWayAndIsSolvedLater() {
        String slow = plans.start(Draft.village().edited("/name='slow'"));

        plans.solve(Draft.village());

        assertThat(plans.status(slow)).isEqualTo("QUEUED");
        plans.stop(busy);
        assertThat(plans.awaitSuccess(slow).at("/result/search/stoppedBy").asString())
                .isNotEqualTo("STOPPED");
    }

    @Test
    void aFullQueueGives429UntilAPlanIsCancelled() {
        plans.submit(Requests.endless());
        String last = plans.submit(Requests.endless());

        Answer refused = service.api.post(PLANS, Draft.village());

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.header("Retry-After")).matches("[1-9]\\d*");
        assertThat(refused.messages()).contains("planner.queue-capacity");
        assertThat(plans.metric("planner_refusals_total", "429")).isPositive();
        eventually(() -> assertThat(plans.metric("planner_queue_depth")).isEqualTo(2));

        assertThat(plans.stop(last).json().get("status").asString()).isEqualTo("CANCELLED");
        assertThat(plans.metric("planner_plans_total", "CANCELLED")).isEqualTo(1);
        assertThat(service.api.post(PLANS, Draft.village()).status()).isEqualTo(201);
    }

    @Test
    void waitingClientsHoldNoThreadAndAreLimited() {
        var waits = Stream.generate(() -> inBackground(() -> service.api.get(path(busy), "Prefer", "wait=100")))
                .limit(5 * HTTP_THREADS)
                .toList();
        var streams = Stream.generate(() -> inBackground(() -> service.api.get(path(busy) + "/events")))
                .limit(5 * HTTP_THREADS)
                .toList();
        eventually(() -> assertThat(plans.metric("planner_clients_waiting")).isEqualTo(10 * HTTP_THREADS));

        assertThat(service.api.get(path(busy), "Prefer", "wait=100").messages()).contains("planner.waiting-clients");
        assertThat(service.api.get(path(busy) + "/events").status()).isEqualTo(429);
        assertThat(service.api
                        .post(PLANS, Requests.endless(), "Prefer", "wait=300")
                        .status())
                .isEqualTo(202);
        plans.stop(busy);

        assertThat(waits).allMatch(wait -> wait.join().json().has("result"));
        assertThat(streams).allMatch(stream -> stream.join().text().contains("event:end"));
    }

    @Test
    void aPlanThatWaitsForHeapHoldsNoWorkerAndKeepsItsTurn() {
        String waiting = plans.submit(Requests.endless());
        long running = service.bean(HeapBudget.class).reservedBytes();
        // Of 56 MiB for large reservations, this leaves too little for the queued plan once the running one is gone.
        try (var unused = service.bean(HeapBudget.class).forWorker((56 << 20) - running, () -> false)) {
            service.sql().update("update plans set solving_heap_bytes = 30000000 where id = ?", waiting);
            plans.stop(busy);

            plans.solve(Draft.village().edited("/options/timeLimitMs=2000"));
            assertThat(plans.status(waiting)).isEqualTo("QUEUED");
        }
        plans.awaitStatus(waiting, "RUNNING");
    }

    @Test
    void clientsThatHangUpGiveBackTheirSeats() throws IOException {
        try (var client = new Socket(InetAddress.getLoopbackAddress(), service.api.port())) {
            client.getOutputStream()
                    .write(("GET " + path(busy) + " HTTP/1.1\r\nHost: localhost\r\nPrefer: wait=300\r\n\r\n")
                            .getBytes(UTF_8));
            eventually(() -> assertThat(plans.metric("planner_clients_waiting")).isOne());
        }
        eventually(() -> assertThat(plans.metric("planner_clients_waiting")).isZero());
    }

    @Test
    void aPlanThatCanNeverFitTheHeapIsRefusedBeforeItIsStored() {
        // 350 stations that all reach 7,000 users make 11 million pairs.
        Draft dense = Requests.city(350).edited("radio/rangeM=100000");

        Answer refused = service.api.post(PLANS, dense);

        assertThat(refused.status()).isEqualTo(413);
        assertThat(refused.messages()).contains("planner.limits.heap");
        assertThat(service.api.get(PLANS).json().findValuesAsString("id")).containsExactly(busy);
    }
}
