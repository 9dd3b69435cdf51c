package dev.edgecache.planning;

import dev.edgecache.scenario.Options;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Ending;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps one plan's time, and tells its supervisor how far it has come. */
final class Clock {
    private final Supervision supervision;
    private final boolean limited;
    private final long allowedNanos;
    private double fraction;
    private @Nullable Double lastCost;

    Clock(Options options, Supervision supervision) {
        this.supervision = supervision;
        Long limit = options.timeLimitMs();
        limited = limit != null;
        allowedNanos = Math.min(
                supervision.ceiling().toNanos(), limit == null ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(limit));
    }

    Deadline deadline() {
        return new Deadline(
                supervision.startedNanos() + allowedNanos, supervision.stopRequested(), supervision.clock());
    }

    long elapsedNanos() {
        return supervision.clock().getAsLong() - supervision.startedNanos();
    }

    /** The fraction never falls, and follows the time where there is a limit. */
    void report(String phase, double workShare, @Nullable Double bestCost) {
        double timeShare = limited ? (double) elapsedNanos() / allowedNanos : 0;
        fraction = Math.min(1, Math.max(fraction, Math.max(workShare, timeShare)));
        lastCost = bestCost == null ? lastCost : bestCost;
        supervision.progress().accept(new Progress(phase, fraction, lastCost));
    }

    StoppedBy stoppedBy(Ending ending) {
        return switch (ending) {
            case SWEEPS_RUN -> StoppedBy.DONE;
            case OPTIMAL -> StoppedBy.OPTIMAL;
            case CONVERGED -> StoppedBy.CONVERGED;
            case TARGET_GAP -> StoppedBy.TARGET_GAP;
            case DEADLINE -> supervision.stopRequested().getAsBoolean() ? StoppedBy.STOPPED : StoppedBy.TIME_LIMIT;
        };
    }
}
