package dev.edgecache.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Network;
import dev.edgecache.network.Outcome;
import dev.edgecache.network.Parallel;
import dev.edgecache.network.Placement;
import dev.edgecache.network.RandomScenarios;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CachesTest {
    @Test
    void gainsAndValueEqualARecountAfterEveryMove() {
        for (int seed = 0; seed < 150; seed++) {
            var network = new Network(RandomScenarios.of(seed, 6, 4), Parallel.callerOnly());
            var problems = new Problems(network, Parallel.callerOnly());
            Cutter.Cut cut = problems.whole(Grouping.ALL_TOGETHER, Cutter.View.COMPLETE);
            Problem problem = cut.problem();
            var caches = new Caches(problem, problem.read(problems.candidates().leastPlacement()));
            var random = new Random(seed);
            for (int move = 0; move < 30 && problem.candidateCount() > 0; move++) {
                caches.flip(random.nextInt(problem.candidateCount()));
                boolean[] open = problems.candidates().leastPlacement();
                problem.write(caches.state(), open);
                Placement placement = problems.candidates().placement(open);
                double saving = saving(network, placement);
                assertThat(cut.fixedSaving() + caches.value())
                        .as("seed %d", seed)
                        .isCloseTo(saving, within(1e-8));
                for (int c = 0; c < problem.candidateCount(); c++) {
                    int station = problem.networkStation(problem.station(c));
                    placement.toggle(station, problem.service(c));
                    double gain = (caches.isOpen(c) ? -1 : 1) * (saving(network, placement) - saving);
                    placement.toggle(station, problem.service(c));
                    assertThat(caches.gain(c)).as("seed %d", seed).isCloseTo(gain, within(1e-8));
                    assertThat(problem.gain(c, caches.state())).isCloseTo(gain, within(1e-8));
                }
            }
        }
    }

    private static double saving(Network network, Placement placement) {
        return new Outcome(network, placement, Grouping.ALL_TOGETHER).totals().saving();
    }
}
