package dev.edgecache.solver.coalition;

import dev.edgecache.model.Network;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.search.Found;
import dev.edgecache.solver.search.NetworkSearch;
import dev.edgecache.solver.search.SubproblemSearch;
import dev.edgecache.support.Dice;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A first merge of many owners at once, which the paper's Algorithm 2 allows. Pair by pair, most of the gain comes with
 * the last merges, so a run that is cut short keeps little of it; and without side payments the pairs soon block each
 * other. Here all owners are searched together. Those who would then be worse off than alone stay out, their
 * neighbours are searched again, and so on until nobody loses. That takes one search of the network, and a few short ones.
 */
final class WideMerge {
    /** Of the time, for the first search, where some owners may have to stay out and where none will. */
    private static final double SHARE_BEFORE_REPAIR = 0.4;

    private static final double SHARE_WITHOUT_REPAIR = 0.85;

    /** The share of the losers, from the worst, who leave in one round. The rest may recover once those have gone. */
    private static final double LEAVING = 0.5;

    /** A descent alone, since annealing would shuffle the gains and make new losers. */
    private static final int REPAIR_SWEEPS = 0;

    private final Game game;
    private final Effort effort;
    private final BitSet inside = new BitSet();
    private final double[] loadPrice;
    private long sweeps;

    WideMerge(Game game, Effort effort) {
        this.game = game;
        this.effort = effort;
        loadPrice = new double[game.problems().stations().length];
    }

    long sweeps() {
        return sweeps;
    }

    /** Merges owners who are all alone. The bound is lowered on the way. */
    void run(Partition partition, LagrangianBound bound, Watcher watcher) {
        Owners owners = game.owners();
        double share = game.pareto().division() == Division.PLAIN ? SHARE_BEFORE_REPAIR : SHARE_WITHOUT_REPAIR;
        Found found = new NetworkSearch(game.problems(), game.parallel())
                .runUnder(
                        bound,
                        owners.placement(partition.groups()),
                        effort.until(effort.deadline().share(share)),
                        (done, saving) -> watcher.progressed(done / 2, partition.saving()));
        sweeps = found.sweeps();
        boolean[] placement = found.placement();
        inside.set(0, owners.count());
        while (true) {
            List<Group> groups =
                    owners.groups(owners.connectedSets(inside.stream().toArray()), placement);
            int[] leavers = groups.stream().flatMapToInt(this::leavers).toArray();
            if (leavers.length == 0) {
                groups.forEach(group -> partition.merge(alone(group), group));
                return;
            }
            Arrays.stream(leavers).forEach(inside::clear);
            if (!effort.deadline().passed()) {
                searchAround(leavers, groups, placement);
            }
        }
    }

    private List<Group> alone(Group group) {
        return Arrays.stream(group.owners())
                .mapToObj(game.standalone().groups()::get)
                .toList();
    }

    private IntStream leavers(Group group) {
        if (group.size() > 1 && game.pareto().prefers(List.of(group), alone(group))) {
            return IntStream.empty();
        }
        double[] shares = game.pareto().shares(group);
        int[] losers = IntStream.range(0, group.size())
                .filter(i -> shares[i] < -game.standalone().tolerance())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> shares[i]))
                .mapToInt(i -> group.owners()[i])
                .toArray();
        return losers.length == 0
                ? Arrays.stream(group.owners())
                : Arrays.stream(losers)
                        .limit(effort.deadline().passed() ? losers.length : (long) Math.ceil(LEAVING * losers.length));
    }

    private void searchAround(int[] leavers, List<Group> groups, boolean[] placement) {
        Owners owners = game.owners();
        Network network = game.problems().candidates().network();
        for (Group group : groups) {
            for (Member member : group.members()) {
                for (int i = 0; i < member.loadPrices().length; i++) {
                    loadPrice[owners.stations(member.owner())[i]] = Math.max(0, member.loadPrices()[i]);
                }
            }
        }
        int[] free = Arrays.stream(leavers)
                .flatMap(owner -> Arrays.stream(owners.neighbours(owner)))
                .filter(inside::get)
                .distinct()
                .flatMap(owner -> Arrays.stream(owners.stations(owner)))
                .toArray();
        sweeps += new SubproblemSearch(game.problems(), effort)
                .improve(
                        free,
                        n -> inside.get(network.ownerOf(n)) ? 0 : -1,
                        placement,
                        n -> loadPrice[n],
                        REPAIR_SWEEPS,
                        Dice.derive(effort.options().seed(), inside.cardinality()));
    }
}
