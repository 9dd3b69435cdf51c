package dev.edgecache.solver.anneal;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import java.util.function.IntToDoubleFunction;

/** Simulated annealing of one {@link Problem} on one thread. */
public interface Annealer {
    /** Makes annealers. */
    interface Factory {
        /** {@code heat} scales the temperature, by station of the network. */
        Annealer start(State state, IntToDoubleFunction heat, long seed);
    }

    /** Makes a quick first plan. It gets through one pass even if the time is up. */
    void respond(Deadline deadline);

    /** Runs sweeps while the temperature falls geometrically, and says how many were finished in time. */
    int cool(int sweeps, double from, double to, Deadline deadline);

    /** Takes moves that gain more than {@code leastChange} until it finds none. */
    void descend(double leastChange, Deadline deadline);

    /** A copy. */
    State state();
}
