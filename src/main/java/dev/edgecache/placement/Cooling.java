package dev.edgecache.placement;

import java.util.function.IntConsumer;

/**
 * Runs a {@link Crew} from hot to cold in rounds. It learns how fast sweeps go, and runs fewer in each round where they
 * would not fit before the deadline, so that a cooling always ends cold.
 */
final class Cooling {
    private static final int LEAST_ROUNDS = Tune.i("leastRounds", 4);
    private static final int MOST_ROUNDS = Tune.i("mostRounds", 200);

    private final Crew crew;
    private final double hot;
    private final double cold;
    private final long descentNanos;
    private double nanosPerSweep;

    Cooling(Crew crew, double hot, double cold, long descentNanos) {
        this.crew = crew;
        this.hot = hot;
        this.cold = cold;
        this.descentNanos = descentNanos;
        nanosPerSweep = descentNanos / Tune.d("descentSweeps", 30);
    }

    /** About how many sweeps fit. */
    long sweepsBy(Deadline deadline) {
        return (long) (Math.max(0, deadline.remainingNanos()) / Math.max(1, nanosPerSweep));
    }

    /** {@code afterRound} hears the sweeps of each round. */
    boolean[] run(boolean[] start, long sweeps, long seed, Deadline deadline, IntConsumer afterRound) {
        crew.begin(start, seed);
        Deadline coolBy = deadline.earlierBy(
                Math.min((long) (descentNanos * Tune.d("reserve", 0.5)), deadline.remainingNanos() / 4));
        long left = sweeps;
        for (double progress = 0; progress < 1 && left > 0 && !coolBy.passed(); ) {
            long fitting = Math.max(1, Math.min(left, sweepsBy(coolBy)));
            double whole = fitting / (1 - progress);
            int count = (int) Math.min(fitting, Math.min(Integer.MAX_VALUE, roundLength(whole)));
            // A rest too short for a round of its own joins this one.
            count = fitting - count < count / 2 ? (int) Math.min(Integer.MAX_VALUE, fitting) : count;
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

    private long roundLength(double sweeps) {
        double least = Math.min(crew.leastRound(), sweeps / LEAST_ROUNDS);
        double wanted = crew.leastRound() > 1 ? Math.sqrt(sweeps * Tune.d("roundRoot", 4)) : 0;
        return Math.max(
                1,
                Math.round(Math.max(Math.max(least, Math.min(wanted, sweeps / LEAST_ROUNDS)), sweeps / MOST_ROUNDS)));
    }

    private double temperature(double progress) {
        return hot * StrictMath.pow(cold / hot, progress);
    }
}
