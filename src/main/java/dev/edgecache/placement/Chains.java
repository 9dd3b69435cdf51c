package dev.edgecache.placement;

import dev.edgecache.network.Parallel;
import java.util.function.IntToDoubleFunction;

/** Independent chains over the whole problem, for a network too small or too entangled for districts. */
final class Chains implements Crew {
    private static final int COUNT = 2;

    /** Below this, waking a thread costs more than a round. */
    private static final int LEAST_ROUND_OPTIONS = 10_000;

    /** Setting a chain up, or its descent, is about as much work as this many sweeps. */
    private static final int SETUP_SWEEPS = 3;

    private final Problem problem;
    private final IntToDoubleFunction heat;
    private final double leastChange;
    private final Parallel parallel;
    private final Annealer[] chains = new Annealer[COUNT];

    Chains(Problem problem, IntToDoubleFunction heat, double leastChange, Parallel parallel) {
        this.problem = problem;
        this.heat = heat;
        this.leastChange = leastChange;
        this.parallel = parallel;
    }

    @Override
    public double leastRound(double sweeps) {
        return 1;
    }

    @Override
    public void begin(boolean[] state, long seed) {
        threadsFor(SETUP_SWEEPS)
                .forEach(COUNT, i -> chains[i] = new Annealer(problem, state, heat, Dice.derive(seed, i)));
    }

    @Override
    public int cool(int sweeps, double from, double to, Deadline deadline) {
        int[] done = new int[COUNT];
        threadsFor(sweeps).forEach(COUNT, i -> done[i] = chains[i].cool(sweeps, from, to, deadline));
        return done[0];
    }

    @Override
    public void descend(Deadline deadline) {
        threadsFor(SETUP_SWEEPS).forEach(COUNT, i -> chains[i].descend(leastChange, deadline));
    }

    private Parallel threadsFor(int sweeps) {
        long work = (long) sweeps * (problem.options().count() + problem.candidateCount());
        return work < LEAST_ROUND_OPTIONS ? Parallel.callerOnly() : parallel;
    }

    @Override
    public boolean[] current() {
        return chains[0].caches().state();
    }

    @Override
    public boolean[] state() {
        boolean[] best = current();
        for (int i = 1; i < COUNT; i++) {
            Crossover.improve(problem, best, chains[i].caches().state());
        }
        return best;
    }
}
