package dev.edgecache.solver.anneal.separable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.Association;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AugmentedLagrangianTest {
    private static final Parallel ONE = Parallel.callerOnly();

    private record City(Subproblems problems, Problem problem, State greedy) {
        static City of(long seed, Association association) {
            var problems = new Subproblems(new Network(CitySample.of(120).generate(seed, association), ONE), ONE);
            Problem problem = problems.whole(Grouping.ALL_TOGETHER, View.SEARCH);
            return new City(
                    problems,
                    problem,
                    LazyGreedy.fill(problem.stateOf(problems.candidates().leastPlacement())));
        }

        AugmentedLagrangian start(Parallel parallel) {
            return new AugmentedLagrangian(greedy, problems.coloring(), parallel, Deadline.never());
        }

        State after(int passes, Parallel parallel) {
            return start(parallel).run(passes, Deadline.never(), state -> {});
        }
    }

    @ParameterizedTest
    @EnumSource(Association.class)
    void tenPassesGainClearlyMoreThanBestResponsesAndEverySetFits(Association association) {
        for (long seed = 1; seed <= 3; seed++) {
            City city = City.of(seed, association);
            var responses = new SeparableAnnealer(city.greedy, station -> 1, 0);
            responses.respond(Deadline.never());

            State priced = city.after(10, ONE);

            assertThat(priced.value()).isGreaterThan(1.01 * responses.state().value());
            assertThat(IntStream.range(0, city.problem.stationCount())).allMatch(n -> new Occupancy(priced, n).fits());
        }
    }

    @Test
    void theThreadsDoNotChangeThePlan() {
        City city = City.of(1, Association.BEST_CHANNEL);
        try (var five = new Parallel(5)) {
            assertThat(city.after(12, five).firstOpenOfEach())
                    .isEqualTo(city.after(12, ONE).firstOpenOfEach());
        }
    }

    @Test
    void whenTheTimeIsUpOnePassStillImprovesOnGreedy() {
        City city = City.of(1, Association.BEST_CHANNEL);
        List<Double> values = new ArrayList<>();

        city.start(ONE).run(50, new Deadline(0, () -> false, () -> 0), state -> values.add(state.value()));

        assertThat(values).singleElement().matches(value -> value > city.greedy.value());
    }

    @ParameterizedTest
    @EnumSource(Association.class)
    void itsPricesStartTheBoundLowerAndLeaveItValid(Association association) {
        City city = City.of(2, association);
        AugmentedLagrangian lagrangian = city.start(ONE);
        State plan = lagrangian.run(10, Deadline.never(), state -> {});
        boolean[] empty = city.problems.candidates().leastPlacement();
        var unaided = LagrangianBound.of(city.problem, empty, ONE, Deadline.never());
        var aided = LagrangianBound.of(city.problem, empty, ONE, Deadline.never());

        aided.suggest(city.problem, lagrangian.prices());
        aided.lower(plan, plan.value(), 2, 0, Deadline.never());
        unaided.lower(plan, plan.value(), 2, 0, Deadline.never());

        assertThat(aided.value())
                .isLessThan(0.97 * unaided.value())
                .isGreaterThan(city.after(100, ONE).value());
    }
}
