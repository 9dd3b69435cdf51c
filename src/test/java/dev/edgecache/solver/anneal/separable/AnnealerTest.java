package dev.edgecache.solver.anneal.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomScenarios;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Options;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.solver.search.SubproblemSearch;
import dev.edgecache.support.Parallel;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans of small networks are proven by exhaustive search, which would hide a weak annealer. Here it stands alone. */
class AnnealerTest {
    @Test
    void annealingAloneFindsTheOptimum() {
        for (int seed = 0; seed < 200; seed++) {
            var brute = new BruteForce(RandomScenarios.of(seed, 4, 4));
            var problems = new Subproblems(brute.network(), Parallel.callerOnly());
            boolean[] open = problems.candidates().leastPlacement();
            var search = new SubproblemSearch(problems, new Effort(Options.DEFAULT, Deadline.never()));
            for (int cooling = 0; cooling < 4; cooling++) {
                search.improve(problems.stations(), Grouping.ALL_TOGETHER, open, 100, cooling);
            }
            var outcome = new Outcome(brute.network(), problems.candidates().placement(open), Grouping.ALL_TOGETHER);
            assertThat(outcome.totals().saving())
                    .as("seed %d", seed)
                    .isCloseTo(brute.bestSaving(Grouping.ALL_TOGETHER), within(1e-7));
        }
    }

    @Test
    void movesAndTradesLeaveEveryStationFeasibleAndTheValueRight() {
        var network = new Network(CitySample.of(30).generate(1, Association.BEST_CHANNEL), Parallel.callerOnly());
        var problems = new Subproblems(network, Parallel.callerOnly());
        Problem problem = problems.whole(Grouping.ALL_TOGETHER, View.SEARCH);
        boolean[] open = problems.candidates().leastPlacement();
        var annealer = new SeparableAnnealer(problem.stateOf(open), station -> 1, 1);
        for (int sweep = 0; sweep < 50; sweep++) {
            annealer.cool(1, 100, 100, Deadline.never());
            annealer.tracker().state().writeTo(open);
            Placement placement = problems.candidates().placement(open);
            assertThat(IntStream.range(0, 30)).allMatch(n -> network.rules(n).allows(placement.services(n)));
            assertThat(annealer.tracker().value())
                    .isPositive()
                    .isCloseTo(
                            new Outcome(network, placement, Grouping.ALL_TOGETHER)
                                    .totals()
                                    .saving(),
                            within(1e-6));
        }
    }
}
