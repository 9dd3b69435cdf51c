package dev.edgecache.service.jobs.work;

import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Supervision;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.Lane;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One attempt at a plan, as its worker and the supervisor share it. */
final class Run {
    static final Progress FIRST_PROGRESS = new Progress("COMPILING", 0, null);

    enum Interruption {
        /** A caller wants the best so far. */
        STOP,
        /** The plan was deleted, or another worker has it. */
        SUPERSEDED,
        SHUTDOWN,
        /** It is not as small as it looked, and keeps small plans waiting. */
        OUTSTAYED
    }

    private final JobRow attempt;
    private final Lane workersLane;
    private final long startedNanos;
    private final AtomicReference<@Nullable Interruption> interruption = new AtomicReference<>();
    private volatile Progress progress = FIRST_PROGRESS;
    private volatile boolean cutShort;

    Run(JobRow attempt, Lane workersLane, long startedNanos) {
        this.attempt = attempt;
        this.workersLane = workersLane;
        this.startedNanos = startedNanos;
        if (attempt.stopRequested()) {
            interrupt(Interruption.STOP);
        }
    }

    Supervision supervision(Duration ceiling) {
        return new Supervision(startedNanos, ceiling, this::mustStop, latest -> progress = latest);
    }

    private boolean mustStop() {
        if (interruption.get() == null) {
            return false;
        }
        cutShort = true;
        return true;
    }

    /** Whether the planner was told to stop for a reason of ours, so that its result is not what was asked for. */
    boolean isSpoilt() {
        return cutShort && interruption.get() != Interruption.STOP;
    }

    /** The first reason stands. */
    void interrupt(Interruption reason) {
        interruption.compareAndSet(null, reason);
    }

    @Nullable
    Interruption interruption() {
        return interruption.get();
    }

    JobRow attempt() {
        return attempt;
    }

    Lane workersLane() {
        return workersLane;
    }

    Progress progress() {
        return progress;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startedNanos);
    }
}
