package dev.edgecache.solver.coalition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.RandomScenarios;
import dev.edgecache.planning.Plans;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.planning.Trace;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.CitySample;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Coalitions and payments of up to six owners, against brute force. */
class CoalitionsTest {
    private static final int SEEDS = 120;
    private static final double CLOSE = 1e-6;

    private static Scenario scenario(int seed) {
        return RandomScenarios.of(1_000 + seed, 3 + seed % 4, 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"COALITION_PLAIN", "COALITION_INCENTIVIZED"})
    void valuesAreExactAndNoMergeOrSplitIsPreferred(Strategy strategy) {
        int merges = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            var judge = new Judge(scenario(seed), strategy, Plans.of(scenario(seed), strategy), seed);
            assertStable(judge);
            merges += judge.result.stability().merges();
        }
        assertThat(merges).isGreaterThan(SEEDS / 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"COALITION_PLAIN", "COALITION_INCENTIVIZED", "COALITION_CORE"})
    void valuesAndMoneyAreExactUnderLimitsAndLayers(Strategy strategy) {
        for (int seed = 0; seed < 40; seed++) {
            Scenario small = RandomScenarios.coupled(seed, 4, 2);
            var judge = new Judge(small, strategy, Plans.of(small, strategy, Plans.sweeps(100, Method.AUTO)), seed);
            judge.assertMoneyIsExact();
            judge.assertValuesAreBest();
        }
        for (int seed = 0; seed < 4; seed++) {
            Scenario large = RandomScenarios.coupled(seed, 26, 2);
            new Judge(large, strategy, Plans.of(large, strategy, Plans.sweeps(2, Method.AUTO)), seed)
                    .assertMoneyIsExact();
        }
    }

    @ParameterizedTest
    @CsvSource({"COALITION_PLAIN, 0.7", "COALITION_INCENTIVIZED, 0.99"})
    void aWideMergeKeepsMostOfTheCooperativeGainAndLeavesNobodyWorseOff(Strategy strategy, double share) {
        Scenario town = CitySample.of(40).generate(1, Association.BEST_CHANNEL);
        Result result = Plans.of(town, strategy);
        double alone = result.baseline().saving();
        assertThat(result.totals().saving() - alone)
                .isGreaterThan(
                        share * (Plans.of(town, Strategy.COOPERATIVE).totals().saving() - alone));
        assertThat(result.payments()).allMatch(owner -> owner.finalUtility() >= owner.standaloneUtility() - CLOSE);
        assertThat(result.stability().converged()).isTrue();
        for (int seed = 0; seed < 3; seed++) {
            Scenario scenario = RandomScenarios.coupled(seed, 26, 2);
            new Judge(scenario, strategy, Plans.stoppedAt(2_000 * seed, scenario, strategy), seed).assertMoneyIsExact();
        }
    }

    @Test
    void aTargetGapEndsMergeAndSplit() {
        Result result = Plans.of(
                CitySample.of(40).generate(1, Association.LEAST_COST),
                Strategy.COALITION_INCENTIVIZED,
                new Options(0, null, null, 0.1, Method.AUTO, null, false, null));
        assertThat(result.search().stoppedBy()).isEqualTo(StoppedBy.TARGET_GAP);
        assertThat(result.quality().gap()).isLessThanOrEqualTo(0.1);
        assertThat(result.stability().converged()).isFalse();
    }

    /** Few networks split at all. These seeds were picked because they do. */
    @Test
    void aCoalitionSplitsWhereItsPartsDoBetter() {
        int splits = 0;
        for (int seed : new int[] {161, 432, 585, 597, 598}) {
            Scenario scenario = RandomScenarios.of(seed, 6, 3);
            Result result = Plans.of(scenario, Strategy.COALITION_INCENTIVIZED);
            assertStable(new Judge(scenario, Strategy.COALITION_INCENTIVIZED, result, seed));
            splits += result.stability().splits();
        }
        assertThat(splits).isPositive();
    }

    private static void assertStable(Judge judge) {
        judge.assertMoneyIsExact();
        judge.assertValuesAreBest();
        assertThat(judge.result.stability().converged()).isTrue();
        assertThat(judge.result.stability().allSplitsTried()).isTrue();
        for (Set<Integer> a : judge.coalitions()) {
            for (Set<Integer> b : judge.coalitions()) {
                if (!a.equals(b)) {
                    judge.assertNotPreferred(
                            List.of(Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet())),
                            judge.areNeighbours(a, b));
                }
            }
            partitions(List.copyOf(a)).forEach(parts -> judge.assertNotPreferred(parts, true));
        }
    }

    @Test
    void noGroupGainsMoreThanTheDefectionBoundByLeavingTheCore() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var judge = new Judge(
                    scenario(seed), Strategy.COALITION_CORE, Plans.of(scenario(seed), Strategy.COALITION_CORE), seed);
            judge.assertMoneyIsExact();
            judge.assertValuesAreBest();
            for (int bits = 1; bits < 1 << judge.result.payments().size(); bits++) {
                Set<Integer> group =
                        BitSet.valueOf(new long[] {bits}).stream().boxed().collect(Collectors.toSet());
                double now = group.stream().mapToDouble(judge::finalUtility).sum();
                assertThat(judge.brute.value(group) - now)
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(judge.result.stability().maxDefectionGain() + CLOSE);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COALITION_PLAIN", "COALITION_INCENTIVIZED", "COALITION_CORE"})
    void moneyIsExactWheneverARunIsStopped(Strategy strategy) {
        for (int seed = 0; seed < SEEDS; seed++) {
            new Judge(scenario(seed), strategy, Plans.stoppedAt(seed * seed / 20, scenario(seed), strategy), seed)
                    .assertMoneyIsExact();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COALITION_PLAIN", "COALITION_INCENTIVIZED"})
    void moneyIsExactWhereOnlySeamsAreSearchedAndMovesLeadToThePlan(Strategy strategy) {
        for (int seed = 0; seed < 12; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 26, 2);
            Result result = Plans.of(scenario, strategy, Plans.sweeps(10, Method.AUTO));
            new Judge(scenario, strategy, result, seed).assertMoneyIsExact();
            List<Trace.TraceMove> moves = result.trace().moves();
            assertThat(moves)
                    .hasSize(result.stability().merges() + result.stability().splits());
            assertThat(moves.stream().map(Trace.TraceMove::utility)).isSorted();
            if (!moves.isEmpty()) {
                assertThat(moves.get(moves.size() - 1).utility())
                        .isCloseTo(result.totals().utility(), within(CLOSE));
            }
        }
    }

    private static Stream<List<Set<Integer>>> partitions(List<Integer> owners) {
        if (owners.isEmpty()) {
            return Stream.of(List.of());
        }
        return IntStream.range(0, 1 << (owners.size() - 1)).boxed().flatMap(bits -> {
            Set<Integer> part = IntStream.range(0, owners.size())
                    .filter(i -> ((2 * bits + 1) >> i & 1) == 1)
                    .mapToObj(owners::get)
                    .collect(Collectors.toSet());
            return partitions(owners.stream()
                            .filter(owner -> !part.contains(owner))
                            .toList())
                    .map(rest -> Stream.concat(Stream.of(part), rest.stream()).toList());
        });
    }
}
