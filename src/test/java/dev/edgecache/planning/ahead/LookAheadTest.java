package dev.edgecache.planning.ahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.planning.Drafts;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Draft;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LookAheadTest {
    private static final Planner PLANNER = new Planner(2);

    /** One slot, and a task saves 1 there. */
    private static final Draft SITE = Draft.of("""
            {scenario: {cloud: {unitCost: 2}, services: [{id: 'day'}, {id: 'night'}],
              baseStations: [{id: 'x', unitCost: 1, capacity: {slots: 1}}], users: [{id: 'u', home: 'x'}]}}""");

    @AfterAll
    static void close() {
        PLANNER.close();
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aFetchThatPaysOverTheDayIsMadeAndItsPeriodBearsItWhole(Strategy strategy) {
        Result plan = plan(priced(200).with("/strategy", "'" + strategy + "'"), hour -> Map.of("day", 10.0));

        assertThat(cached(plan)).containsExactly("day");
        assertThat(plan.totals().cost()).isCloseTo(10 + 200, within(1e-9));
        assertThat(plan.payments().get(0).utility()).isCloseTo(-210, within(1e-9));
        assertThat(plan.quality().optimal()).isTrue();
    }

    @Test
    void aFetchThatTakesDaysToPayIsNotMade() {
        assertThat(cached(plan(priced(600), hour -> Map.of("day", 10.0)))).isEmpty();
    }

    @Test
    void aStatedHorizonSeesOnlyItsOwnPeriod() {
        Draft stated = priced(200).edited("horizonPeriods=4");

        assertThat(cached(plan(stated, hour -> Map.of("day", hour == 0 ? 49.0 : 999))))
                .isEmpty();
        assertThat(plan(stated, hour -> Map.of("day", 51.0)).totals().fetchCost())
                .isEqualTo(50);
    }

    /** The burst gains 90 over what it displaces, and needs two fetches. */
    @ParameterizedTest
    @CsvSource({"30, night", "60, day"})
    void aBurstIsFollowedIfItPaysForTheWayThereAndBack(double fetchCost, String expected) {
        Draft draft = priced(fetchCost).edited("stations/0/cached=['day']");

        Result plan = plan(draft, hour -> hour == 0 ? Map.of("day", 10.0, "night", 100.0) : Map.of("day", 100.0));

        assertThat(cached(plan)).containsExactly(expected);
    }

    @Test
    void whatTheDayWantsWaitsUntilThePeakBeforeItHasPassed() {
        Draft draft = priced(100).edited("stations/0/cached=['night']");

        assertThat(cached(plan(draft, hour -> Map.of(hour == 0 ? "night" : "day", 50.0))))
                .containsExactly("night");
        assertThat(cached(plan(draft, hour -> Map.of("day", 50.0)))).containsExactly("day");
    }

    @ParameterizedTest
    @CsvSource({"null, 1", "20, 1", "2, 0", "0, 0"})
    void aCopyOutlastsAQuietHourUnlessFetchingItAgainIsStatedToBeCheaper(String fetchCost, int copies) {
        Draft draft =
                SITE.edited("stations/0/cached=['day']; services/0/holdCost=3; services/0/fetchCost=" + fetchCost);

        Result plan = plan(draft, hour -> Map.of("day", hour == 0 ? 0 : 50.0));

        assertThat(cached(plan)).hasSize(copies);
        assertThat(plan.totals().cost()).isEqualTo(3 * copies);
        assertThat(cached(plan(draft, hour -> Map.of()))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"null, 105, day, 310", "null, 150, night, 350", "0, 105, night, 305"})
    void anUnpricedChangeNeedsAClearGainAndCostsNothing(String fetchCost, double rival, String expected, double cost) {
        Draft draft = SITE.edited("stations/0/cached=['day']; services/1/fetchCost=" + fetchCost);

        Result plan = plan(draft, hour -> Map.of("day", 100.0, "night", rival));

        assertThat(cached(plan)).containsExactly(expected);
        assertThat(plan.totals().cost()).isCloseTo(cost, within(1e-9));
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void aNewVersionIsFetchedEvenInAQuietHour() {
        Draft draft = priced(100).edited("stations/0/cached=['day']; stations/0/outdated={day: {image: 'day:1'}}");

        Result plan = plan(draft, hour -> Map.of("day", hour == 0 ? 0 : 50.0));

        assertThat(plan.baseStations().get(0).update()).containsExactly("day");
    }

    @ParameterizedTest
    @CsvSource({"60, 48", "3600, 24", "86400, 3"})
    void theComingDayIsBetweenThreeAndFortyEightPeriods(long periodSeconds, int periods) {
        assertThat(Outlook.periodsFor(Drafts.request(priced(1)).scenario(), periodSeconds))
                .isEqualTo(periods);
    }

    private static Draft priced(double fetchCost) {
        return SITE.edited("services/0/fetchCost=" + fetchCost + "; services/1/fetchCost=" + fetchCost);
    }

    private static Result plan(Draft draft, IntFunction<Map<String, Double>> demand) {
        PlanRequest request = Drafts.request(draft);
        Scenario scenario = request.scenario();
        IntFunction<Scenario> expected =
                hour -> scenario.withUsers(List.of(scenario.users().get(0).withDemand(demand.apply(hour))));
        return LookAhead.plan(
                PLANNER,
                PlanRequest.of(expected.apply(0), request.strategy(), request.options()),
                Outlook.of(Outlook.periodsFor(scenario, 3600), expected),
                Supervision.unattended());
    }

    private static List<String> cached(Result plan) {
        return plan.baseStations().get(0).cached();
    }
}
