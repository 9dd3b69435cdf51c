package dev.edgecache.service.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.ApiClient;
import dev.edgecache.service.web.Draft;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The steps that tests take with plans, on top of a client that holds every answer against the contract. */
public record PlanClient(ApiClient api) {
    public static final String PLANS = "/v1/plans";

    /** Posts without waiting, and returns the plan's id. */
    public String submit(Draft request) {
        Answer answer = api.post(PLANS, request, "Prefer", "respond-async");
        assertThat(answer.status()).as("%s", answer).isIn(201, 202);
        return answer.json().get("id").asString();
    }

    /** Returns once a worker has the plan. */
    public String start(Draft request) {
        String id = submit(request);
        awaitStatus(id, "RUNNING");
        return id;
    }

    public JsonNode solve(Draft request) {
        return awaitSuccess(submit(request));
    }

    public JsonNode get(String id) {
        Answer answer = api.get(path(id));
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        return answer.json();
    }

    public String status(String id) {
        return get(id).get("status").asString();
    }

    public void awaitStatus(String id, String status) {
        eventually(() -> assertThat(status(id)).isEqualTo(status));
    }

    public JsonNode awaitEnd(String id) {
        return api.get(path(id), "Prefer", "wait=100").json();
    }

    public JsonNode awaitSuccess(String id) {
        JsonNode plan = awaitEnd(id);
        assertThat(plan.get("status").asString()).as("%s", plan.path("error")).isEqualTo("SUCCEEDED");
        return plan;
    }

    public Answer stop(String id) {
        return api.post(path(id) + "/stop", "", "Prefer", "wait=100");
    }

    public Answer delete(String id) {
        return api.send("DELETE", path(id), new byte[0]);
    }

    /** Opens a stream, and returns once the service has it. The future holds its text when it has closed. */
    public CompletableFuture<String> watch(String id) {
        return whileWaiting(() -> api.get(path(id) + "/events").text());
    }

    /** Makes a call that waits for a plan, on a thread of its own, and returns once it does wait. */
    public <T> CompletableFuture<T> whileWaiting(Supplier<T> call) {
        double before = metric("planner_clients_waiting");
        CompletableFuture<T> answer = inBackground(call);
        eventually(() -> assertThat(metric("planner_clients_waiting")).isGreaterThan(before));
        return answer;
    }

    /** The sum of the series whose lines start with this name and hold all these labels. There must be one. */
    public double metric(String name, String... labels) {
        return api.get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .filter(line -> Stream.of(labels).allMatch(line::contains))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError("No metric " + name));
    }

    public int probe(String name) {
        // Not through the contract: a probe that is down answers in the actuator's own format.
        try {
            var probe = (HttpURLConnection) URI.create("http://127.0.0.1:" + api.port() + "/actuator/health/" + name)
                    .toURL()
                    .openConnection();
            probe.setReadTimeout(60_000);
            return probe.getResponseCode();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String path(String id) {
        return PLANS + "/" + id;
    }

    public static <T> CompletableFuture<T> inBackground(Supplier<T> call) {
        return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
    }

    public static void eventually(Runnable assertion) {
        await().atMost(Duration.ofSeconds(100))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .untilAsserted(assertion::run);
    }
}
