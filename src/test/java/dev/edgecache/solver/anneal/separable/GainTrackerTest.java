package dev.edgecache.solver.anneal.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomScenarios;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GainTrackerTest {
    @Test
    void gainsAndValueEqualARecountAfterEveryMove() {
        for (int seed = 0; seed < 150; seed++) {
            var network = new Network(RandomScenarios.of(seed, 6, 4), Parallel.callerOnly());
            var problems = new Subproblems(network, Parallel.callerOnly());
            Problem problem = problems.whole(Grouping.ALL_TOGETHER, View.COMPLETE);

            var tracker = new GainTracker(problem.stateOf(problems.candidates().leastPlacement()));
            var random = new Random(seed);
            for (int move = 0; move < 30 && problem.candidateCount() > 0; move++) {
                tracker.flip(random.nextInt(problem.candidateCount()));
                boolean[] open = problems.candidates().leastPlacement();
                tracker.state().writeTo(open);
                Placement placement = problems.candidates().placement(open);
                double saving = saving(network, placement);
                assertThat(problem.fixedSaving() + tracker.value())
                        .as("seed %d", seed)
                        .isCloseTo(saving, within(1e-8));
                for (int c = 0; c < problem.candidateCount(); c++) {
                    int station = problem.networkStation(problem.station(c));
                    placement.toggle(station, problem.service(c));
                    double gain = (tracker.isOpen(c) ? -1 : 1) * (saving(network, placement) - saving);
                    placement.toggle(station, problem.service(c));
                    assertThat(tracker.gain(c)).as("seed %d", seed).isCloseTo(gain, within(1e-8));
                    assertThat(tracker.state().gain(c)).isCloseTo(gain, within(1e-8));
                }
            }
        }
    }

    private static double saving(Network network, Placement placement) {
        return new Outcome(network, placement, Grouping.ALL_TOGETHER).totals().saving();
    }
}
