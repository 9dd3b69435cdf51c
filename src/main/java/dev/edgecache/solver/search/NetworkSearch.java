package dev.edgecache.solver.search;

import dev.edgecache.model.Grouping;
import dev.edgecache.scenario.Method;
import dev.edgecache.solver.anneal.Chain;
import dev.edgecache.solver.anneal.separable.AugmentedLagrangian;
import dev.edgecache.solver.bound.BranchAndBound;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.gibbs.GibbsSampler;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.support.Parallel;

/** Finds a placement for the whole network, with a proven bound, by the method that the options name. */
public final class NetworkSearch {
    private static final int STEPS_AFTERWARDS = 80;

    private final Subproblems problems;
    private final Parallel parallel;

    public NetworkSearch(Subproblems problems, Parallel parallel) {
        this.problems = problems;
        this.parallel = parallel;
    }

    /** The bound holds for this grouping alone, and under the best-channel rule it is the tighter for that. */
    public Found run(Grouping grouping, boolean[] start, Effort effort, Watcher watcher) {
        return run(problems.whole(grouping, effort.view()), grouping, start, effort, watcher);
    }

    Found run(Problem problem, Grouping grouping, boolean[] start, Effort effort, Watcher watcher) {
        var bound = LagrangianBound.of(problem, start, parallel, effort.deadline());
        return search(problem, grouping, start, bound, effort, watcher);
    }

    /** All stations as one group, under a bound that holds for every grouping and is lowered on the way. */
    public Found runUnder(LagrangianBound bound, boolean[] start, Effort effort, Watcher watcher) {
        Problem problem = problems.whole(Grouping.ALL_TOGETHER, effort.view());
        if (!BranchAndBound.suits(problem) || effort.targetGap() > 0) {
            return search(problem, Grouping.ALL_TOGETHER, start, bound, effort, watcher);
        }
        // A small network is done far sooner under its own bound, by which its optimum can be proven.
        Found found = run(
                problem,
                Grouping.ALL_TOGETHER,
                start,
                effort.until(effort.deadline().share(0.9)),
                watcher);
        double saving =
                problem.fixedSaving() + problem.stateOf(found.placement()).value();
        bound.lower(found.placement(), saving, STEPS_AFTERWARDS, 0, effort.deadline());
        return new Found(found.placement(), bound.value(), found.sweeps(), found.ending(), null);
    }

    /** It starts from what is cached today wherever that is feasible, and from {@code start} elsewhere. */
    private Found search(
            Problem problem,
            Grouping grouping,
            boolean[] start,
            LagrangianBound bound,
            Effort effort,
            Watcher watcher) {
        var best = new Incumbent(problem.stateOf(problems.candidates().today(start)), bound);
        var stop = new StoppingRule(effort, problem);

        if (effort.options().method() != Method.AUTO) {
            GibbsSampler sampler = GibbsSearch.sampler(
                    problems, best.state(), effort, effort.options().seed(), parallel);
            var chain = new GibbsSearch(best, stop, effort, watcher, sampler, problem.stateOf(start));
            return new SearchLoop(best, stop, chain).run(effort.deadline());
        }
        best.offer(problem.stateOf(start));
        if (problem.fleet().hasBudget()) {
            best.offer(problem.stateOf(problems.candidates().leastOutlay()));
        }
        // With a time limit the result depends on the machine anyway, so the work may be divided to suit it.
        int width = Math.max(Chain.LEAST_WIDTH, effort.options().timeLimitMs() == null ? 0 : parallel.threads());
        var annealing = new AnnealingSearch(
                best,
                stop,
                effort,
                watcher,
                state -> new AugmentedLagrangian(state, problems.coloring(), parallel, effort.deadline()),
                temperatures -> Chain.of(
                        problems, problem, grouping, AnnealerChoice::start, temperatures::heat, width, parallel));
        return new SearchLoop(best, stop, annealing).run(effort.deadline());
    }
}
