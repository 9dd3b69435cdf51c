package dev.edgecache.service.jobs.work;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.jobs.store.Attempts;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.Lane;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;

/** Takes one plan from the queue, and begins an attempt at it if there is room. */
@Component
final class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    private final JobStore plans;
    private final Attempts attempts;
    private final Resources resources;
    private final AttemptLeader solver;
    private final JobWatch watch;
    private final JobMetrics metrics;

    JobRunner(
            JobStore plans,
            Attempts attempts,
            Resources resources,
            AttemptLeader solver,
            JobWatch watch,
            JobMetrics metrics) {
        this.plans = plans;
        this.attempts = attempts;
        this.resources = resources;
        this.solver = solver;
        this.watch = watch;
        this.metrics = metrics;
    }

    Next run(String id, Lane workersLane) {
        if (solver.isShuttingDown()) {
            return Next.REQUEUE;
        }
        try {
            return plans.findUnended(id).map(plan -> run(plan, workersLane)).orElse(Next.DROP);
        } catch (CancellationException shuttingDown) {
            return Next.REQUEUE;
        } finally {
            watch.refresh(id);
        }
    }

    /** At once, so that the plan does not pass for running, and can be cancelled, while it waits for a free worker. */
    void requeueLost(String id, long taskVersion) {
        if (attempts.markLost(id, taskVersion)) {
            try (var unused = MDC.putCloseable(Workers.PLAN_ID, id)) {
                takenOver();
            }
            watch.refresh(id);
        }
    }

    private void takenOver() {
        LOG.warn("Taking over: its worker was lost");
        metrics.takenOver();
    }

    private Next run(JobRow plan, Lane workersLane) {
        Optional<Resources.Lease> lease;
        try {
            lease = resources.tryLease(plan);
        } catch (TooLargeException heapHasShrunk) {
            return begin(plan, workersLane)
                    .map(run -> solver.fail(run, heapHasShrunk))
                    .orElse(Next.DROP);
        }
        if (lease.isEmpty()) {
            return Next.REQUEUE;
        }
        try (var unused = lease.get()) {
            return begin(plan, workersLane).map(solver::solve).orElse(Next.DROP);
        }
    }

    /** The attempt is committed before the request is loaded, so that it counts even if loading kills the process. */
    private Optional<Run> begin(JobRow plan, Lane workersLane) {
        long startedNanos = System.nanoTime();
        return attempts.begin(plan.id(), Run.FIRST_PROGRESS).map(attempt -> {
            if (attempt.lostAttempts() > plan.lostAttempts()) {
                takenOver();
            }
            metrics.begun(attempt);
            watch.refresh(plan.id());
            return new Run(attempt, workersLane, startedNanos);
        });
    }
}
