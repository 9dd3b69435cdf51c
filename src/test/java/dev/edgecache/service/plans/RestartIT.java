package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The packaged jar in an empty folder, ended in both ways and started again. */
class RestartIT {
    @Test
    void plansOutliveSigtermAndKill(@TempDir Path folder) throws IOException {
        try (var service = new JarProcess(
                folder, "-XX:TieredStopAtLevel=1", "--planner.workers=1", "--logging.structured.format.console=ecs")) {
            PlanClient plans = service.start().plans;
            JsonNode finished = plans.solve(Requests.paper(1));
            String running = plans.start(Requests.endless());
            String queued = plans.submit(Requests.lasting(100));

            drainsOnSigterm(service, running);
            service.start();
            plans.awaitStatus(running, "RUNNING");
            assertThat(plans.metric("planner_takeovers_total"))
                    .as("no attempt was spent")
                    .isZero();

            String lastAcknowledged = plans.submit(Requests.paper(2));
            service.kill();
            service.start();

            PlanClient.eventually(() -> assertThat(messagesAbout(running, service.log()))
                    .anyMatch(message -> message.startsWith("Taking over")));
            plans.awaitStatus(running, "RUNNING");
            assertThat(plans.stop(running).json().get("status").asString()).isEqualTo("SUCCEEDED");
            assertThat(plans.metric("planner_takeovers_total")).isPositive();
            plans.awaitSuccess(queued);
            plans.awaitSuccess(lastAcknowledged);
            assertThat(plans.get(finished.get("id").asString())).isEqualTo(finished);
        }
    }

    private static void drainsOnSigterm(JarProcess service, String running) {
        var events = service.plans.watch(running);
        var waiting = service.plans.whileWaiting(() -> service.api.get(path(running), "Prefer", "wait=100"));

        service.terminate();

        assertThat(waiting.join().json().get("status").asString()).isIn("RUNNING", "QUEUED");
        assertThat(events.join()).contains("event:progress").doesNotContain("event:end");
    }

    private static Stream<String> messagesAbout(String id, String log) {
        return log.lines()
                .filter(line -> line.startsWith("{") && line.endsWith("}"))
                .map(JsonMapper.shared()::readTree)
                .filter(entry -> entry.path("planId").asString().equals(id))
                .map(entry -> entry.get("message").asString());
    }
}
