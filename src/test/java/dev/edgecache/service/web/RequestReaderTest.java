package dev.edgecache.service.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.User;
import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class RequestReaderTest {
    private static final RequestReader READER = RequestReader.withDefaultLimits();

    @Test
    void fieldsLeftOutTakeTheirDefaults() {
        PlanRequest request = read(Draft.village().bytes());

        assertThat(request.strategy()).isEqualTo(Strategy.COOPERATIVE);
        assertThat(request.options()).isEqualTo(Options.DEFAULT);
        assertThat(request.scenario().radio()).isEqualTo(Radio.DEFAULT);
        assertThat(request.scenario().baseStations().get(0))
                .isEqualTo(BaseStation.of("hill", 2, Map.of("diskGb", 3.0), Position.metres(0, 0))
                        .withAvailable(null));
        assertThat(request.scenario().users().get(0))
                .isEqualTo(User.at("farm", Position.metres(10, 0), Map.of("tiles", 7.0, "voice", 2.0)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /strategy='Coalition_Core' | /strategy='COALITION_CORE'
            stations/0/id=42; users/0/home=42.0 | stations/0/id='42'; users/0/home='42'
            users/0/id=123456789012345678901234567890 | users/0/id='123456789012345678901234567890'
            stations/0/unitCost=' 2.5e0 ' | stations/0/unitCost=2.5
            stations/0/unitCost='-0' | stations/0/unitCost=0
            stations/0/maxAdds='2'; /options/sweeps=1e3 | stations/0/maxAdds=2; /options/sweeps=1000
            stations/0/available='FALSE' | stations/0/available=false
            /options=null; radio={rangeM: null} | /options={}
            users/0/demand={tiles: 1, radar: null} | users/0/demand={tiles: 1}
            users/0/taskProfiles={tiles: null} | users/0/taskProfiles={}
            """)
    void anOddSpellingIsReadAsMeant(String odd, String plain) {
        assertThat(read(Draft.village().edited(odd).bytes()))
                .isEqualTo(read(Draft.village().edited(plain).bytes()));
    }

    @Test
    void aByteOrderMarkUtf16AndGzipChangeNothing() {
        String text = Draft.village().toString();
        PlanRequest plain = read(text.getBytes(UTF_8));

        assertThat(read(("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(plain);
        assertThat(read(text.getBytes(UTF_16))).isEqualTo(plain);
        assertThat(read(Draft.gzip(text.getBytes(UTF_8)))).isEqualTo(plain);
    }

    @Test
    void gzipMembersThatArriveApartAreOneBody() {
        byte[] body = Draft.village().bytes();
        var members = new SequenceInputStream(
                new ByteArrayInputStream(Draft.gzip(Arrays.copyOf(body, 100))),
                new ByteArrayInputStream(Draft.gzip(Arrays.copyOfRange(body, 100, body.length))));

        assertThat(READER.readPlanRequest(members)).isEqualTo(read(body));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17})
    void aMapKeepsItsOrderWhateverItsSize(int size) {
        List<String> resources = IntStream.range(0, size)
                .mapToObj(i -> i == 3 ? "diskGb" : "r" + (99 - i))
                .toList();
        String sizes = resources.stream()
                .map(name -> name + ": " + resources.indexOf(name))
                .collect(Collectors.joining(",", "{", "}"));

        Map<String, Double> read = read(Draft.village()
                        .with("/scenario/services/0/size", sizes)
                        .bytes())
                .scenario()
                .services()
                .get(0)
                .size();

        assertThat(read.keySet()).containsExactlyElementsOf(resources);
        assertThat(read).containsEntry("diskGb", 3.0).doesNotContainKey("gpu");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            base-stations | 2 | /name=null
            users | 2 | /name=null
            services | 2 | /name=null
            resources | 2 | services/0/size/gpu=1
            feasible-sets | 3 | stations/0/feasibleSets=[[], ['tiles']]; stations/1/feasibleSets=[[]]
            id-length | 7 | users/0/id='cottage'
            id-length | 7 | stations/0/owner='council'
            id-length | 7 | /name='january'
            amount | 900 | users/0/position/x=-900
            depth | 5 | /name=null
            """)
    void aLimitIsInclusiveAndItsRefusalNamesTheSetting(String setting, int needed, String edits) {
        byte[] body = Draft.village().edited(edits).bytes();

        assertThat(readUnder(setting, needed, body)).isEqualTo(read(body));
        assertThatThrownBy(() -> readUnder(setting, needed - 1, body))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("planner.limits." + setting);
    }

    @Test
    void theLimitOnTheBodyHoldsAfterInflating() {
        byte[] body = Draft.village().bytes();

        assertThat(readUnder("body-size", body.length, Draft.gzip(body))).isEqualTo(read(body));
        assertThatThrownBy(() -> readUnder("body-size", body.length - 1, Draft.gzip(body)))
                .hasMessageContaining("planner.limits.body-size");
    }

    @Test
    void readingStopsOnceTheRecordsCanNeverFitTheHeap() {
        String users = IntStream.range(0, 10_000)
                .mapToObj(m -> "{id: " + m + ", home: 'hill'}")
                .collect(Collectors.joining(",", "[", "]"));
        var body = new ByteArrayInputStream(
                Draft.village().with("/scenario/users", users).bytes());
        var meter = new RequestHeap(new HeapBudget(Limits.with(Map.of("heap", "512KB"))));

        assertThatThrownBy(() -> meter.doFilter(
                        new MockHttpServletRequest(),
                        new MockHttpServletResponse(),
                        (request, response) -> READER.readPlanRequest(body)))
                .hasMessageContaining("planner.limits.heap");
        assertThat(body.available()).isPositive();
    }

    @Test
    void aStoredRequestIsReadPastTodaysLimitsAndRules() {
        byte[] body = Draft.village()
                .edited("users/0/id='" + "x".repeat(300) + "'; /options/sweeps=0")
                .bytes();

        PlanRequest stored = RequestReader.readStoredPlanRequest(new ByteArrayInputStream(body), bytes -> {});

        assertThat(stored.scenario().users().get(0).id()).hasSize(300);
    }

    private static PlanRequest read(byte[] body) {
        return READER.readPlanRequest(new ByteArrayInputStream(body));
    }

    private static PlanRequest readUnder(String setting, int limit, byte[] body) {
        return new RequestReader(Limits.with(Map.of(setting, Integer.toString(limit))))
                .readPlanRequest(new ByteArrayInputStream(body));
    }
}
