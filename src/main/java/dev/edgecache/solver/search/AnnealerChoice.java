package dev.edgecache.solver.search;

import dev.edgecache.solver.anneal.Annealer;
import dev.edgecache.solver.anneal.coupled.CoupledAnnealer;
import dev.edgecache.solver.anneal.separable.SeparableAnnealer;
import dev.edgecache.solver.problem.State;
import java.util.function.IntToDoubleFunction;

/** Picks the annealer that suits a problem. */
final class AnnealerChoice {
    private AnnealerChoice() {}

    static Annealer start(State state, IntToDoubleFunction heat, long seed) {
        return state.problem().isCoupled()
                ? new CoupledAnnealer(state, heat, seed)
                : new SeparableAnnealer(state, heat, seed);
    }
}
