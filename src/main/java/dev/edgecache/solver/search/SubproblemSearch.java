package dev.edgecache.solver.search;

import dev.edgecache.model.Grouping;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.solver.anneal.Crossover;
import dev.edgecache.solver.anneal.Temperatures;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.gibbs.GibbsSampler;
import dev.edgecache.solver.problem.FleetQuota;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.function.IntToDoubleFunction;

/** The search of the options' method on a few stations and one thread, while all other stations stand still. */
public final class SubproblemSearch {
    private final Subproblems problems;
    private final Effort effort;

    public SubproblemSearch(Subproblems problems, Effort effort) {
        this.problems = problems;
        this.effort = effort;
    }

    /**
     * Improves the placement in place by one short run, and says how many sweeps that took.
     *
     * @param grouping users whose home is in a negative group are left out
     */
    public long improve(int[] free, Grouping grouping, boolean[] placement, int sweeps, long seed) {
        return improve(free, grouping, placement, station -> 0, sweeps, seed);
    }

    /** {@code loadPrice} is what a unit of load is worth at each station as things stand. */
    public long improve(
            int[] free, Grouping grouping, boolean[] placement, IntToDoubleFunction loadPrice, int sweeps, long seed) {
        State state = problems.part(free, grouping, placement, loadPrice, effort.view(), FleetQuota.NONE)
                .stateOf(placement);
        long run = effort.options().method() == Method.AUTO ? anneal(state, sweeps, seed) : sample(state, sweeps, seed);
        state.writeTo(placement);
        return run;
    }

    /** The same, but {@code AUTO} runs a whole search, which ends as soon as it has proven the optimum. */
    public long solve(int[] free, Grouping grouping, boolean[] placement, int mostSweeps, long seed) {
        if (effort.options().method() != Method.AUTO) {
            return improve(free, grouping, placement, mostSweeps, seed);
        }
        Problem problem = problems.part(free, grouping, placement, station -> 0, View.SEARCH, FleetQuota.NONE);
        var options = new Options(
                seed, null, mostSweeps, null, Method.AUTO, effort.options().temperature(), false, null);
        Found found = new NetworkSearch(problems, Parallel.callerOnly())
                .run(problem, grouping, placement, new Effort(options, effort.deadline()), Watcher.NOBODY);
        problem.stateOf(found.placement()).writeTo(placement);
        return found.sweeps();
    }

    private long anneal(State best, int sweeps, long seed) {
        Deadline deadline = effort.deadline();
        var annealer = AnnealerChoice.start(best, station -> 1, seed);
        long run = 0;
        if (best.problem().options().demandCount() > 0 || best.problem().isCoupled()) {
            annealer.respond(deadline);
            Crossover.improve(best, annealer.state());
            var temperatures = new Temperatures(best);
            Double asked = effort.options().temperature();
            run = annealer.cool(sweeps, temperatures.first(asked), temperatures.last(asked), deadline);
        }
        annealer.descend(best.problem().leastChange(), deadline);
        Crossover.improve(best, annealer.state());
        return run;
    }

    private long sample(State best, int sweeps, long seed) {
        GibbsSampler sampler = GibbsSearch.sampler(problems, best, effort, seed, Parallel.callerOnly());
        long run = 0;
        for (; run < sweeps && !effort.deadline().passed(); run++) {
            sampler.sweep(effort.deadline());
        }
        best.copyFrom(sampler.best());
        return run;
    }
}
