package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.eventually;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;

import dev.edgecache.planning.Planner;
import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

class LifetimeTest {
    @TempDir
    Path folder;

    @Test
    void theCeilingEndsAPlanAndItThenExpires() {
        try (var service = new Replica(folder, "planner.time-ceiling=100ms", "planner.retention.max-age=3s")) {
            JsonNode plan = service.plans.solve(Requests.endless());

            assertThat(plan.at("/result/search/stoppedBy").asString()).isEqualTo("TIME_LIMIT");
            eventually(() -> assertThat(
                            service.api.get(path(plan.get("id").asString())).status())
                    .isEqualTo(404));
            assertThat(service.sql().queryForList("select kind from plan_bodies"))
                    .isEmpty();
        }
    }

    @Test
    void shuttingDownRequeuesEvenAPlanThatWillNotStop() {
        CompletableFuture<Void> testIsOver = new CompletableFuture<>();
        try (var service = new Replica(folder)) {
            doAnswer(call -> testIsOver.join())
                    .when(service.bean(Planner.class))
                    .plan(any(), any());
            service.plans.submit(Draft.village());
            eventually(() ->
                    assertThat(service.plans.metric("planner_workers_busy")).isOne());
        } finally {
            testIsOver.cancel(false);
        }

        JdbcTemplate sql = new JdbcTemplate(new DriverManagerDataSource("jdbc:sqlite:" + folder.resolve("plans.db")));
        assertThat(sql.queryForMap(
                        "select status, lost_attempts, (select count(*) from scheduled_tasks) as tasks from plans"))
                .isEqualTo(Map.of("status", "QUEUED", "lost_attempts", 0, "tasks", 1));
    }
}
