package dev.edgecache.service.evaluations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class RefusalsTest extends RunningService {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/refusals.csv", delimiter = '|', quoteCharacter = '`')
    void oneMistakeIsOneFaultWithItsPlaceValueAndOwner(String edits, String path, String words) {
        Answer answer = validate(Draft.village().edited(edits));

        assertThat(answer.status()).as("%s", answer).isEqualTo(422);
        assertThat(answer.pointers()).as("%s", answer).containsExactly(Draft.pointer(path));
        assertThat(answer.messages()).contains(words.split(" & ", -1));
    }

    @Test
    void faultsOfReadingAndOfMeaningComeTogether() {
        Answer answer = validate(Draft.village()
                .edited("services/0/workload='much'; stations/1/colour=1; users/0/home='moor'; /options/sweeps=0"));

        assertThat(answer.pointers())
                .containsExactlyInAnyOrder(
                        "/scenario/services/0/workload",
                        "/scenario/baseStations/1/colour",
                        "/scenario/users/0/home",
                        "/options/sweeps");
    }

    @Test
    void aFaultNamesAnIdThatComesAfterIt() {
        Answer answer = validate(Draft.village().edited("users/1={demand: {tiles: true}, home: 'hill', id: 'late'}"));

        assertThat(answer.messages()).startsWith("User 'late': tiles is true.");
    }

    @Test
    void faultsStopAtOneHundred() {
        String users = IntStream.range(0, 150)
                .mapToObj(m -> "{id: 'u" + m + "', home: 'moor', txPowerDbm: " + (m < 30 ? "'loud'" : "10") + "}")
                .collect(Collectors.joining(",", "[", "]"));

        assertThat(validate(Draft.village().with("/scenario/users", users)).pointers())
                .hasSize(100);
    }

    @Test
    void aRepeatedKeyIsRefusedInARecordAndInAMap() {
        String body = Draft.village()
                .toString()
                .replace("\"voice\":2", "\"tiles\":2")
                .replace("\"unitCost\":3", "\"unitCost\":3,\"unitCost\":4");

        Answer answer = validate(body);

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.pointers())
                .containsExactly("/scenario/baseStations/1/unitCost", "/scenario/users/0/demand/tiles");
        assertThat(answer.messages()).contains("'vale'", "'tiles' is repeated");
    }

    @Test
    void numbersThatAreNotFiniteAreRefusedWhereTheyStand() {
        String body = Draft.village()
                .toString()
                .replace("\"voice\":2", "\"voice\":NaN")
                .replace("\"voice\":3", "\"voice\":1e999")
                .replace("\"unitCost\":8", "\"unitCost\":Infinity");

        assertThat(validate(body).pointers())
                .containsExactly(
                        "/scenario/users/0/demand/voice", "/scenario/users/1/demand/voice", "/scenario/cloud/unitCost");
    }

    @Test
    void aLongValueIsCut() {
        Answer answer = validate(Draft.village().with("/strategy", "'" + "z".repeat(5000) + "'"));

        assertThat(answer.messages()).contains("zzz…").hasSizeLessThan(300);
    }

    @Test
    void aBodyThatIsNoObjectIsOneFault() {
        Answer answer = validate("[1, 2]");

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.pointers()).containsExactly("");
    }

    private Answer validate(Object body) {
        return api.post("/v1/validations", body);
    }
}
