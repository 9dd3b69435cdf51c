package dev.edgecache.solver.anneal;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Pace;
import dev.edgecache.solver.problem.State;

/**
 * Runs a {@link Chain} from hot to cold in rounds. It learns how fast sweeps go, and runs fewer in each round where they
 * would not fit before the deadline, so that a cooling always ends cold.
 */
public final class CoolingSchedule {
    private static final int LEAST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 200;

    private static final int DESCENT_IN_SWEEPS = 15;

    /** A descent that is cut short has already gained most of what it can. */
    private static final double MOST_DESCENT_SHARE = 0.05;

    private final Chain chain;

    private final long descentNanos;
    private final Pace pace;

    /** {@code sweepNanos} is a first guess. */
    public CoolingSchedule(Chain chain, double sweepNanos) {
        this.chain = chain;
        descentNanos = (long) (DESCENT_IN_SWEEPS * sweepNanos);
        pace = new Pace(sweepNanos);
    }

    /** About how many sweeps fit. */
    public long sweepsBy(Deadline deadline) {
        return pace.fitting(deadline);
    }

    /** Hears how many sweeps a round ran, and where it left the chain. */
    public interface Rounds {
        void ended(int sweeps, State current);
    }

    /** Gives the state in which the cooling ends. */
    public State run(State start, long sweeps, double hot, double cold, long seed, Deadline deadline, Rounds rounds) {
        chain.begin(start, seed);
        Deadline coolBy =
                deadline.earlierBy(Math.min(descentNanos, (long) (MOST_DESCENT_SHARE * deadline.remainingNanos())));
        long left = sweeps;
        for (double progress = 0; progress < 1 && !coolBy.passed() && (progress == 0 || sweepsBy(coolBy) > 0); ) {
            long fitting = Math.max(1, Math.min(left, sweepsBy(coolBy)));
            double whole = fitting / (1 - progress);
            // Where time is short, setting up a second round costs more than it gains.
            double longest = fitting < left ? whole : whole / LEAST_ROUNDS;
            long wanted = Math.round(Math.max(whole / MOST_ROUNDS, Math.min(longest, chain.leastRound(whole))));
            // A rest too short for a round of its own joins this one.
            int count = (int) Math.max(1, Math.min(Integer.MAX_VALUE, fitting < 1.75 * wanted ? fitting : wanted));
            double next = count == fitting ? 1 : progress + count / whole;
            long started = deadline.now();
            int done = chain.cool(count, temperature(hot, cold, progress), temperature(hot, cold, next), coolBy);
            pace.made(done, started, deadline);
            rounds.ended(done, chain.current());
            left -= count;
            progress = next;
        }
        chain.descend(deadline);
        return chain.state();
    }

    private static double temperature(double hot, double cold, double progress) {
        return hot * StrictMath.pow(cold / hot, progress);
    }
}
