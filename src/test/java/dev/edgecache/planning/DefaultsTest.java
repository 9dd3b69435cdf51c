package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RequestReader;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsTest {
    private static final String PARIS =
            "stations/0/position={x: 2.35, y: 48.85}; stations/1/position={x: 2.29, y: 48.86};"
                    + " users/0/position={x: 2.34, y: 48.85}; users/1/position={x: 2.30, y: 48.87}";

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"horizonPeriods=1, 0", "association='BEST_CHANNEL', 4", "users/0/links/2/rateBps=1e6, 4"})
    void aWiredFleetSendsAFullSitesOverflowToItsNeighbour(String edit, double inTheCloud) {
        Draft draft = Drafts.coast()
                .edited("stations/0/maxWorkload=6; stations/0/pinned=['maps']; stations/1/pinned=['maps']")
                .edited(edit);

        assertThat(Drafts.plan(draft).totals().cloudWorkload()).isCloseTo(inTheCloud, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            services/0/maxLatencyMs=40.5                        | services/0/lateCost
            services/1/maxLatencyMs=39                          | services/1/lateCost
            services/1/maxLatencyMs=40.5; users/0/demand={}     | services/1/lateCost
            services/0/maxLatencyMs=20; cloud={unitCost: 10}    | cloud/latencyMs
            services/0/maxLatencyMs=41                          |
            services/0/maxLatencyMs=20; services/0/lateCost=0   |
            services/0/maxLatencyMs=20; services/0/retired=true |
            """)
    void aLimitOnLatencyNeedsWhatPricesIt(String edits, String path) {
        assertThat(unsafe(Drafts.coast().edited(edits)))
                .isEqualTo(path == null ? List.of() : List.of(Draft.pointer(path)));
    }

    @Test
    void degreesUnderXAndYAreRefusedUnlessTheyAreSaidToBeMetres() {
        assertThat(unsafe(Draft.village().edited(PARIS))).containsExactly("/scenario/baseStations/0/position");
        assertThat(unsafe(Draft.village().edited(PARIS + "; xyInMetres=true"))).isEmpty();
    }

    @Test
    void smallLayoutsInMetresAreNotTakenForDegrees() {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double side = 10 + 90 * random.nextDouble();
            Draft draft = Draft.village();
            for (String who : List.of("stations/0", "stations/1", "users/0", "users/1")) {
                draft = draft.edited(who + "/position={x: " + side * random.nextDouble() + ", y: "
                        + side * random.nextDouble() + "}");
            }
            // Four points can lie within a few metres by chance, but only in a tiny square.
            assertThat(side < 25 || unsafe(draft).isEmpty()).as("%s", draft).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 1", "1,"})
    void tasksInACloudWithNoLatencyHaveNoMean(double tasks, Double meanMs) {
        Draft draft = Drafts.coast().edited("cloud={unitCost: 10}; users/0/demand/maps=" + tasks);

        assertThat(Drafts.plan(draft).totals().meanLatencyMs()).isEqualTo(meanMs);
    }

    private static final RequestReader READER = RequestReader.withDefaultLimits();

    private static List<String> unsafe(Draft draft) {
        PlanRequest request = READER.readPlanRequest(new ByteArrayInputStream(draft.bytes()));
        return Survey.of(request, Long.MAX_VALUE).unsafe().stream()
                .map(Fault::pointer)
                .toList();
    }
}
