package dev.edgecache.service.jobs.work;

import dev.edgecache.service.jobs.store.Attempts;
import dev.edgecache.service.jobs.store.JobQueue;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.Lane;
import dev.edgecache.service.jobs.work.Run.Interruption;
import dev.edgecache.service.web.RefusalException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Stands between this replica's runs and their rows: stops and deletions come in, progress goes out. */
@Component
final class Supervisor {
    private static final Duration LONGEST_SMALL_RUN = Duration.ofSeconds(3);
    private static final Duration DRAIN = Duration.ofSeconds(3);

    private final JobStore plans;
    private final JobQueue queue;
    private final Attempts attempts;
    private final Resources resources;
    private final Set<Run> runs = ConcurrentHashMap.newKeySet();

    private volatile boolean shuttingDown;

    Supervisor(JobStore plans, JobQueue queue, Attempts attempts, Resources resources) {
        this.resources = resources;
        this.plans = plans;
        this.queue = queue;
        this.attempts = attempts;
    }

    void add(Run run) {
        runs.add(run);
        if (shuttingDown) {
            run.interrupt(Interruption.SHUTDOWN);
        }
    }

    void remove(Run run) {
        runs.remove(run);
    }

    int running() {
        return runs.size();
    }

    void interrupt(String planId, Interruption reason) {
        runs.stream().filter(run -> run.attempt().id().equals(planId)).forEach(run -> run.interrupt(reason));
    }

    /** Some phases of a large plan cannot be stopped. Such a plan is given back over its worker's head. */
    void shutDown() {
        shuttingDown = true;
        runs.forEach(run -> run.interrupt(Interruption.SHUTDOWN));
        long deadline = System.nanoTime() + DRAIN.toNanos();
        while (!runs.isEmpty() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(DRAIN.toNanos() / 100);
        }
        try {
            runs.forEach(run -> attempts.giveBack(run.attempt()));
        } catch (RefusalException databaseIsAway) {
            // They will be taken over as after a crash.
        }
    }

    boolean isShuttingDown() {
        return shuttingDown;
    }

    @Scheduled(fixedDelay = 400)
    void poll() {
        List<Run> current = List.copyOf(runs);
        try {
            Map<String, JobRow> rows = plans.findOfAnyCaller(
                    current.stream().map(run -> run.attempt().id()).toList());
            forgetThoseNoLongerQueued(resources.waiting());
            // All reading comes first: with a full disk, writing progress fails.
            current.forEach(run -> obey(run, rows.get(run.attempt().id())));
            current.forEach(run -> report(run, rows.get(run.attempt().id())));
        } catch (RefusalException databaseIsAway) {
            // The runs go on, and the next poll tries again.
        }
    }

    private void forgetThoseNoLongerQueued(List<String> waiting) {
        Map<String, JobRow> rows = plans.findOfAnyCaller(waiting);
        for (String id : waiting) {
            JobRow row = rows.get(id);
            if (row == null || row.status() != JobStatus.QUEUED) {
                resources.forget(id);
            }
        }
    }

    private void obey(Run run, @Nullable JobRow row) {
        if (row == null
                || row.status() != JobStatus.RUNNING
                || row.attempt() != run.attempt().attempt()) {
            run.interrupt(Interruption.SUPERSEDED);
        } else if (row.stopRequested()) {
            run.interrupt(Interruption.STOP);
        } else if (run.workersLane() == Lane.SMALL
                && run.elapsed().compareTo(LONGEST_SMALL_RUN) > 0
                && queue.hasWaiting(Lane.SMALL)) {
            run.interrupt(Interruption.OUTSTAYED);
        }
    }

    private void report(Run run, @Nullable JobRow row) {
        if (row != null && !run.progress().equals(row.progress())) {
            attempts.report(run.attempt(), run.progress());
        }
    }
}
