package dev.edgecache.planning.stages;

import dev.edgecache.model.Network;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.scenario.Options;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.coalition.Agreement;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.search.Baseline;
import dev.edgecache.solver.search.Found;
import dev.edgecache.solver.search.NetworkSearch;
import dev.edgecache.support.Parallel;
import org.jspecify.annotations.Nullable;

/** The totals if each owner worked alone. They are absent where every owner has one station, since that is the baseline. */
public final class OwnersAlone {
    // Where no payment depends on them, they get a small part of a plan's effort.
    private static final double TIME_SHARE = 0.1;
    private static final int SWEEPS = 100;

    private OwnersAlone() {}

    public static boolean differs(Network network) {
        return network.owners().count() < network.stations().count();
    }

    public static @Nullable Totals of(Network network, Agreement agreement) {
        return differs(network) ? agreement.standalone().totals() : null;
    }

    public static @Nullable Totals search(Subproblems problems, Baseline baseline, Effort effort, Parallel parallel) {
        Network network = problems.candidates().network();
        if (!differs(network)) {
            return null;
        }
        Options options = effort.options();
        int sweeps = options.sweeps() == null ? SWEEPS : Math.min(SWEEPS, options.sweeps());
        Effort brief = new Effort(options.withSweeps(sweeps), effort.deadline())
                .usual(effort.deadline().share(TIME_SHARE));
        Found found = new NetworkSearch(problems, parallel)
                .run(network::ownerOf, baseline.placement(), brief, Watcher.NOBODY);
        return new Outcome(network, problems.candidates().placement(found.placement()), network::ownerOf).totals();
    }
}
