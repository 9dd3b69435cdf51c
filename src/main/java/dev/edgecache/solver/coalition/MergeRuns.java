package dev.edgecache.solver.coalition;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.support.Dice;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The order of the merges decides what they gain, so they are run in several orders, as far as there is time. */
final class MergeRuns {
    private static final int MOST_ORDERS = 7;
    private static final int ORDERS_AT_ONCE = 2;

    /** Orders times options, for a plan with no time limit. */
    private static final int DEFAULT_WORK = 100_000;

    private static final double ORDERS_SHARE = 0.5;

    private final Game game;
    private final Effort effort;
    private final Deadline deadline;
    private final Watcher watcher;

    MergeRuns(Game game, Effort effort, Watcher watcher) {
        this.game = game;
        this.effort = effort;
        this.watcher = watcher;
        deadline = effort.deadline();
    }

    /** The run that saves most. The first goes on from {@code start}, and the others begin with every owner alone. */
    Merges best(Partition start, IntFunction<MergeOrder> orders) {
        // After a wide merge, the time of the first run says nothing of how long the others would take.
        int count = effort.options().timeLimitMs() != null && start.merges() == 0
                ? MOST_ORDERS
                : Math.min(
                        MOST_ORDERS,
                        DEFAULT_WORK / (game.problems().candidates().options().count() + 1));
        Deadline moreUntil = deadline.share(ORDERS_SHARE);
        long started = deadline.now();
        Merges best = merges(start, orders, 0);
        Partition first = best.partition();
        best.run(
                deadline,
                () -> watcher.progressed(0.5 * first.merges() / game.owners().count(), first.saving()));
        int fewest = game.owners()
                .connectedSets(IntStream.range(0, game.owners().count()).toArray())
                .size();
        long nanosEach = deadline.now() - started;
        for (int from = 1;
                from < count
                        && best.partition().groups().size() > fewest
                        && moreUntil.remainingNanos() > ORDERS_AT_ONCE * nanosEach
                        && !deadline.passed();
                from += ORDERS_AT_ONCE) {
            List<Merges> others = IntStream.range(from, Math.min(count, from + ORDERS_AT_ONCE))
                    .mapToObj(attempt ->
                            merges(new Partition(game.pareto(), effort.options().trace()), orders, attempt))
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

    private Merges merges(Partition start, IntFunction<MergeOrder> orders, int attempt) {
        return new Merges(
                game, start, orders.apply(attempt), Dice.derive(effort.options().seed(), attempt));
    }
}
