package dev.edgecache.solver.anneal.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LazyGreedyTest {
    @ParameterizedTest
    @CsvSource({"12, 12", "4, 150"})
    void itFillsTheStationsAsThePlainGreedyRuleDoes(int stations, double storageGb) {
        Scenario city = CitySample.of(stations).generate(3, Association.LEAST_COST);
        Map<String, Double> capacity = Map.of("storageGb", storageGb, "memoryGb", 0.6 * storageGb);
        var network = new Network(
                city.withBaseStations(city.baseStations().stream()
                        .map(station -> BaseStation.of(station.id(), station.unitCost(), capacity, station.position()))
                        .toList()),
                Parallel.callerOnly());
        var problems = new Subproblems(network, Parallel.callerOnly());
        Problem problem = problems.whole(Grouping.ALL_TOGETHER, View.SEARCH);
        State empty = problem.stateOf(problems.candidates().leastPlacement());

        State plain = empty.copy();
        for (int next = best(plain); next >= 0; next = best(plain)) {
            plain.set(next, true);
        }

        assertThat(LazyGreedy.fill(empty).value()).isPositive().isCloseTo(plain.value(), within(1e-6));
    }

    private static int best(State state) {
        Problem problem = state.problem();
        Sizes sizes = problem.sizes();
        return IntStream.range(0, problem.candidateCount())
                .filter(c -> !state.isOpen(c) && state.gain(c) > 0)
                .filter(c -> {
                    var occupancy = new Occupancy(state, problem.station(c));
                    occupancy.add(c);
                    return occupancy.fits();
                })
                .boxed()
                .max(Comparator.comparingDouble(c -> state.gain(c)
                        / IntStream.range(0, sizes.dimensions())
                                .mapToDouble(r -> sizes.size(c, r) / sizes.room(problem.station(c), r))
                                .sum()))
                .orElse(-1);
    }
}
