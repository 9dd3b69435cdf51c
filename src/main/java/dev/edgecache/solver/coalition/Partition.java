package dev.edgecache.solver.coalition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The coalitions at one moment of merge and split, and the moves that led there. */
final class Partition {
    private static final int MOST_FOLLOWED = 100;

    private final ParetoOrder pareto;
    private final Map<Integer, Double> followed = new TreeMap<>();
    private final Group[] groupOf;
    private final boolean traced;
    private final List<Regrouping> moves = new ArrayList<>();
    private double saving;
    private int merges;
    private int splits;

    /** Moves are kept only if {@code traced}, since they list their members. */
    Partition(ParetoOrder pareto, boolean traced) {
        this.pareto = pareto;
        Standalone standalone = pareto.standalone();
        groupOf = standalone.groups().toArray(Group[]::new);
        saving = ParetoOrder.saving(standalone.groups());
        this.traced = traced;
        int count = traced ? Math.min(MOST_FOLLOWED, groupOf.length) : 0;
        for (int i = 0; i < count; i++) {
            int owner = i * groupOf.length / count;
            followed.put(owner, standalone.utility(owner));
        }
    }

    Group groupOf(int owner) {
        return groupOf[owner];
    }

    /** By their first owners. */
    List<Group> groups() {
        return IntStream.range(0, groupOf.length)
                .filter(owner -> groupOf[owner].owners()[0] == owner)
                .mapToObj(owner -> groupOf[owner])
                .toList();
    }

    boolean holds(Group group) {
        return groupOf[group.owners()[0]].equals(group);
    }

    double saving() {
        return saving;
    }

    int merges() {
        return merges;
    }

    int splits() {
        return splits;
    }

    List<Regrouping> moves() {
        return moves;
    }

    void merge(List<Group> parts, Group merged) {
        replace(parts, List.of(merged));
        merges++;
        note(true, merged);
    }

    void split(Group group, List<Group> parts) {
        replace(List.of(group), parts);
        splits++;
        note(false, group);
    }

    /** The same owners with a better placement. The last move takes the credit, so that moves end at the plan. */
    void improve(Group group, Group better) {
        replace(List.of(group), List.of(better));
        if (!moves.isEmpty()) {
            Regrouping last = moves.get(moves.size() - 1);
            moves.set(moves.size() - 1, new Regrouping(last.isMerge(), last.owners(), saving, new TreeMap<>(followed)));
        }
    }

    private void replace(List<Group> before, List<Group> after) {
        saving += ParetoOrder.saving(after) - ParetoOrder.saving(before);
        for (Group group : after) {
            for (int owner : group.owners()) {
                groupOf[owner] = group;
            }
            if (traced) {
                follow(group);
            }
        }
    }

    private void follow(Group group) {
        double[] shares = pareto.shares(group);
        followed.replaceAll((owner, before) ->
                group.indexOf(owner) < 0 ? before : pareto.standalone().utility(owner) + shares[group.indexOf(owner)]);
    }

    private void note(boolean isMerge, Group group) {
        if (traced) {
            moves.add(new Regrouping(isMerge, group.owners(), saving, new TreeMap<>(followed)));
        }
    }
}
