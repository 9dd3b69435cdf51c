package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import dev.edgecache.scenario.Method;

/** The search of the options' method on a few stations and one thread, while all other stations stand still. */
public final class LocalSearch {
    private final Problems problems;
    private final Effort effort;

    public LocalSearch(Problems problems, Effort effort) {
        this.problems = problems;
        this.effort = effort;
    }

    /**
     * Improves the placement in place, and says how many sweeps that took.
     *
     * @param grouping users whose home is in a negative group are left out
     * @param coolings into how many separate coolings the sweeps are divided
     */
    public long improve(int[] free, Grouping grouping, boolean[] placement, int sweeps, int coolings, long seed) {
        Problem problem =
                problems.cut(free, grouping, placement, Search.view(effort)).problem();
        boolean[] state = problem.read(placement);
        long run = effort.options().method() == Method.AUTO
                ? anneal(problem, state, sweeps, coolings, seed)
                : sample(problem, state, sweeps, seed);
        problem.write(state, placement);
        return run;
    }

    private long anneal(Problem problem, boolean[] best, int sweeps, int coolings, long seed) {
        Deadline deadline = effort.deadline();
        double leastChange = Temperatures.leastChange(problem);
        var annealer = new Annealer(problem, best, station -> 1, seed);
        annealer.descend(leastChange, deadline);
        Crossover.improve(problem, best, annealer.caches().state(), leastChange);
        if (problem.options().demandCount() == 0) {
            return 0;
        }
        var temperatures = new Temperatures(problem, best);
        Double asked = effort.options().temperature();
        long run = 0;
        for (int i = 0; i < coolings; i++) {
            run += annealer.cool(sweeps / coolings, temperatures.first(asked), temperatures.last(asked), deadline);
            annealer.descend(leastChange, deadline);
            Crossover.improve(problem, best, annealer.caches().state(), leastChange);
        }
        return run;
    }

    private long sample(Problem problem, boolean[] best, int sweeps, long seed) {
        double temperature = Sampling.temperature(problem, best, effort);
        var sampler = new GibbsSampler(
                problem,
                best,
                problems.coloring(),
                effort.options().method(),
                seed,
                temperature,
                Parallel.callerOnly());
        long run = 0;
        for (; run < sweeps && !effort.deadline().passed(); run++) {
            sampler.sweep(effort.deadline());
        }
        System.arraycopy(sampler.best(), 0, best, 0, best.length);
        return run;
    }
}
