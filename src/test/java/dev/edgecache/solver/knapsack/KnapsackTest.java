package dev.edgecache.solver.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Candidates;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.search.Baseline;
import dev.edgecache.solver.search.BaselineSearch;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnapsackTest {
    private static final Parallel ONE = Parallel.callerOnly();

    private static Subproblems oneStation(int[] profits, int[] sizes, int limit) {
        Map<String, Double> demand = new HashMap<>();
        List<Service> services = new ArrayList<>();
        for (int k = 0; k < profits.length; k++) {
            services.add(new Service(
                    "s" + k, Map.of("gb", (double) sizes[k]), 0, 1, 0, 0.0, false, null, null, null, null, null, null));
            demand.put("s" + k, (double) profits[k]);
        }
        Position here = Position.metres(0, 0);
        var scenario = new Scenario(
                services,
                List.of(BaseStation.of("b", 0, Map.of("gb", (double) limit), here)),
                List.of(User.at("u", here, demand)),
                new Cloud(1, null),
                Radio.DEFAULT,
                Association.BEST_CHANNEL,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
        return new Subproblems(new Network(scenario, ONE), ONE);
    }

    private static double saving(Subproblems problems, Baseline baseline) {
        Candidates all = problems.candidates();
        return new Outcome(all.network(), all.placement(baseline.placement()), Grouping.EACH_ALONE)
                .totals()
                .saving();
    }

    @Test
    void stronglyCorrelatedKnapsacksMatchADynamicProgramAndStayBoundedWhenCutShort() {
        for (int seed = 0; seed < 10; seed++) {
            int[] sizes = new Random(seed).ints(120, 20, 200).toArray();
            int[] profits = Arrays.stream(sizes).map(size -> size + 20).toArray();
            int limit = 2_001;
            int[] best = new int[limit + 1];
            for (int k = 0; k < sizes.length; k++) {
                for (int room = limit; room >= sizes[k]; room--) {
                    best[room] = Math.max(best[room], best[room - sizes[k]] + profits[k]);
                }
            }
            Subproblems problems = oneStation(profits, sizes, limit);
            Baseline exact = BaselineSearch.run(problems, ONE, Baseline.DEFAULT_NODES, Deadline.never());
            assertThat(exact.proven()).isTrue();
            assertThat(saving(problems, exact)).isEqualTo(best[limit]);

            Baseline greedy = BaselineSearch.run(problems, ONE, 0, new Deadline(0, () -> true, () -> 0));
            assertThat(saving(problems, greedy)).isBetween(0.9 * best[limit], (double) best[limit]);
            assertThat(greedy.savingBound()).isGreaterThanOrEqualTo(best[limit]);
        }
    }

    @Test
    void aSetMayHoldThousandsOfServices() {
        int[] ones = IntStream.generate(() -> 1).limit(10_000).toArray();
        Subproblems problems = oneStation(IntStream.rangeClosed(1, 10_000).toArray(), ones, 9_999);
        assertThat(saving(problems, BaselineSearch.run(problems, ONE, Baseline.DEFAULT_NODES, Deadline.never())))
                .isEqualTo(10_000 * 10_001 / 2 - 1);
    }
}
