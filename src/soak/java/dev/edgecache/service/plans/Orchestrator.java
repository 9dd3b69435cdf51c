package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.ApiClient;
import dev.edgecache.service.web.Draft;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A client that acts as the docs advise: it repeats a call, on any replica, until it has an answer. */
record Orchestrator(List<JarProcess> replicas) {
    private static final Set<Integer> TRY_AGAIN = Set.of(429, 503);

    /** Returns the id under which the plan was acknowledged. */
    String submit(int number) {
        // Every fourth runs for long enough to be caught by a kill.
        Draft request = number % 4 == 0 ? Requests.lasting(300) : Requests.paper(number);
        Answer answer = insist(
                number,
                api -> api.post(PLANS, request, "Idempotency-Key", "plan " + number, "Prefer", "respond-async"));
        assertThat(answer.status()).as("%s", answer).isIn(201, 202);
        return answer.json().get("id").asString();
    }

    String awaitResult(String id) {
        return awaitResultAt(path(id));
    }

    String awaitResultAt(String path) {
        return await("the end of " + path)
                .atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .until(
                        () -> {
                            Answer answer = insist(path.hashCode() & 1, api -> api.get(path, "Prefer", "wait=30"));
                            assertThat(answer.status()).as("lost: %s", answer).isEqualTo(200);
                            assertThat(answer.json().get("status").asString())
                                    .as("%s", answer)
                                    .isIn("QUEUED", "RUNNING", "SUCCEEDED");
                            return answer;
                        },
                        answer -> answer.json().has("result"))
                .text();
    }

    Answer insist(int firstReplica, Function<ApiClient, Answer> call) {
        AtomicInteger turn = new AtomicInteger(firstReplica);
        return await().atMost(Duration.ofMinutes(5))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(250))
                .ignoreException(UncheckedIOException.class)
                .until(
                        () -> call.apply(replicas.get(turn.getAndIncrement() % replicas.size()).api),
                        answer -> !TRY_AGAIN.contains(answer.status()));
    }
}
