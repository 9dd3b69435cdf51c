package dev.edgecache.solver.anneal;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Dice;
import dev.edgecache.support.Parallel;
import java.util.function.BiFunction;

/** Independent chains over the whole problem, for a network too small or too entangled for districts. */
final class IndependentChains implements Chain {

    /** Below this, waking a thread costs more than a round. */
    private static final int LEAST_ROUND_OPTIONS = 10_000;

    /** Setting a chain up, or its descent, is about as much work as this many sweeps. */
    private static final int SETUP_SWEEPS = 3;

    private final Problem problem;
    private final BiFunction<State, Long, Annealer> annealers;
    private final double leastChange;
    private final Parallel parallel;
    private final Annealer[] chains;

    IndependentChains(Problem problem, BiFunction<State, Long, Annealer> annealers, int count, Parallel parallel) {
        chains = new Annealer[count];
        this.problem = problem;
        this.annealers = annealers;
        leastChange = problem.leastChange();
        this.parallel = parallel;
    }

    @Override
    public double leastRound(double sweeps) {
        return 1;
    }

    @Override
    public void begin(State state, long seed) {
        threadsFor(SETUP_SWEEPS).forEach(chains.length, i -> chains[i] = annealers.apply(state, Dice.derive(seed, i)));
    }

    @Override
    public int cool(int sweeps, double from, double to, Deadline deadline) {
        int[] done = new int[chains.length];
        threadsFor(sweeps).forEach(chains.length, i -> done[i] = chains[i].cool(sweeps, from, to, deadline));
        return done[0];
    }

    @Override
    public void descend(Deadline deadline) {
        threadsFor(SETUP_SWEEPS).forEach(chains.length, i -> chains[i].descend(leastChange, deadline));
    }

    private Parallel threadsFor(int sweeps) {
        long work = (long) sweeps * (problem.options().count() + problem.candidateCount());
        return work < LEAST_ROUND_OPTIONS ? Parallel.callerOnly() : parallel;
    }

    @Override
    public State current() {
        return chains[0].state();
    }

    @Override
    public State state() {
        State[] ends = new State[chains.length];
        // Under limits on load, pricing a state is worth a thread.
        threadsFor(SETUP_SWEEPS).forEach(chains.length, i -> {
            ends[i] = chains[i].state();
            ends[i].route();
        });
        State best = ends[0];
        for (int i = 1; i < chains.length; i++) {
            Crossover.improve(best, ends[i]);
        }
        return best;
    }
}
