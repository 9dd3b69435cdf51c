package dev.edgecache.service.evaluations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class EvaluationsTest extends RunningService {
    private static final Draft PLACED = Draft.village().with("/placement", "{hill: ['tiles'], vale: ['voice']}");

    // Together, 11 tasks save 6 each at hill and 5 save 5 each at vale; alone, only 7 and 3 do. Two fetches cost 2.
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /coalitions=null | 89
            /coalitions=[['vale', 'hill']] | 89
            /coalitions=[['hill']] | 55
            /strategy='non_collaborative' | 55
            /placement/vale=null; stations/1/cached=['voice'] | 90
            /placement/vale=[]; stations/1/cached=['voice'] | 65
            """)
    void aPlacementIsPricedForWhoWorksWithWhom(String edits, double saving) {
        assertThat(evaluate(PLACED.edited(edits)).json().at("/totals/saving").asDouble())
                .isEqualTo(saving);
    }

    @Test
    void ownersOweEachOtherForComputingOnly() {
        JsonNode hill = evaluate(PLACED).json().at("/payments/0");

        assertThat(hill.get("receives").asDouble()).isZero();
        // Hill runs 4 tasks of vale's user at 2, and vale runs 2 of hill's at 3.
        assertThat(hill.get("netTransfer").asDouble()).isEqualTo(4 * 2 - 2 * 3);
    }

    @Test
    void aPlacementThatBreaksARuleIsPricedAndTold() {
        JsonNode evaluation =
                evaluate(PLACED.edited("/placement={hill: ['tiles', 'voice']}")).json();

        assertThat(evaluation.at("/totals/saving").asDouble()).isEqualTo(16 * 6 - 2);
        assertThat(evaluation.get("violations").findValuesAsString("rule")).containsExactly("capacity");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /placement/moor=[] | /placement/moor | 'moor'
            /placement/hill=['radar'] | /placement/hill/0 | 'radar'
            /placement/hill=['tiles', 'tiles'] | /placement/hill/1 | twice
            /coalitions=[['hill', 'moor']] | /coalitions/0/1 | owns no station
            /coalitions=[['hill'], ['hill']] | /coalitions/1/0 | twice
            stations/0/unitCost=-1 | /scenario/baseStations/0/unitCost | -1
            """)
    void aReferenceToNothingIsRefused(String edits, String pointer, String word) {
        Answer answer = evaluate(PLACED.edited(edits));

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.pointers()).containsExactly(pointer);
        assertThat(answer.messages()).contains(word);
    }

    private Answer evaluate(Draft request) {
        return api.post("/v1/evaluations", request);
    }
}
