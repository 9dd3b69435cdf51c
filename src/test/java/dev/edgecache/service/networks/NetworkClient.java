package dev.edgecache.service.networks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.ApiClient;
import dev.edgecache.service.web.Draft;
import dev.edgecache.support.Wording;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The steps that tests take with one stored network. Headers are sent with every call. */
public record NetworkClient(ApiClient api, String name, List<String> headers) {
    /** The start of an hour, long ago. */
    public static final Instant NOON = Instant.parse("2024-03-04T12:00:00Z");

    /** Under a name of its own. */
    public static NetworkClient stored(ApiClient api, Draft network) {
        var client = new NetworkClient(api, "n-" + UUID.randomUUID(), List.of());
        Answer answer = client.put(network);
        assertThat(answer.status()).as("%s", answer).isEqualTo(201);
        return client;
    }

    /** Rows such as {@code "0 farm tiles 7"}, whose first word counts hours from {@link #NOON}. */
    public static String rows(String... rows) {
        return Stream.of(rows)
                .map(row -> row.split(" ", -1))
                .map(row -> "{\"time\": \"%s\", \"user\": \"%s\", \"service\": \"%s\", \"tasks\": %s}"
                        .formatted(hour(Long.parseLong(row[0])), row[1], row[2], row[3]))
                .collect(Collectors.joining(",", "{\"demand\": [", "]}"));
    }

    public static String hour(long afterNoon) {
        return NOON.plusSeconds(3600 * afterNoon).toString();
    }

    public Answer put(Draft network, String... more) {
        return send("PUT", "", network.toString(), more);
    }

    public Answer get(String path, String... more) {
        return send("GET", path, "", more);
    }

    public Answer post(String path, String body, String... more) {
        return send("POST", path, body, more);
    }

    public Answer send(String method, String path, String body, String... more) {
        return api.send(
                method,
                "/v1/networks/" + name + path,
                body.getBytes(UTF_8),
                Stream.concat(headers.stream(), Stream.of(more)).toArray(String[]::new));
    }

    /** Sends lenient JSON, and expects success. */
    public JsonNode change(String method, String path, String body) {
        Answer answer = send(method, path, Draft.of(body).toString());
        assertThat(answer.status()).as("%s", answer).isBetween(200, 201);
        return answer.json();
    }

    /** The stations that the current routing sends tasks to, or falls back on. */
    public List<String> routed() {
        JsonNode routing = get("/current/routing").json().get("routing");
        return Stream.concat(
                        routing.findValues("baseStation").stream(),
                        routing.findValues("fallbacks").stream().flatMap(JsonNode::valueStream))
                .map(JsonNode::asString)
                .distinct()
                .sorted()
                .toList();
    }

    /** Latest first, such as {@code "2 PLAN +1 -1"}. */
    public List<String> revisions() {
        return get("/revisions?limit=1000")
                .json()
                .get("revisions")
                .valueStream()
                .map(one -> one.get("revision") + " " + one.get("cause").asString() + " +" + one.get("add") + " -"
                        + one.get("evict"))
                .toList();
    }

    public JsonNode record(String... rows) {
        Answer answer = post("/demand", rows(rows));
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        return answer.json();
    }

    /** In the form of {@link #rows}. */
    public List<String> history(String query) {
        return get("/demand" + query)
                .json()
                .get("demand")
                .valueStream()
                .map(row -> Duration.between(NOON, Instant.parse(row.get("time").asString()))
                                .toHours() + " " + row.get("user").asString() + " "
                        + row.get("service").asString() + " "
                        + Wording.number(row.get("tasks").asDouble()))
                .toList();
    }

    public JsonNode plan() {
        Answer answer = post("/plans", "", "Prefer", "wait=100");
        assertThat(answer.json().path("status").asString()).as("%s", answer).isEqualTo("SUCCEEDED");
        return answer.json();
    }

    /** Each station's set, in the stations' order, such as {@code [[tiles],[]]}. */
    public String placement() {
        return sets(get("").json().at("/scenario/baseStations"));
    }

    public static String sets(JsonNode stations) {
        return stations.valueStream()
                .map(station -> station.get("cached").toString())
                .collect(Collectors.joining(",", "[", "]"))
                .replace("\"", "");
    }
}
