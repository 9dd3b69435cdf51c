package dev.edgecache.solver.search;

import dev.edgecache.solver.anneal.Crossover;
import dev.edgecache.solver.anneal.coupled.Polish;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;

/** The best plan of a search so far, and how far its bound leaves it from the optimum. */
final class Incumbent {
    private final Problem problem;
    private final LagrangianBound bound;
    private final double leastChange;
    private State state;
    private double saving;
    private double earlierGap = 1;
    private double violation;
    private boolean proven;
    private long routingNanos;

    Incumbent(State start, LagrangianBound bound) {
        problem = start.problem();
        this.bound = bound;
        leastChange = problem.leastChange();
        replace(start);
    }

    Problem problem() {
        return problem;
    }

    LagrangianBound bound() {
        return bound;
    }

    State state() {
        return state;
    }

    double saving() {
        return saving;
    }

    boolean[] placement() {
        boolean[] placement = problem.candidates().leastPlacement();
        state.writeTo(placement);
        return placement;
    }

    void replace(State better) {
        state = better;
        saving = problem.fixedSaving() + state.value();
        violation = state.violation();
    }

    /** For a state on the way, which is seldom worth taking apart, and never worth routing within limits on load. */
    void keepIfBetter(State other) {
        if (!problem.limitsLoad() && problem.fixedSaving() + other.value() > saving) {
            Crossover.improve(state, other);
            replace(state);
        }
    }

    /** Takes whichever parts of this state are better. */
    void offer(State other) {
        earlierGap = gap();
        Crossover.improve(state, other);
        replace(state);
    }

    /** The same, and notes how long it takes to route such a state within the limits on load. */
    void offer(State other, Deadline deadline) {
        long started = deadline.now();
        other.route();
        routingNanos = Math.max(routingNanos, deadline.now() - started);
        offer(other);
    }

    long routingNanos() {
        return routingNanos;
    }

    /** Searches exhaustively for a better state, for about this many reads of an option. */
    void prove(long work, Deadline deadline) {
        State best = state.copy();
        earlierGap = gap();
        proven = bound.proveBest(best, work, leastChange, deadline);
        if (!best.isSameAs(state)) {
            offer(best);
            polish(deadline);
        }
    }

    /** After this, no single change makes the plan cheaper, unless the time has run out. */
    void polish(Deadline deadline) {
        replace(Polish.run(state, deadline));
    }

    /** Whether no state is better, or none meets the rules. */
    boolean isProven() {
        return proven;
    }

    double savingBound() {
        return proven ? Math.min(bound.value(), saving) : bound.value();
    }

    /** It is 1 for a state that breaks the fleet's rules. */
    double gap() {
        return violation > 0 ? 1 : LagrangianBound.gap(saving, savingBound());
    }

    boolean meetsRules() {
        return violation == 0;
    }

    /** The gap before the last offer. */
    double earlierGap() {
        return earlierGap;
    }
}
