package dev.edgecache.solver.coalition;

import dev.edgecache.model.Grouping;
import dev.edgecache.scenario.Method;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Ending;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.search.Found;
import dev.edgecache.solver.search.NetworkSearch;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * Algorithm 2 of Chen and Xu, coalition formation by merge and split (after Apt and Witzel, 2009). It starts with every
 * owner alone, and repeats {@link Merges} and {@link Splits} until the {@link ParetoOrder} prefers neither. Each move
 * raises the total, so it ends; usually after fewer moves than there are owners, each of which values a few coalitions
 * by a search. The paper's loop is {@link #mergeAndSplit}.
 */
final class MergeAndSplit {

    private static final double POLISH_SHARE = 0.5;
    private static final double BOUND_SHARE = 0.25;
    private static final int BOUND_STEPS = 150;
    private static final int MOST_ROUNDS = 1_000;

    private final Game game;
    private final Subproblems problems;
    private final LagrangianBound bound;
    private final Effort effort;
    private final Deadline deadline;
    private final Watcher watcher;
    private long otherSweeps;

    MergeAndSplit(Game game, LagrangianBound bound, Effort effort, Watcher watcher) {
        this.game = game;
        problems = game.problems();
        this.bound = bound;
        this.effort = effort;
        this.watcher = watcher;
        deadline = effort.deadline();
    }

    Agreement run(IntFunction<MergeOrder> orders) {
        var start = new Partition(game.pareto(), effort.options().trace());
        // Whoever sets the effort of each valuation, or asks for the paper's sampler, gets the paper's merges of pairs.
        boolean wide = !game.valuation().remembers()
                && effort.options().sweeps() == null
                && effort.options().method() == Method.AUTO;
        if (wide) {
            var merge = new WideMerge(game, effort);
            merge.run(start, bound, watcher);
            otherSweeps = merge.sweeps();
            if (reachesTarget(start)) {
                return agreement(start, false);
            }
        }
        Merges merges = new MergeRuns(game, effort, watcher).best(start, orders);
        Partition partition = merges.partition();
        if (!wide || !partition.equals(start)) {
            polish(partition);
            bound.lower(
                    game.owners().placement(partition.groups()),
                    partition.saving(),
                    BOUND_STEPS,
                    0,
                    deadline.share(BOUND_SHARE));
        }
        watcher.progressed(0.8, partition.saving());
        return agreement(partition, !reachesTarget(partition) && mergeAndSplit(merges));
    }

    private boolean reachesTarget(Partition partition) {
        return effort.targetGap() > 0 && LagrangianBound.gap(partition.saving(), bound.value()) <= effort.targetGap();
    }

    private Agreement agreement(Partition partition, boolean converged) {
        List<Group> groups = partition.groups();
        var course = new Agreement.Course(
                converged,
                converged && groups.stream().allMatch(group -> group.size() <= Splits.ALL_TRIED_UP_TO),
                partition.merges(),
                partition.splits(),
                partition.moves(),
                game.valuation().sweeps() + otherSweeps,
                converged
                        ? Ending.SWEEPS_RUN
                        : reachesTarget(partition)
                                ? Ending.TARGET_GAP
                                : deadline.passed() ? Ending.DEADLINE : Ending.SWEEPS_RUN);
        return new Agreement(
                game.owners().placement(groups),
                groups.stream().map(Group::owners).toList(),
                game.standalone(),
                game.pareto().division(),
                course,
                bound.value(),
                null,
                null);
    }

    /** Placements that were put together boundary by boundary gain from one search of the whole. */
    private void polish(Partition partition) {
        List<Group> groups = partition.groups();
        if (deadline.passed()
                || game.valuation().remembers()
                || partition.merges() == 0
                || effort.options().method() != Method.AUTO) {
            return;
        }
        List<int[]> sets = groups.stream().map(Group::owners).toList();
        Grouping grouping = Grouping.ofOwners(problems.candidates().network(), sets);
        Found found = new NetworkSearch(problems, game.parallel())
                .run(
                        grouping,
                        game.owners().placement(groups),
                        effort.usual(deadline.share(POLISH_SHARE)),
                        Watcher.NOBODY);
        otherSweeps += found.sweeps();
        for (Group better : game.owners().groups(sets, found.placement())) {
            Group group = partition.groupOf(better.owners()[0]);
            // One that is only as good is taken too, since the search keeps more of what is cached today.
            if (group.size() > 1 && game.pareto().nobodyLoses(better, List.of(group))) {
                partition.improve(group, better);
            }
        }
    }

    /** Says whether it got to a partition that prefers no move. */
    private boolean mergeAndSplit(Merges merges) {
        double[] mostGain = Negotiation.mostGains(game.owners(), game.standalone(), bound);
        Set<Group> checked = new HashSet<>();
        for (int round = 0; round < MOST_ROUNDS && merges.run(deadline, () -> {}); round++) {
            if (!split(merges.partition(), mostGain, checked)) {
                return !deadline.passed();
            }
        }
        return false;
    }

    /** Splits each coalition that prefers it, of those not yet checked, and says whether any did. */
    private boolean split(Partition partition, double[] mostGain, Set<Group> checked) {
        List<Group> groups = partition.groups().stream()
                .filter(group -> group.size() > 1 && checked.add(group))
                .toList();
        Map<Group, List<Group>> parts = new ConcurrentHashMap<>();
        game.parallel()
                .forEach(
                        groups.size(),
                        i -> parts.put(
                                groups.get(i),
                                new Splits(game, owner -> mostGain[owner], groups.get(i), deadline).preferred()));
        int before = partition.splits();
        for (Group group : groups) {
            List<Group> preferred = parts.getOrDefault(group, List.of());
            if (!preferred.isEmpty()) {
                partition.split(group, preferred);
            }
        }
        return partition.splits() > before;
    }
}
