package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.eventually;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Posts plans in rounds, and kills a process in the midst of each. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class KillSoak {
    private static final int KILLS = Integer.getInteger("soak.kills", 20);
    private static final int PLANS_PER_KILL = Integer.getInteger("soak.plans", 1000) / KILLS;
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private record Seen(String id, String plan) {}

    @AutoClose("shutdownNow")
    private final ExecutorService posters = Executors.newFixedThreadPool(4);

    @AutoClose("shutdownNow")
    private final ExecutorService waiters = Executors.newCachedThreadPool();

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void oneProcessOnSqlite() throws IOException {
        try (var only = new JarProcess(folder, QUICK_START)) {
            soak("SQLite", List.of(only.start()), "jdbc:sqlite:" + folder.resolve("data/plans.db"), () -> {});
        }
    }

    @Test
    void twoReplicasOnPostgres() throws IOException {
        String url = System.getenv("TEST_POSTGRES_URL");
        assertThat(url).as("Run the soak through .ci/with-postgres").isNotNull();
        try (var a = new JarProcess(folder.resolve("a"), QUICK_START, "--spring.datasource.url=" + url);
                var b = new JarProcess(folder.resolve("b"), QUICK_START, "--spring.datasource.url=" + url)) {
            soak("PostgreSQL", List.of(a.start(), b.start()), url, KillSoak::restartPostgres);
        }
    }

    private void soak(String database, List<JarProcess> replicas, String url, Runnable halfway) {
        Orchestrator client = new Orchestrator(replicas);
        NetworkLoop network = new NetworkLoop(client);
        Random random = new Random(1);
        List<CompletableFuture<Seen>> seen = new ArrayList<>();
        for (int round = 0; round < KILLS; round++) {
            // A plan that is killed three times rightly fails, so none may meet more than two kills.
            seen.subList(0, Math.max(0, seen.size() - PLANS_PER_KILL)).forEach(CompletableFuture::join);
            CountDownLatch someAreAcknowledged = new CountDownLatch(1 + random.nextInt(PLANS_PER_KILL));
            for (int i = 0; i < PLANS_PER_KILL; i++) {
                int number = seen.size();
                seen.add(CompletableFuture.supplyAsync(() -> client.submit(number), posters)
                        .whenComplete((id, failure) -> someAreAcknowledged.countDown())
                        .thenApplyAsync(id -> new Seen(id, client.awaitResult(id)), waiters));
            }
            eventually(() -> assertThat(someAreAcknowledged.getCount()).isZero());
            if (round == KILLS / 2) {
                halfway.run();
            }
            JarProcess victim = replicas.get(round % replicas.size());
            victim.kill();
            victim.start();
        }
        List<Seen> plans = seen.stream().map(CompletableFuture::join).toList();
        List<String> networkJobs = network.judge(replicas);
        judge(plans, networkJobs, replicas, new JdbcTemplate(new DriverManagerDataSource(url)));
        long takeovers = logLines(replicas, "Taking over").count();
        assertThat(takeovers).as("kills that caught a running plan").isPositive();
        System.out.printf(
                "Soak on %s: %d plans, %d jobs of a network, %d kills, %d takeovers; none lost, doubled or stuck%n",
                database, plans.size(), networkJobs.size(), KILLS, takeovers);
    }

    private static void judge(List<Seen> plans, List<String> networkJobs, List<JarProcess> replicas, JdbcTemplate sql) {
        for (JarProcess replica : replicas) {
            plans.forEach(first ->
                    assertThat(replica.api.get(path(first.id())).text()).isEqualTo(first.plan()));
        }
        assertThat(sql.queryForList("select id from plans", String.class))
                .as("one plan for each key")
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(plans.stream().map(Seen::id), networkJobs.stream())
                                .toList());
        assertThat(logLines(replicas, "Succeeded in").map(line -> line.replaceFirst(".*\\[plan (.{36})].*", "$1")))
                .as("workers that stored a result")
                .isNotEmpty()
                .doesNotHaveDuplicates();
        eventually(() ->
                assertThat(sql.queryForList("select * from scheduled_tasks")).isEmpty());
    }

    private static Stream<String> logLines(List<JarProcess> replicas, String words) {
        return replicas.stream().flatMap(replica -> replica.log().lines()).filter(line -> line.contains(words));
    }

    private static void restartPostgres() {
        try {
            Process restart = new ProcessBuilder("sh", "-c", System.getenv("TEST_POSTGRES_RESTART"))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(restart.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
