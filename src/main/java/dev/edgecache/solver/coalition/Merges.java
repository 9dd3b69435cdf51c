package dev.edgecache.solver.coalition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.edgecache.solver.budget.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Step (a) of the paper's Algorithm 2.
 * Merges neighbouring coalitions in a given order until no merge is preferred. Valuing a merge takes a search, so a
 * merge waits in the queue with an estimate, the gains found earlier along the same boundary, until it comes to the front.
 */
final class Merges {
    /** Valued at once. It is fixed, so that the outcome does not depend on the threads. */
    private static final int BATCH = 4;

    private static final int WIDE_BATCH = 256;
    private static final double AT_ONCE = Double.NEGATIVE_INFINITY;

    /** Merged coalitions wait for their turn until they hold this many members for each owner. The rest are valued again. */
    private static final int KEPT_MEMBERS_PER_OWNER = 32;

    private record Proposal(Group a, Group b, double rank, long number, boolean valued) {}

    private record Node(MergeOrder.Side side, Map<Group, Double> gainWith) {}

    private final Game game;
    private final Partition partition;
    private final MergeOrder order;
    private final long seed;
    private final Map<Group, Node> nodes = new LinkedHashMap<>();
    private final PriorityQueue<Proposal> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Proposal::rank).thenComparingLong(Proposal::number));
    private final Map<Proposal, Group> kept = new HashMap<>();
    private long keptMembers;
    private long proposals;
    private int lastPurged;

    Merges(Game game, Partition partition, MergeOrder order, long seed) {
        this.game = game;
        this.partition = partition;
        this.order = order;
        this.seed = seed;
    }

    Partition partition() {
        return partition;
    }

    /** Says whether it got to the end in time. If so, it may be called again after the partition has changed. */
    boolean run(Deadline deadline, Runnable afterMerge) {
        nodes.keySet().stream()
                .filter(group -> !partition.holds(group))
                .toList()
                .forEach(this::remove);
        for (Group group : partition.groups()) {
            if (!nodes.containsKey(group) && !deadline.passed()) {
                add(group, Map.of());
            }
        }
        while (!queue.isEmpty() && !deadline.passed()) {
            Proposal first = requireNonNull(queue.peek());
            if (!isCurrent(first)) {
                take();
            } else if (!first.valued) {
                valueBatch(first.rank == AT_ONCE ? WIDE_BATCH : BATCH, deadline);
            } else {
                Group merged = requireNonNullElseGet(
                        kept.get(first), () -> game.valuation().merged(first.a, first.b));
                // A value that time has cut short may differ from the one that was preferred.
                if (kept.containsKey(first) || !deadline.passed()) {
                    merge(first.a, first.b, merged);
                    afterMerge.run();
                }
            }
        }
        return !deadline.passed();
    }

    private Proposal take() {
        Proposal first = queue.remove();
        forget(first);
        return first;
    }

    private void forget(Proposal proposal) {
        Group merged = kept.remove(proposal);
        keptMembers -= merged == null ? 0 : merged.size();
    }

    private boolean isCurrent(Proposal proposal) {
        return nodes.containsKey(proposal.a) && nodes.containsKey(proposal.b);
    }

    private void valueBatch(int most, Deadline deadline) {
        List<Proposal> batch = new ArrayList<>();
        for (Proposal next = queue.peek();
                next != null && batch.size() < most && (!next.valued || !isCurrent(next));
                next = queue.peek()) {
            if (isCurrent(take())) {
                batch.add(next);
            }
        }
        Group[] merged = new Group[batch.size()];
        boolean[] preferred = new boolean[merged.length];
        game.parallel().forEach(merged.length, i -> {
            if (!deadline.passed()) {
                Proposal proposal = batch.get(i);
                merged[i] = game.valuation().merged(proposal.a, proposal.b);
                preferred[i] = game.pareto().prefers(List.of(merged[i]), List.of(proposal.a, proposal.b));
            }
        });
        for (int i = 0; i < merged.length && !deadline.passed(); i++) {
            Group a = batch.get(i).a;
            Group b = batch.get(i).b;
            double gain = merged[i].saving() - a.saving() - b.saving();
            link(a, b, gain);
            if (preferred[i]) {
                var proposal = new Proposal(a, b, order.rank(node(a).side, node(b).side, gain), proposals++, true);
                queue.add(proposal);
                if (keptMembers + merged[i].size()
                        <= (long) KEPT_MEMBERS_PER_OWNER * game.owners().count()) {
                    kept.put(proposal, merged[i]);
                    keptMembers += merged[i].size();
                }
            }
        }
    }

    private void merge(Group a, Group b, Group merged) {
        Map<Group, Double> estimates = new HashMap<>(remove(a));
        remove(b).forEach((neighbour, gain) -> estimates.merge(neighbour, gain, Double::sum));
        partition.merge(List.of(a, b), merged);
        add(merged, estimates);
    }

    private Map<Group, Double> remove(Group group) {
        Map<Group, Double> gainWith = requireNonNull(nodes.remove(group)).gainWith;
        gainWith.keySet().forEach(neighbour -> node(neighbour).gainWith.remove(group));
        return gainWith;
    }

    private void add(Group group, Map<Group, Double> estimates) {
        Standalone standalone = game.standalone();
        var node = new Node(
                new MergeOrder.Side(group.seed(seed), standalone.gain(group), standalone.weight(group)),
                new LinkedHashMap<>());
        nodes.put(group, node);
        for (int owner : group.owners()) {
            for (int other : game.owners().neighbours(owner)) {
                Group neighbour = partition.groupOf(other);
                if (!neighbour.equals(group) && !node.gainWith.containsKey(neighbour) && nodes.containsKey(neighbour)) {
                    Double estimate = game.valuation().remembers() ? null : estimates.get(neighbour);
                    link(group, neighbour, estimate == null ? 0 : estimate);
                    double rank = estimate == null ? AT_ONCE : order.rank(node.side, node(neighbour).side, estimate);
                    queue.add(new Proposal(group, neighbour, rank, proposals++, false));
                }
            }
        }
        if (queue.size() > 2 * lastPurged + WIDE_BATCH) {
            // Overtaken proposals would keep every earlier coalition in memory.
            queue.stream().filter(proposal -> !isCurrent(proposal)).forEach(this::forget);
            queue.removeIf(proposal -> !isCurrent(proposal));
            lastPurged = queue.size();
        }
    }

    private void link(Group a, Group b, double gain) {
        node(a).gainWith.put(b, gain);
        node(b).gainWith.put(a, gain);
    }

    private Node node(Group group) {
        return requireNonNull(nodes.get(group));
    }
}
