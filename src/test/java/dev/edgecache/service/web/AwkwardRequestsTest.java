package dev.edgecache.service.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the village, a task saves 6 at {@code hill} and 5 at {@code vale}; there are 11 of tiles and 5 of voice; a fetch costs 1. */
class AwkwardRequestsTest extends RunningService {
    private static final double BEST = 11 * 6 + 5 * 5 - 2;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            no users | users=[] | 0
            nothing at all | users=[]; stations=[]; services=[] | 0
            no room | stations/0/capacity/diskGb=0; stations/1/capacity/diskGb=0 | 0
            pins that lose, 16 tasks by 2 | users/1/position/x=10; stations=[{id: 'hill', position: {x: 0, y: 0}, unitCost: 10, capacity: {}, pinned: ['tiles', 'voice']}] | -34
            all on one spot | stations/1/position/x=0; users/0/position/x=0; users/1/position/x=0 | 89
            a user on the rim, 9 tasks by 5 | radio/rangeM=50; stations/0/capacity/diskGb=0; stations/1/capacity={}; users/1/demand={} | 43
            a user beyond it, 7 tasks by 5 | users=[{id: 'hut', position: {x: 9000, y: 0}, demand: {tiles: 7}}] | 34
            the date line | stations/0/position={lat: 5, lon: 179.9996}; stations/1/position={lat: 5, lon: -179.9996}; users/0/position={lat: 5, lon: 179.9999}; users/1/position={lat: 5, lon: -179.9999} | 89
            a cache that is too full, 11 tasks by 6 | stations/0/cached=['voice', 'tiles', 'fax']; stations/0/maxAdds=0; stations/1/maxAdds=0 | 66
            owners worth nothing alone, 7 tasks by 5 | /strategy='COALITION_INCENTIVIZED'; services/0/benefit=8; stations/0/capacity/diskGb=0; users=[{id: 'farm', home: 'hill', demand: {tiles: 7}}] | 34
            sizes that fit only as decimals, 16 tasks by 6 | services/0/size/diskGb=0.1; services/1/size/diskGb=0.2; stations/0/capacity/diskGb=0.3; stations/1/capacity/diskGb=0 | 94
            sizes in bytes, 11 tasks by 6 | services/0/size/diskGb=6000000050; services/1/size/diskGb=3000000000; stations/0/capacity/diskGb=9e9; stations/1/capacity/diskGb=0 | 65
            a spreadsheet's spelling | /strategy='cooperative'; /options=null; stations/0/id=101; users/0/home=101; stations/0/unitCost='2'; stations/1/pinned=null | 89
            ids in any script | stations/0/id='Kraków, "Stare" #1'; stations/1/owner='<i>電信</i>'; users/0/id='=🚜'; /name='Σχέδιο' | 89
            """)
    void aDegenerateOrOddlySpeltRequestGetsItsBestPlan(String kind, String edits, double saving) {
        assertThat(saving(edits)).as(kind).isCloseTo(saving, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void theUnitOfCostChangesNoPlan(double unit) {
        String edits = "cloud/unitCost=" + 8 * unit + "; stations/0/unitCost=" + 2 * unit + "; stations/1/unitCost="
                + 3 * unit + "; services/0/fetchCost=" + unit + "; services/1/fetchCost=" + unit;

        assertThat(saving(edits)).isCloseTo(BEST * unit, withinPercentage(1e-7));
    }

    @Test
    void theFarthestOfEightyStationsInReachIsStillAnOption() {
        String stations = IntStream.rangeClosed(1, 80)
                .mapToObj(n -> "{id: " + n + ", position: {x: 0, y: " + n + "}, unitCost: 2, capacity: {slots: "
                        + (n == 80 ? 2 : 0) + "}}")
                .collect(Collectors.joining(",", "stations=[", "]"));

        assertThat(saving(stations)).isCloseTo(16 * 6 - 2, within(1e-9));
    }

    private double saving(String edits) {
        Answer plan = api.post("/v1/plans", Draft.village().edited(edits));
        assertThat(plan.json().path("status").asString()).as("%s", plan).isEqualTo("SUCCEEDED");
        return plan.json().at("/result/totals/saving").asDouble();
    }
}
