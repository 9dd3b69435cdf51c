package dev.edgecache.placement;

import java.util.function.IntConsumer;

/**
 * Runs a {@link Crew} from hot to cold in rounds. It learns how fast sweeps go, and runs fewer in each round where they
 * would not fit before the deadline, so that a cooling always ends cold.
 */
final class Cooling {
    private static final int LEAST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 200;

    // First guesses from the time that the greedy plan took: a sweep takes a third of that, the descent five times it.
    private static final double SWEEP_IN_GREEDY = 0.33;
    private static final int DESCENT_IN_GREEDY = 5;

    /** A descent that is cut short has already gained most of what it can. */
    private static final double MOST_DESCENT_SHARE = 0.15;

    private final Crew crew;
    private final double hot;
    private final double cold;
    private final long descentNanos;
    private double nanosPerSweep;

    Cooling(Crew crew, double hot, double cold, long greedyNanos) {
        this.crew = crew;
        this.hot = hot;
        this.cold = cold;
        descentNanos = DESCENT_IN_GREEDY * greedyNanos;
        nanosPerSweep = SWEEP_IN_GREEDY * greedyNanos;
    }

    /** About how many sweeps fit. */
    long sweepsBy(Deadline deadline) {
        return (long) (Math.max(0, deadline.remainingNanos()) / Math.max(1, nanosPerSweep));
    }

    /** {@code afterRound} hears the sweeps of each round. */
    boolean[] run(boolean[] start, long sweeps, long seed, Deadline deadline, IntConsumer afterRound) {
        crew.begin(start, seed);
        Deadline coolBy =
                deadline.earlierBy(Math.min(descentNanos, (long) (MOST_DESCENT_SHARE * deadline.remainingNanos())));
        long left = sweeps;
        for (double progress = 0; progress < 1 && !coolBy.passed() && (progress == 0 || sweepsBy(coolBy) > 0); ) {
            long fitting = Math.max(1, Math.min(left, sweepsBy(coolBy)));
            double whole = fitting / (1 - progress);
            long wanted =
                    Math.round(Math.max(whole / MOST_ROUNDS, Math.min(whole / LEAST_ROUNDS, crew.leastRound(whole))));
            // A rest too short for a round of its own joins this one.
            int count = (int) Math.max(1, Math.min(Integer.MAX_VALUE, fitting < 1.75 * wanted ? fitting : wanted));
            double next = count == fitting ? 1 : progress + count / whole;
            long started = System.nanoTime();
            int done = crew.cool(count, temperature(progress), temperature(next), coolBy);
            nanosPerSweep = (nanosPerSweep + (System.nanoTime() - started) / (double) Math.max(1, done)) / 2;
            afterRound.accept(done);
            left -= count;
            progress = next;
        }
        crew.descend(deadline);
        return crew.state();
    }

    private double temperature(double progress) {
        return hot * StrictMath.pow(cold / hot, progress);
    }
}
