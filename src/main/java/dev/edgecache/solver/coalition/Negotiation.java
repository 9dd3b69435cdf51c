package dev.edgecache.solver.coalition;

import dev.edgecache.model.Network;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Ending;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.problem.Candidates;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.search.Found;
import dev.edgecache.solver.search.NetworkSearch;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs a coalition strategy: first each owner alone, then merge and split, or the core. */
public final class Negotiation {
    private static final double STANDALONE_SHARE = 0.25;
    private static final double ROUNDING = 1e-12;
    private static final double NOISE = 0.5;

    private final Subproblems problems;
    private final Effort effort;
    private final Parallel parallel;
    private final Owners owners;
    private final Standalone standalone;
    private final LagrangianBound bound;

    /** {@code baseline} is the placement of every station alone. */
    public Negotiation(Subproblems problems, boolean[] baseline, Effort effort, Parallel parallel) {
        this.problems = problems;
        this.effort = effort;
        this.parallel = parallel;
        Candidates all = problems.candidates();
        Network network = all.network();
        owners = new Owners(all);
        bound = LagrangianBound.ofAnyGrouping(problems, baseline, parallel, effort.deadline());
        boolean[] alone = owners.count() == network.stations().count()
                ? baseline
                : new NetworkSearch(problems, parallel)
                        .run(
                                network::ownerOf,
                                baseline,
                                effort.usual(effort.deadline().share(STANDALONE_SHARE)),
                                Watcher.NOBODY)
                        .placement();
        standalone = new Standalone(owners, all, alone);
    }

    public Agreement plain(Watcher watcher) {
        return mergeAndSplit(
                Division.PLAIN, attempt -> attempt == 0 ? MergeOrder.largestGain() : MergeOrder.random(), watcher);
    }

    public Agreement incentivized(Watcher watcher) {
        return mergeAndSplit(
                Division.byStandaloneUtility(standalone),
                attempt -> MergeOrder.lowestRate(attempt == 0 ? 0 : NOISE),
                watcher);
    }

    private Agreement mergeAndSplit(Division division, IntFunction<MergeOrder> orders, Watcher watcher) {
        var game = new Game(
                problems,
                owners,
                standalone,
                new Valuation(owners, problems, standalone, effort),
                new ParetoOrder(standalone, division),
                parallel);
        return new MergeAndSplit(game, bound, effort, watcher).run(orders);
    }

    /** Each connected set of owners is one coalition, and shares its gain by the prices of the bound. */
    public Agreement core(Watcher watcher) {
        boolean inTime = !effort.deadline().passed();
        Found found = new NetworkSearch(problems, parallel)
                .runUnder(bound, owners.placement(standalone.groups()), effort, watcher);
        List<Group> groups = new ArrayList<>();
        for (Group together : owners.groups(
                owners.connectedSets(IntStream.range(0, owners.count()).toArray()), found.placement())) {
            if (together.size() > 1 && standalone.gain(together) > ROUNDING * Math.abs(together.saving())) {
                groups.add(together);
            } else {
                Arrays.stream(together.owners())
                        .mapToObj(standalone.groups()::get)
                        .forEach(groups::add);
            }
        }
        groups.sort(Comparator.comparingInt(group -> group.owners()[0]));
        double[] mostGain = mostGains(owners, standalone, bound);
        return new Agreement(
                owners.placement(groups),
                groups.stream().map(Group::owners).toList(),
                standalone,
                Division.proportionalTo(owner -> Math.max(0, mostGain[owner])),
                new Agreement.Course(
                        inTime, false, 0, 0, List.of(), found.sweeps(), inTime ? found.ending() : Ending.DEADLINE),
                bound.value(),
                Math.max(0, bound.value() - ParetoOrder.saving(groups)),
                owner -> standalone.utility(owner) + Math.max(0, mostGain[owner]));
    }

    /** By owner, p(o) - a(o). No set of owners gains more on its own than the sum of theirs. */
    static double[] mostGains(Owners owners, Standalone standalone, LagrangianBound bound) {
        double[] shares = bound.shares();
        return IntStream.range(0, owners.count())
                .mapToDouble(owner -> Arrays.stream(owners.stations(owner))
                                .mapToDouble(n -> shares[n])
                                .sum()
                        - standalone.saving(owner))
                .toArray();
    }
}
