package dev.edgecache.coalition;

import dev.edgecache.network.Grouping;
import dev.edgecache.placement.Bound;
import dev.edgecache.placement.Deadline;
import dev.edgecache.placement.Dice;
import dev.edgecache.placement.Effort;
import dev.edgecache.placement.Ending;
import dev.edgecache.placement.Found;
import dev.edgecache.placement.Problems;
import dev.edgecache.placement.Search;
import dev.edgecache.placement.Watcher;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Algorithm 2 of the paper. Merges are run in several orders, and the best outcome goes on: its placements are
 * improved, and then it splits and merges until it prefers neither.
 */
final class MergeAndSplit {
    private static final int MOST_ORDERS = 7;
    private static final int ORDERS_AT_ONCE = 2;

    /** Orders times options, for a plan with no time limit. */
    private static final int DEFAULT_WORK = 100_000;

    private static final double ORDERS_SHARE = 0.5;
    private static final double POLISH_SHARE = 0.5;
    private static final double BOUND_SHARE = 0.25;
    private static final int BOUND_STEPS = 150;
    private static final int MOST_SETTLING_ROUNDS = 1_000;

    private final Game game;
    private final Problems problems;
    private final Bound bound;
    private final Effort effort;
    private final Deadline deadline;
    private final Watcher watcher;
    private long polishSweeps;

    MergeAndSplit(Game game, Problems problems, Bound bound, Effort effort, Watcher watcher) {
        this.game = game;
        this.problems = problems;
        this.bound = bound;
        this.effort = effort;
        this.watcher = watcher;
        deadline = effort.deadline();
    }

    Agreement run(IntFunction<MergeOrder> orders) {
        Merges merges = bestOrder(orders);
        Partition partition = merges.partition();
        if (!game.valuation().remembers()) {
            polish(partition);
        }
        watcher.progressed(0.8, partition.saving());
        bound.lower(
                game.owners().placement(partition.groups()),
                partition.saving(),
                BOUND_STEPS,
                0,
                deadline.share(BOUND_SHARE));
        boolean converged = settle(merges);
        List<Group> groups = partition.groups();
        var course = new Agreement.Course(
                converged,
                converged && groups.stream().allMatch(group -> group.size() <= Splits.ALL_TRIED_UP_TO),
                partition.merges(),
                partition.splits(),
                partition.moves(),
                game.valuation().sweeps() + polishSweeps,
                !converged && deadline.passed() ? Ending.DEADLINE : Ending.SWEEPS_RUN);
        return new Agreement(
                game.owners().placement(groups),
                groups.stream().map(Group::owners).toList(),
                game.standalone(),
                game.pareto().division(),
                course,
                bound.value(),
                null);
    }

    private Merges bestOrder(IntFunction<MergeOrder> orders) {
        int count = effort.options().timeLimitMs() != null
                ? MOST_ORDERS
                : Math.min(
                        MOST_ORDERS,
                        DEFAULT_WORK / (problems.candidates().options().count() + 1));
        Deadline moreUntil = deadline.share(ORDERS_SHARE);
        long started = System.nanoTime();
        Merges best = merges(orders, 0);
        Partition first = best.partition();
        best.run(
                deadline,
                () -> watcher.progressed(0.5 * first.merges() / game.owners().count(), first.saving()));
        int fewest = game.owners()
                .connectedSets(IntStream.range(0, game.owners().count()).toArray())
                .size();
        long nanosEach = System.nanoTime() - started;
        for (int from = 1;
                from < count
                        && best.partition().groups().size() > fewest
                        && moreUntil.remainingNanos() > ORDERS_AT_ONCE * nanosEach
                        && !deadline.passed();
                from += ORDERS_AT_ONCE) {
            List<Merges> others = IntStream.range(from, Math.min(count, from + ORDERS_AT_ONCE))
                    .mapToObj(attempt -> merges(orders, attempt))
                    .toList();
            game.parallel().forEach(others.size(), i -> others.get(i).run(deadline, () -> {}));
            for (Merges other : others) {
                best = other.partition().saving()
                                > best.partition().saving() + game.standalone().epsilon()
                        ? other
                        : best;
            }
            watcher.progressed(0.5 + 0.2 * from / count, best.partition().saving());
        }
        return best;
    }

    private Merges merges(IntFunction<MergeOrder> orders, int attempt) {
        Options options = effort.options();
        return new Merges(
                game,
                new Partition(game.standalone(), options.trace()),
                orders.apply(attempt),
                Dice.derive(options.seed(), attempt));
    }

    /** Placements that were put together seam by seam gain from one search of the whole. */
    private void polish(Partition partition) {
        List<Group> groups = partition.groups();
        if (deadline.passed() || partition.merges() == 0 || effort.options().method() != Method.AUTO) {
            return;
        }
        List<int[]> sets = groups.stream().map(Group::owners).toList();
        Grouping grouping = Grouping.ofOwners(problems.candidates().network(), sets);
        Found found = new Search(problems, game.parallel())
                .run(
                        grouping,
                        game.owners().placement(groups),
                        effort.usual(deadline.share(POLISH_SHARE)),
                        Watcher.NOBODY);
        polishSweeps = found.sweeps();
        for (Group better : game.owners().groups(sets, found.placement())) {
            Group group = partition.groupOf(better.owners()[0]);
            // One that is only as good is taken too, since the search keeps more of what is cached today.
            if (group.size() > 1 && game.pareto().nobodyLoses(better, List.of(group))) {
                partition.improve(group, better);
            }
        }
    }

    /** Says whether it got to a partition that prefers no move. */
    private boolean settle(Merges merges) {
        Partition partition = merges.partition();
        double[] mostGain = Negotiation.mostGains(game.owners(), game.standalone(), bound);
        Set<Group> checked = new HashSet<>();
        for (int round = 0; round < MOST_SETTLING_ROUNDS && merges.run(deadline, () -> {}); round++) {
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
            if (partition.splits() == before) {
                return !deadline.passed();
            }
        }
        return false;
    }
}
