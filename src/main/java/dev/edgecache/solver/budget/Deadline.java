package dev.edgecache.solver.budget;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * When a search must hand in what it has. No part of the solver reads any other clock.
 *
 * @param clock in nanoseconds
 */
public record Deadline(long endNanos, BooleanSupplier stopRequested, LongSupplier clock) {
    public static Deadline never() {
        return new Deadline(Long.MAX_VALUE / 4, () -> false, () -> 0);
    }

    public long now() {
        return clock.getAsLong();
    }

    public boolean passed() {
        return remainingNanos() <= 0 || stopRequested.getAsBoolean();
    }

    public long remainingNanos() {
        return endNanos - now();
    }

    /** Passes when this share of the remaining time has gone. */
    public Deadline share(double share) {
        return earlierBy((long) (Math.max(0, remainingNanos()) * (1 - share)));
    }

    public Deadline earlierBy(long nanos) {
        return new Deadline(endNanos - nanos, stopRequested, clock);
    }
}
