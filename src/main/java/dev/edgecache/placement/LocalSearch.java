package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import dev.edgecache.scenario.Method;

/** The search of the options' method on a few stations and one thread, while all other stations stand still. */
public final class LocalSearch {
    private static final int FIRST_ROUND = 10;
    private static final int GROWTH = 4;
    private static final int STEPS_PER_STATION = 4;
    private static final int PROOF_WORK_PER_SWEEP = 20_000;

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
     */
    public long improve(int[] free, Grouping grouping, boolean[] placement, int sweeps, long seed) {
        Problem problem =
                problems.cut(free, grouping, placement, Search.view(effort)).problem();
        boolean[] state = problem.read(placement);
        long run = effort.options().method() == Method.AUTO
                ? anneal(problem, state, sweeps, seed)
                : sample(problem, state, sweeps, seed);
        problem.write(state, placement);
        return run;
    }

    /** The same, but with {@code AUTO} it works in ever longer rounds, and ends as soon as it has proven the optimum. */
    public long solve(int[] free, Grouping grouping, boolean[] placement, int mostSweeps, long seed) {
        if (effort.options().method() != Method.AUTO) {
            return improve(free, grouping, placement, mostSweeps, seed);
        }
        Deadline deadline = effort.deadline();
        Cutter.Cut cut = problems.cut(free, grouping, placement, Cutter.View.SEARCH);
        Problem problem = cut.problem();
        double leastChange = Temperatures.leastChange(problem);
        // Of equal placements, today's is kept.
        boolean[] state = problem.read(problems.candidates().today(placement));
        Crossover.improve(problem, state, problem.read(placement));
        var bound = new Bound(
                cut, !problems.candidates().network().leastCost(), placement, Parallel.callerOnly(), deadline);
        long run = 0;
        boolean proven = false;
        for (int round = FIRST_ROUND, left = mostSweeps;
                left > 0 && !proven && !deadline.passed();
                left -= round, round = (int) Math.min(left, (long) GROWTH * round)) {
            run += anneal(problem, state, Math.min(left, round), Dice.derive(seed, round));
            problem.write(state, placement);
            int steps = (int) (STEPS_PER_STATION * free.length * Math.sqrt((double) round / FIRST_ROUND));
            bound.lower(placement, cut.fixedSaving() + problem.value(state), steps, 0, deadline);
            boolean[] best = state.clone();
            proven = bound.proveBest(best, (long) round * PROOF_WORK_PER_SWEEP, leastChange, deadline);
            Crossover.improve(problem, state, best);
        }
        problem.write(state, placement);
        return run;
    }

    private long anneal(Problem problem, boolean[] best, int sweeps, long seed) {
        Deadline deadline = effort.deadline();
        double leastChange = Temperatures.leastChange(problem);
        var annealer = new Annealer(problem, best, station -> 1, seed);
        if (problem.options().demandCount() == 0) {
            annealer.descend(leastChange, deadline);
            Crossover.improve(problem, best, annealer.caches().state());
            return 0;
        }
        annealer.respond(deadline);
        Crossover.improve(problem, best, annealer.caches().state());
        var temperatures = new Temperatures(problem, best);
        Double asked = effort.options().temperature();
        long run = annealer.cool(sweeps, temperatures.first(asked), temperatures.last(asked), deadline);
        annealer.descend(leastChange, deadline);
        Crossover.improve(problem, best, annealer.caches().state());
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
