package dev.edgecache.planning;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * What the worker that runs a plan tells the planner, and hears from it.
 *
 * @param startedNanos when the worker took the plan, by the clock; time limits run from here
 * @param ceiling ends the plan even if it states no time limit
 * @param stopRequested asked very often and from several threads, so it must only read a flag
 * @param progress told often, on the planning thread, so it must only keep the value
 * @param clock in nanoseconds; a test may set its own
 */
public record Supervision(
        long startedNanos,
        Duration ceiling,
        BooleanSupplier stopRequested,
        Consumer<Progress> progress,
        LongSupplier clock) {
    /** By {@link System#nanoTime()}. */
    public Supervision(
            long startedNanos, Duration ceiling, BooleanSupplier stopRequested, Consumer<Progress> progress) {
        this(startedNanos, ceiling, stopRequested, progress, System::nanoTime);
    }

    /** Starts now, for a caller that neither stops nor watches the plan. */
    public static Supervision unattended() {
        return new Supervision(System.nanoTime(), Duration.ofHours(1), () -> false, progress -> {});
    }
}
