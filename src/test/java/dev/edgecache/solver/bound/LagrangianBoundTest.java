package dev.edgecache.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomScenarios;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LagrangianBoundTest {
    private static final Parallel ONE = Parallel.callerOnly();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noPlacementSavesMoreThanTheBoundAtAnyPrices(boolean coupled) {
        for (int seed = 0; seed < 200; seed++) {
            var brute = new BruteForce(
                    coupled ? RandomScenarios.withFleetRules(seed, 3, 3) : RandomScenarios.of(seed, 4, 3));
            var problems = new Subproblems(brute.network(), ONE);
            double best = brute.bestSaving(Grouping.ALL_TOGETHER);
            if (best == Double.NEGATIVE_INFINITY) {
                continue;
            }
            boolean[] start = problems.candidates().leastPlacement();
            var bound = LagrangianBound.of(
                    problems.whole(Grouping.ALL_TOGETHER, View.SEARCH), start, ONE, Deadline.never());

            var random = new Random(seed);
            for (int draw = 0; draw < 20; draw++) {
                double most = random.nextDouble();
                assertThat(bound.at(() -> random.nextBoolean() ? 0 : most * random.nextDouble()))
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(best - 1e-8);
            }
            // Aiming below the optimum drives the bound as low as it can go.
            bound.lower(start, best - 1, 200, 0, Deadline.never());
            assertThat(bound.value()).as("seed %d", seed).isGreaterThanOrEqualTo(best - 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noGroupOfOwnersSavesMoreThanItsShares(boolean coupled) {
        for (int seed = 0; seed < 100; seed++) {
            var brute = new BruteForce(coupled ? RandomScenarios.coupled(seed, 4, 2) : RandomScenarios.of(seed, 4, 3));
            Network network = brute.network();
            var problems = new Subproblems(network, ONE);
            boolean[] start = problems.candidates().leastPlacement();
            LagrangianBound bound = LagrangianBound.ofAnyGrouping(problems, start, ONE, Deadline.never());
            bound.lower(start, brute.bestSaving(Grouping.ALL_TOGETHER) - 1, seed, 0, Deadline.never());
            var allCloud = new Outcome(network, new Placement(4, n -> new int[0]), Grouping.EACH_ALONE);
            for (int bits = 1; bits < 1 << network.owners().count(); bits++) {
                Set<Integer> owners =
                        BitSet.valueOf(new long[] {bits}).stream().boxed().collect(Collectors.toSet());
                double most = IntStream.range(0, 4)
                        .filter(n -> owners.contains(network.ownerOf(n)))
                        .mapToDouble(n -> allCloud.utility(n) + bound.shares()[n])
                        .sum();
                assertThat(brute.value(owners))
                        .as("seed %d, owners %s", seed, owners)
                        .isLessThanOrEqualTo(most + 1e-8);
            }
        }
    }
}
