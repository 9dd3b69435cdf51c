package dev.edgecache.solver.coalition;

import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.solver.problem.Candidates;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What each owner achieves with no outside help: a(o), which is fixed before the first merge. */
public final class Standalone {
    private final List<Group> groups;
    private final double[] utility;
    private final double epsilon;
    private final Totals totals;

    Standalone(Owners owners, Candidates all, boolean[] placement) {
        groups = owners.groups(
                IntStream.range(0, owners.count())
                        .mapToObj(owner -> new int[] {owner})
                        .toList(),
                placement);
        var outcome = new Outcome(all.network(), all.placement(placement), all.network()::ownerOf);
        totals = outcome.totals();
        epsilon = 1e-9 * (outcome.totals().benefit() + outcome.totals().allCloudCost());
        utility = IntStream.range(0, owners.count())
                .mapToDouble(outcome::ownerUtility)
                .map(a -> Math.abs(a) <= epsilon / 1000 ? 0 : a)
                .toArray();
    }

    public double utility(int owner) {
        return utility[owner];
    }

    /** Of all owners, each alone. */
    public Totals totals() {
        return totals;
    }

    /** A move must raise the total by more than this. */
    double epsilon() {
        return epsilon;
    }

    /** An owner may lose this much by a move. */
    double tolerance() {
        return epsilon / 1000;
    }

    List<Group> groups() {
        return groups;
    }

    double saving(int owner) {
        return groups.get(owner).saving();
    }

    /** By member, its utility in the group less its a(o), before side payments. */
    double[] gains(Group group) {
        return group.members().stream()
                .mapToDouble(member -> member.saving() - saving(member.owner()))
                .toArray();
    }

    double gain(Group group) {
        return Arrays.stream(gains(group)).sum();
    }

    /** Σ |a(o)|. */
    double weight(Group group) {
        return Arrays.stream(group.owners())
                .mapToDouble(owner -> Math.abs(utility[owner]))
                .sum();
    }
}
