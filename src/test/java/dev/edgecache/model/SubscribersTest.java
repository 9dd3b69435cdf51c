package dev.edgecache.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SubscribersTest extends RunningService {
    /** Stations on a line, each reaching 100 m. Every one caches the service. */
    private static final Draft LINE = Draft.of("""
            {scenario: {cloud: {unitCost: 5}, radio: {rangeM: 100}, services: [{id: 's'}],
              baseStations: [
                {id: 'r0', owner: 'red', unitCost: 1, capacity: {slots: 1}, pinned: ['s'], position: {x: 0, y: 0}},
                {id: 'b150', owner: 'blue', unitCost: 1, capacity: {slots: 1}, pinned: ['s'], position: {x: 150, y: 0}},
                {id: 'r900', owner: 'red', unitCost: 1, capacity: {slots: 1}, pinned: ['s'], position: {x: 900, y: 0}},
                {id: 'g', owner: 'green', unitCost: 1, capacity: {slots: 1}}],
              users: [{id: 'u', owner: 'red', demand: {s: 1}, position: {x: 90, y: 0}}]}}""");

    @ParameterizedTest
    @CsvSource({
        // Both cover it, and blue's is nearer.
        "90, NON_COLLABORATIVE, NEAREST, r0, r0",
        "90, COOPERATIVE, NEAREST, r0, b150",
        // Only blue covers it, so its home relays.
        "200, NON_COLLABORATIVE, NEAREST, r0, ''",
        "200, COOPERATIVE, CLOUD, r0, b150",
        // Nobody covers it, and blue's is the nearest of all.
        "500, COOPERATIVE, NEAREST, r900, r900",
        "500, COOPERATIVE, CLOUD, r900, ''"
    })
    void aUsersHomeIsItsOwners(int x, String strategy, String uncovered, String home, String server) {
        Draft request = LINE.edited("users/0/position/x=" + x)
                .with("/strategy", "'" + strategy + "'")
                .with("/scenario/uncovered", "'" + uncovered + "'");
        String plan = api.post("/v1/plans", request).json().get("id").asString();
        JsonNode route = api.get("/v1/plans/" + plan + "/routes").json().at("/routes/0");

        assertThat(route.get("home").asString()).isEqualTo(home);
        assertThat(route.path("baseStation").asString("")).isEqualTo(server);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "users/0/owner='Red' | owner | 'red'",
                "users/0/owner='green' | owner | has a position",
                "users/0/home='b150' | home | belongs to 'blue'",
                "users/0/links=[{baseStation: 'b150', latencyMs: 1}] | links | none of its links"
            })
    void anOwnerThatCannotGiveItAHomeIsRefused(String edit, String field, String words) {
        Answer answer = api.post("/v1/validations", LINE.edited(edit));

        assertThat(answer.pointers()).containsExactly("/scenario/users/0/" + field);
        assertThat(answer.messages()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"users/0/owner=null | USERS_WITHOUT_OWNER", "users/0/home='r900' | HOME_OUT_OF_RANGE"})
    void aDoubtfulHomeIsWarnedOf(String edit, String code) {
        assertThat(api.post("/v1/validations", LINE.edited(edit)).json().findValuesAsString("code"))
                .contains(code);
        assertThat(api.post("/v1/validations", LINE.edited("users/0/home='r0'")).text())
                .doesNotContain(code);
    }
}
