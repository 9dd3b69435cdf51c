package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.RandomScenarios;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.service.samples.PaperSample;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Amounts that dwarf the rest, such as a price that is meant as "never", must not hide ordinary savings. */
class MagnitudesTest {
    private static final Scenario PAPER = PaperSample.generate(1, Association.BEST_CHANNEL);

    private static Scenario withFirstStationAt(double unitCost) {
        List<BaseStation> stations = new ArrayList<>(PAPER.baseStations());
        BaseStation first = stations.get(0);
        stations.set(0, BaseStation.of(first.id(), unitCost, first.capacityOrEmpty(), first.position()));
        return PAPER.withBaseStations(stations);
    }

    @ParameterizedTest
    @EnumSource
    void aProhibitiveStationIsAsUselessAsAVeryDearOne(Strategy strategy) {
        Result dear = Plans.of(withFirstStationAt(1e6), strategy);
        Result prohibitive = Plans.of(withFirstStationAt(1e18), strategy);
        assertThat(dear.baseStations().get(0).workload()).isZero();
        assertThat(prohibitive.totals().saving()).isCloseTo(dear.totals().saving(), within(1e-6));
    }

    /** One station has room for one of two services, whose ten and seven tasks save 4 each. */
    private static Scenario single(double size, double benefit) {
        Position here = Position.metres(0, 0);
        return new Scenario(
                Stream.of("a", "b")
                        .map(id -> new Service(
                                id, Map.of("gb", size), 0, 1, benefit, 0.0, false, null, null, null, null, null, null))
                        .toList(),
                List.of(BaseStation.of("only", 1, Map.of("gb", size), here)),
                List.of(User.at("u", here, Map.of("a", 7.0, "b", 10.0))),
                new Cloud(5, null),
                Radio.DEFAULT,
                Association.BEST_CHANNEL,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
    }

    @ParameterizedTest
    @CsvSource({"1, 1e18", "1e-300, 0", "1e-310, 0", "1e18, 0"})
    void theUnitsOfSizesAndBenefitsDoNotChangeThePlan(double size, double benefit) {
        for (Strategy strategy : Strategy.values()) {
            assertThat(Plans.of(single(size, benefit), strategy).totals().saving())
                    .isEqualTo(40);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPlanThatIsStoppedAtOnceHasASaneBoundAndSaysWhatItIs(Strategy strategy) {
        for (int seed = 0; seed < 60; seed++) {
            Result result = Plans.stoppedAt(0, RandomScenarios.of(seed, 6, 3), strategy);
            assertThat(result.quality().costLowerBound()).isNotNegative();
            assertThat(result.search().stoppedBy())
                    .isIn(StoppedBy.STOPPED, result.quality().optimal() ? StoppedBy.OPTIMAL : StoppedBy.STOPPED);
        }
    }

    @Test
    void aPlainChainThatGetsNoTimeIsNoWorseThanTheBaselinesPlacement() {
        var stopped = new Supervision(System.nanoTime(), Duration.ofHours(1), () -> true, progress -> {});
        try (var planner = new Planner(1)) {
            Result result =
                    planner.plan(PlanRequest.of(PAPER, Strategy.COOPERATIVE, Plans.sweeps(100, Method.CPGS)), stopped);
            assertThat(result.totals().saving())
                    .isGreaterThanOrEqualTo(result.baseline().saving());
        }
    }
}
