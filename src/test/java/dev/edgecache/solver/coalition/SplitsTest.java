package dev.edgecache.solver.coalition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Network;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplitsTest {
    private static final int OWNERS = 10;

    /**
     * A row of stations, each with a user who also reaches the next. The last is pinned, dearer than the cloud, and has
     * the best channel to its neighbour's user, who therefore loses 10 × (50 - 1) for as long as the two work together.
     */
    private static Scenario row() {
        List<BaseStation> stations = IntStream.range(0, OWNERS)
                .mapToObj(n -> new BaseStation(
                        "b" + n,
                        n == OWNERS - 1 ? 50 : 1,
                        Map.of(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of("s"),
                        List.of(),
                        null,
                        1,
                        true,
                        null,
                        null,
                        null,
                        null,
                        null))
                .toList();
        List<User> users = IntStream.range(0, OWNERS - 1)
                .mapToObj(n -> new User(
                        "u" + n,
                        null,
                        List.of(new Link("b" + n, null, 1e6, null), new Link("b" + (n + 1), null, 2e6, null)),
                        "b" + n,
                        Map.of("s", 10.0),
                        10,
                        Map.of(),
                        null))
                .toList();
        return new Scenario(
                List.of(new Service("s", Map.of(), 0, 1, 6, 0.0, false, null, null, null, null, null, null)),
                stations,
                users,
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

    @Test
    void anOwnerLeavesACoalitionOfMoreThanEightThatHarmsIt() {
        Parallel parallel = Parallel.callerOnly();
        var problems = new Subproblems(new Network(row(), parallel), parallel);
        boolean[] placement = problems.candidates().leastPlacement();
        var owners = new Owners(problems.candidates());
        var standalone = new Standalone(owners, problems.candidates(), placement);
        var valuation = new Valuation(owners, problems, standalone, new Effort(Options.DEFAULT, Deadline.never()));
        var game = new Game(
                problems,
                owners,
                standalone,
                valuation,
                new ParetoOrder(standalone, Division.proportionalTo(owner -> 1)),
                parallel);
        Group all = owners.groups(List.of(IntStream.range(0, OWNERS).toArray()), placement)
                .get(0);

        List<Group> parts = new Splits(game, owner -> Double.POSITIVE_INFINITY, all, Deadline.never()).preferred();

        assertThat(all.size()).isGreaterThan(Splits.ALL_TRIED_UP_TO);
        assertThat(parts).extracting(Group::owners).containsExactly(new int[] {8}, new int[] {0, 1, 2, 3, 4, 5, 6, 7, 9
        });
        assertThat(ParetoOrder.saving(parts) - all.saving()).isCloseTo(490, within(1e-9));
    }
}
