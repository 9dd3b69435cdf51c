package dev.edgecache.solver.budget;

import java.util.function.BooleanSupplier;

/**
 * When a search must hand in what it has.
 *
 * @param endNanos by {@link System#nanoTime()}
 */
public record Deadline(long endNanos, BooleanSupplier stopRequested) {
    public static Deadline never() {
        return new Deadline(System.nanoTime() + Long.MAX_VALUE / 4, () -> false);
    }

    public boolean passed() {
        return remainingNanos() <= 0 || stopRequested.getAsBoolean();
    }

    public long remainingNanos() {
        return endNanos - System.nanoTime();
    }

    /** Passes when this share of the remaining time has gone. */
    public Deadline share(double share) {
        return earlierBy((long) (Math.max(0, remainingNanos()) * (1 - share)));
    }

    public Deadline earlierBy(long nanos) {
        return new Deadline(endNanos - nanos, stopRequested);
    }
}
