package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PrometheusTest extends RunningService {
    private static final long NOON = NetworkClient.NOON.getEpochSecond();
    private static final String FARM = "site: 'farm', app: 'tiles'";
    private static final String MILL = "site: 'mill', app: 'voice'";

    private NetworkClient network;

    @BeforeEach
    void store() {
        network = stored(api, Draft.village());
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/csv", "application/octet-stream"})
    void aSampleBelongsToThePeriodThatEndsAtOrAfterItWhateverTheType(String type) {
        String answer = Draft.of("{data: {result: [{metric: {" + FARM + "}, value: [" + (NOON + 3600)
                        + ", '3']}, {value: [" + (NOON + 3600) + ".5, '4'], metric: {" + MILL
                        + "}}, {metric: {app: 'tiles'}, value: [" + NOON + ", '1']}]}}")
                .toString();

        Answer receipt = network.post("/demand?userLabel=site&serviceLabel=app", "\n" + answer, "Content-Type", type);

        assertThat(receipt.json().findValuesAsString("code")).containsExactly("UNKNOWN_USER");
        assertThat(network.history("")).containsExactly("0 farm tiles 3", "1 mill voice 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {status: 'error', error: 'parse error'} | parse error
            {status: 'success'} | no data.result
            {data: {result: []}} | no rows
            {data: {result: [null]}} | no list of series
            {data: {resultType: 'scalar', result: [1, '2']}} | no list of series
            {data: {result: [{metric: {site: 'farm', app: 'tiles'}, histogram: [1, {}]}]}} | histogram_count
            {data: {result: [{metric: {node: 'a', app: 'b'}, value: [1, '2']}]}} | only 'node', 'app'
            {data: {result: [{metric: {site: 'a', app: 'b'}, value: [1, '+Inf']}]}} | '+Inf'
            {data: {result: [{metric: {site: 'a', app: 'b'}, value: [1772373600000, '1']}]}} | seconds since 1970
            {data: {result: [{metric: {site: 'farm', app: 'tiles'}, value: [1, 'NaN']}]}} | every value is unknown
            {data: {result: [{metric: {site: 'farm', app: 'tiles'}, values: [[7200, '1'], [3600, '1']]}]}} | out of order
            {data: {result: [{metric: {__name__: 'a_total', site: 'farm', app: 'tiles'}, value: [1, '1']}]}} | increase(
            """)
    void anAnswerThatHoldsNoCountsIsRefused(String answer, String words) {
        Answer refusal = post("", answer);

        assertThat(refusal.status()).isEqualTo(422);
        assertThat(refusal.messages()).contains(words);
    }

    @Test
    void aStepThatIsNotThePeriodNeedsItsWindow() {
        String days = range(series(FARM, 86_400, 2, day -> 2400));
        assertThat(post("", days).messages()).contains("86400 s apart", "period is 3600 s", "windowSeconds");

        post("&windowSeconds=86400", days);

        assertThat(network.history("")).hasSize(48).allMatch(row -> row.endsWith(" 100"));
    }

    @Test
    void overlappingWindowsCountEachTaskOnceAndShortOnesAddUp() {
        post("&windowSeconds=3600", range(series(FARM, 900, 8, quarter -> 100 + quarter)));
        post("&windowSeconds=900", range(series(MILL, 900, 6, quarter -> 5)));

        assertThat(network.history(""))
                .containsExactly("0 farm tiles 103", "0 mill voice 20", "1 farm tiles 107", "1 mill voice 10");
        assertThat(network.get("/forecast").json().at("/users/1/demand/voice").asDouble())
                .as("half an hour stands for its hour")
                .isEqualTo(20);
    }

    @Test
    void aRawCounterIsRefusedUnlessTheCallerSaysWhatItIs() {
        String rising = range(series(FARM, 3600, 30, hour -> hour < 20 ? 5000 + 70 * hour : 70 * (hour - 19)));
        assertThat(post("", rising).messages()).contains("keep rising", "increase(");
        assertThat(post("", range(series(FARM, 3600, 30, hour -> 9))).status()).isEqualTo(200);

        post("&counter=true", rising);
        assertThat(network.history("?from=" + NetworkClient.hour(1)))
                .hasSize(29)
                .allMatch(row -> row.endsWith(" 70"));

        post("&counter=false", rising);
        assertThat(network.history("")).startsWith("0 farm tiles 5000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            isPartial: true, | ``
            warnings: ['store down'], | ``
            status: 'success', | , {metric: {site: 'mill', app: 'voice'}, value: [TIME, 'NaN']}
            status: 'success', | , {metric: {site: 'mill', app: 'voice'}, value: [TIME, null]}
            """)
    void whatAnAnswerLeavesOpenIsUnknownEvenForAQuietSeries(String first, String more) {
        network.record("0 farm tiles 1", "0 mill voice 2");
        String later = ("{" + first + "data: {result: [{metric: {" + FARM + "}, value: [TIME, '3']}" + more + "]}}")
                .replace("TIME", Long.toString(NOON + 7200));

        assertThat(post("", later).status()).isEqualTo(200);

        JsonNode forecast = network.get("/forecast").json();
        assertThat(forecast.at("/users/1/demand/voice").asDouble()).isEqualTo(2);
        assertThat(forecast.get("missing"))
                .isEqualTo(Draft.of("[{user: 'mill', service: 'voice', since: '" + NetworkClient.hour(1) + "'}]")
                        .root());
    }

    private Answer post(String query, String answer) {
        return network.post(
                "/demand?userLabel=site&serviceLabel=app" + query,
                Draft.of(answer).toString());
    }

    private static String range(String series) {
        return "{status: 'success', data: {resultType: 'matrix', result: [" + series + "]}}";
    }

    private static String series(String labels, long step, int samples, IntFunction<Integer> value) {
        return IntStream.range(0, samples)
                .mapToObj(i -> "[" + (NOON + step * (i + 1)) + ", '" + value.apply(i) + "']")
                .collect(Collectors.joining(",", "{metric: {" + labels + "}, values: [", "]}"));
    }
}
