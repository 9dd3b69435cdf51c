package dev.edgecache.service.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.networks.NetworkClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

/** The client checks that each of these errors is a problem document. */
class ProblemsTest extends RunningService {
    private static final String ROUTE = "/v1/validations";

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET | /v1/nothing | Accept | text/html | 404 | '/v1/nothing'
            GET | /nothing.html | Accept | text/html | 404 | swagger-ui
            DELETE | /v1/samples | Accept | */* | 405 | GET
            GET | /v1/samples | Accept | text/csv | 406 | application/json
            GET | /v1/samples | Accept | ;;; | 406 | Accept
            POST | /v1/validations | Content-Type | text/csv | 415 | application/json
            POST | /v1/validations | Content-Type | multipart/form-data | 415 | application/json
            POST | /v1/validations | Content-Type | json | 415 | application/json
            POST | /v1/validations | Content-Encoding | br | 415 | gzip
            GET | /v1/samples/paper?seed=x | Accept | */* | 400 | seed is 'x'
            GET | /v1/samples/paper?strategy=x | Accept | */* | 400 | COOPERATIVE
            GET | /v1/samples/paper?seed=%FF | Accept | */* | 400 | encode
            GET | /v1/samples/a%2Fb | Accept | */* | 400 | path
            GET | /v1/samples/a%00b | Accept | */* | 400 | path
            """)
    void aWrongCallIsToldWhatToChange(
            String method, String path, String header, String value, int status, String word) {
        Answer answer =
                api.send(method, path, method.equals("POST") ? Draft.village().bytes() : new byte[0], header, value);

        assertThat(answer.status()).as("%s", answer).isEqualTo(status);
        assertThat(answer.messages()).contains(word);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "{",
                "{\"scenario\": {\"users\": [1,",
                "{} {}",
                "{'scenario': 1}",
                "{\"a\": 1,}",
                "a,b\n1,2",
                "// hi\n{}"
            })
    void malformedJsonIs400(String body) {
        Answer answer = api.post(ROUTE, body);

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.messages()).contains("JSON").doesNotContain("Feature", "REDACTED", "NaN", "?.");
    }

    @Test
    void malformedJsonIsPlacedByLineAndPointer() {
        Answer answer = api.post(ROUTE, "{\"scenario\": {\n\"users\": [\n{\"id\": \"a\" \"home\": 1}]}}");

        assertThat(answer.messages()).contains("line 3");
        assertThat(answer.pointers()).containsExactly("/scenario/users/0/id");
    }

    @Test
    void textThatIsNotUtf8AndGzipThatIsCutAre400() {
        byte[] packed = Draft.gzip(Draft.village().bytes());

        assertThat(api.post(ROUTE, "{\"name\": \"Köln\"}".getBytes(ISO_8859_1)).messages())
                .contains("UTF-8");
        assertThat(api.post(ROUTE, Arrays.copyOf(packed, 50), "Content-Encoding", "gzip")
                        .status())
                .isEqualTo(400);
        assertThat(api.post(ROUTE, packed, "Content-Encoding", "gzip").status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "text/plain", "Application/JSON; charset=utf-8"})
    void jsonIsTakenUnderTheTypesThatClientsSendUnasked(String type) {
        assertThat(api.post(ROUTE, Draft.village(), "Content-Type", type).status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /v1/a|b HTTP/1.1\r\nHost: localhost",
                "GET /v1/samples HTTP/1.1",
                "GET /v1/samples?a=%zz HTTP/1.1\r\nHost: a b"
            })
    void whatTomcatRefusesIsAProblemDocumentToo(String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "\"errors\":[{");
        }
    }

    @ParameterizedTest
    @CsvSource({"eu/rack-1, eu%2Frack-1", "a;b, a%3Bb", "50%2F, 50%252F"})
    void anIdInAPathMayHoldWhatOtherPathsMayNot(String id, String encoded) {
        NetworkClient network =
                NetworkClient.stored(api, Draft.village().with("/scenario/baseStations/1/id", "'" + id + "'"));

        Answer drained = network.send("PATCH", "/stations/" + encoded, "{\"available\": false}");

        assertThat(drained.status()).as("%s", drained).isEqualTo(200);
        assertThat(network.get("")
                        .json()
                        .at("/scenario/baseStations/1/available")
                        .toString())
                .isEqualTo("false");
        assertThat(api.get("/v1/plans/" + encoded).status()).isEqualTo(400);
    }

    @Test
    void deepNestingAndLongTextsAre413() {
        Answer deep = api.post(ROUTE, "[".repeat(100_000));
        Answer longId =
                api.post(ROUTE, Draft.village().with("/scenario/users/0/id", "'" + "x".repeat(1_000_000) + "'"));

        assertThat(deep.status()).isEqualTo(413);
        assertThat(deep.messages()).contains("planner.limits.depth");
        assertThat(longId.status()).isEqualTo(413);
        assertThat(longId.messages()).contains("planner.limits.id-length");
    }

    @Test
    void aSmallBodyThatImpliesTooManyPairsIs413() {
        // 3,000 users who each ask for 10 services and reach 2,000 stations are 60 million pairs.
        String demand =
                IntStream.range(0, 10).mapToObj(k -> "'" + k + "': 1").collect(Collectors.joining(",", "{", "}"));
        Draft crowd = Draft.village()
                .with("/scenario/services", list(10, ""))
                .with("/scenario/baseStations", list(2000, ", position: {x: 0, y: 0}, unitCost: 1, capacity: {}"))
                .with("/scenario/users", list(3000, ", position: {x: 0, y: 0}, demand: " + demand));

        Answer answer = api.post(ROUTE, crowd);

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.messages()).contains("planner.limits.pairs");
    }

    @Test
    void heapIsGivenBackAfterAnswersAndRefusals(@Autowired HeapBudget budget) {
        api.post(ROUTE, Draft.village());
        api.post(ROUTE, Draft.village().edited("cloud=null"));
        api.post("/v1/evaluations", Draft.village());
        api.get("/v1/samples/city?baseStations=5");

        await().until(() -> budget.reservedBytes() == 0);
    }

    private static String list(int count, String fields) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{id: " + i + fields + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }
}
