package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static dev.edgecache.service.plans.PlanClient.inBackground;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.web.ApiClient;
import dev.edgecache.service.web.Draft;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 10, unit = TimeUnit.MINUTES)
class LoadSoak {
    private static final int CLIENTS = 200;
    private static final int POSTS_PER_CLIENT = 3;

    /** Tomcat keeps some buffers for reuse, and pools start their few threads only when needed. */
    private static final int SPARE_MIB = 8;

    private static final int SPARE_THREADS = 5;

    private record Footprint(long heapMib, long threads) {}

    @TempDir
    Path folder;

    @Test
    void aBurstIsServedOrToldToRetryAndLeavesNothingBehind() throws IOException {
        try (var service = new JarProcess(folder, "-Xmx512m", "--planner.queue-capacity=100").start()) {
            IntStream.range(0, 20).forEach(seed -> service.plans.solve(Requests.paper(seed)));
            Footprint before = footprint(service);

            Map<Integer, Long> statuses = burst(service.api);

            assertThat(statuses.keySet()).contains(201).isSubsetOf(201, 202, 429);
            eventually(() -> assertThat(service.plans.metric("planner_plans_total", "SUCCEEDED"))
                    .isEqualTo(20
                            + CLIENTS * POSTS_PER_CLIENT
                            - statuses.getOrDefault(429, 0L).doubleValue()));
            // Threads end after an idle minute, and asking often would keep them busy in turn.
            Footprint after = await("a return to " + before)
                    .atMost(Duration.ofMinutes(4))
                    .pollInterval(Duration.ofSeconds(20))
                    .until(
                            () -> footprint(service),
                            now -> now.threads() <= before.threads() + SPARE_THREADS
                                    && now.heapMib() <= before.heapMib() + SPARE_MIB);
            System.out.printf(
                    "Soak of %d clients: statuses %s; before %s, after %s%n", CLIENTS, statuses, before, after);
        }
    }

    @Test
    void aSmallPlanIsAnsweredWhileEveryOrdinaryWorkerIsOnACity() throws IOException {
        try (var service = new JarProcess(folder, "-Xmx2g", "--planner.workers=2").start()) {
            Draft city = Requests.city(2000).edited("/options/timeLimitMs=600000");
            List<String> running = List.of(service.plans.start(city), service.plans.start(city));
            service.plans.submit(city);

            List<Long> millis = new ArrayList<>();
            for (int seed = 0; seed < 21; seed++) {
                byte[] paper = Requests.paper(seed).bytes();
                long started = System.nanoTime();
                assertThat(service.api.post(PLANS, paper).json().has("result")).isTrue();
                millis.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started));
                assertThat(List.of("liveness", "readiness")).allMatch(probe -> service.plans.probe(probe) == 200);
            }

            Collections.sort(millis);
            System.out.printf(
                    "Soak of small plans beside cities: median %d ms, slowest %d ms%n", millis.get(10), millis.get(20));
            assertThat(running).allMatch(id -> service.plans.status(id).equals("RUNNING"));
            assertThat(millis.get(10)).isLessThan(1000);
        }
    }

    private static Map<Integer, Long> burst(ApiClient api) {
        CompletableFuture<Void> go = new CompletableFuture<>();
        var clients = IntStream.range(0, CLIENTS)
                .mapToObj(seed -> Requests.paper(seed).bytes())
                .map(body -> inBackground(() -> {
                    go.join();
                    return Stream.generate(() -> api.post(PLANS, body).status())
                            .limit(POSTS_PER_CLIENT)
                            .toList();
                }))
                .toList();
        go.complete(null);
        return clients.stream()
                .flatMap(client -> client.join().stream())
                .collect(Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()));
    }

    private static Footprint footprint(JarProcess service) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        assertThat(new ProcessBuilder(jcmd, Long.toString(service.pid()), "GC.run")
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        return new Footprint((long) service.plans.metric("jvm_memory_used_bytes", "area=\"heap\"") >> 20, (long)
                service.plans.metric("jvm_threads_live_threads"));
    }
}
