package dev.edgecache.solver.coalition;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.support.BreadthFirst;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Step (b) of the paper's Algorithm 2.
 * Looks for a split that a coalition prefers. Of up to eight owners it tries every partition. Above that it tries each
 * owner leaving alone, and cuts across the neighbour graph. A part is not valued if the bound shows that it cannot pay
 * its members what they have now. At most 2⁸ sets are valued, or one for each owner and 24 for the cuts.
 */
final class Splits {
    static final int ALL_TRIED_UP_TO = 8;

    private static final int CUT_ORIGINS = 4;

    private final Game game;
    private final IntToDoubleFunction mostGain;
    private final Group group;
    private final double[] shares;
    private final Deadline deadline;
    private final Map<Integer, Group> valued = new HashMap<>();
    private final Map<Integer, List<Group>> bestPartitions = new HashMap<>();

    /** No set of owners gains more than the sum of their {@code mostGain}. */
    Splits(Game game, IntToDoubleFunction mostGain, Group group, Deadline deadline) {
        this.game = game;
        this.mostGain = mostGain;
        this.group = group;
        this.deadline = deadline;
        shares = game.pareto().shares(group);
    }

    /** The parts, or none. */
    List<Group> preferred() {
        if (deadline.passed()) {
            return List.of();
        }
        if (group.size() <= ALL_TRIED_UP_TO) {
            List<Group> parts = bestPartition((1 << group.size()) - 1);
            return game.pareto().prefers(parts, List.of(group)) ? parts : List.of();
        }
        Stream<int[]> singles = IntStream.range(0, group.size())
                .filter(i -> shares[i] <= game.standalone().tolerance())
                .mapToObj(i -> new int[] {group.owners()[i]});
        return Stream.concat(singles, cuts())
                .takeWhile(leavers -> !deadline.passed())
                .map(this::leaving)
                .filter(parts -> !parts.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The partition of these members that saves most while nobody loses, or none. */
    private List<Group> bestPartition(int members) {
        List<Group> known = bestPartitions.get(members);
        if (known != null) {
            return known;
        }
        List<Group> best = List.of();
        int first = Integer.lowestOneBit(members);
        for (int part = members; part > 0 && !deadline.passed(); part = (part - 1) & members) {
            if ((part & first) == 0 || Integer.bitCount(part) == group.size() || !couldPay(owners(part))) {
                continue;
            }
            List<Group> rest = part == members ? List.of() : bestPartition(members ^ part);
            if ((part == members || !rest.isEmpty()) && nobodyLoses(value(part))) {
                List<Group> parts =
                        Stream.concat(Stream.of(value(part)), rest.stream()).toList();
                best = best.isEmpty() || ParetoOrder.saving(parts) > ParetoOrder.saving(best) ? parts : best;
            }
        }
        bestPartitions.put(members, best);
        return best;
    }

    private int[] owners(int members) {
        return IntStream.range(0, group.size())
                .filter(i -> (members >> i & 1) == 1)
                .map(i -> group.owners()[i])
                .toArray();
    }

    /** Owners who are not connected cannot help each other, so their value is a sum of values already known. */
    private Group value(int members) {
        Group part = valued.get(members);
        if (part == null) {
            List<int[]> sets = game.owners().connectedSets(owners(members));
            part = sets.size() == 1
                    ? game.valuation().part(group, sets.get(0))
                    : Group.union(sets.stream()
                            .map(set -> value(Arrays.stream(set)
                                    .map(owner -> 1 << group.indexOf(owner))
                                    .sum()))
                            .toList());
            valued.put(members, part);
        }
        return part;
    }

    /** The nearest two, quarter and half of the members, seen from a few of them that lie far apart. */
    private Stream<int[]> cuts() {
        List<int[]> cuts = new ArrayList<>();
        int[] order = outwardsFrom(0);
        for (int origin = 0; origin < CUT_ORIGINS; origin++) {
            order = outwardsFrom(order[origin % 2 == 0 ? order.length - 1 : order.length / 2]);
            for (int size : IntStream.of(2, order.length / 4, order.length / 2)
                    .distinct()
                    .toArray()) {
                cuts.add(Arrays.stream(order, 0, size)
                        .map(i -> group.owners()[i])
                        .sorted()
                        .toArray());
            }
        }
        return cuts.stream();
    }

    private int[] outwardsFrom(int member) {
        int[][] links = Arrays.stream(group.owners())
                .mapToObj(owner -> Arrays.stream(game.owners().neighbours(owner))
                        .map(group::indexOf)
                        .filter(i -> i >= 0)
                        .toArray())
                .toArray(int[][]::new);
        return BreadthFirst.order(links, member, new double[links.length]);
    }

    private List<Group> leaving(int[] leavers) {
        int[] stayers = Arrays.stream(group.owners())
                .filter(owner -> Arrays.binarySearch(leavers, owner) < 0)
                .toArray();
        if (!couldPay(leavers) || !couldPay(stayers)) {
            return List.of();
        }
        Group left = game.valuation().part(group, leavers);
        if (!nobodyLoses(left)) {
            return List.of();
        }
        List<Group> parts = List.of(left, game.valuation().part(group, stayers));
        return game.pareto().prefers(parts, List.of(group)) ? parts : List.of();
    }

    private boolean couldPay(int[] owners) {
        double now = Arrays.stream(owners)
                .mapToDouble(owner -> shares[group.indexOf(owner)])
                .sum();
        double most = owners.length == 1
                ? 0
                : Arrays.stream(owners).mapToDouble(mostGain).sum();
        return most >= now - game.standalone().epsilon();
    }

    private boolean nobodyLoses(Group part) {
        return game.pareto().nobodyLoses(part, List.of(group));
    }
}
