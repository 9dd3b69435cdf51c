package dev.edgecache.plans.work;

import dev.edgecache.planning.Result;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.plans.store.Attempts;
import dev.edgecache.plans.store.Lane;
import dev.edgecache.plans.store.PlanRow;
import dev.edgecache.plans.store.PlanStore;
import dev.edgecache.plans.store.StoredJson;
import dev.edgecache.plans.work.Run.Interruption;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.web.HeapBudget;
import dev.edgecache.web.Problem;
import dev.edgecache.web.RefusalException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Takes one plan from the queue to its end. An exception in solving fails the plan for good. An {@link Error}, such as
 * running out of heap, may be another plan's doing, so it counts as a lost worker and the plan is tried again.
 */
@Component
final class PlanRunner {
    private static final Logger LOG = LoggerFactory.getLogger(PlanRunner.class);
    private static final int MOST_LOST_ATTEMPTS = 3;

    /** What becomes of the plan's task. It is dropped only when the plan is known to have ended. */
    enum Next {
        DROP,
        REQUEUE,
        REQUEUE_AS_ORDINARY
    }

    private final PlanStore plans;
    private final Attempts attempts;
    private final HeapBudget heap;
    private final Solver solver;
    private final Supervisor supervisor;
    private final PlanWatch watch;
    private final PlanMetrics metrics;

    PlanRunner(
            PlanStore plans,
            Attempts attempts,
            HeapBudget heap,
            Solver solver,
            Supervisor supervisor,
            PlanWatch watch,
            PlanMetrics metrics) {
        this.plans = plans;
        this.attempts = attempts;
        this.heap = heap;
        this.solver = solver;
        this.supervisor = supervisor;
        this.watch = watch;
        this.metrics = metrics;
    }

    Next run(String id, Lane workersLane) {
        if (supervisor.isShuttingDown()) {
            return Next.REQUEUE;
        }
        try {
            Optional<PlanRow> plan = unended(id);
            return plan.isEmpty() ? Next.DROP : reserveAndRun(plan.get(), workersLane);
        } catch (CancellationException shuttingDown) {
            return Next.REQUEUE;
        } finally {
            watch.refresh(id);
        }
    }

    private Next reserveAndRun(PlanRow plan, Lane workersLane) {
        HeapBudget.Reservation reservation;
        try {
            reservation = heap.forWorker(plan.heap().totalBytes(), supervisor::isShuttingDown);
        } catch (TooLargeException smallerHeapThanAtSubmission) {
            return begin(plan, workersLane)
                    .map(run -> fail(run, Solver.explain(smallerHeapThanAtSubmission)))
                    .orElse(Next.DROP);
        }
        try (reservation) {
            return begin(plan, workersLane).map(this::supervise).orElse(Next.DROP);
        }
    }

    /** The attempt is committed before the request is loaded, so that it counts even if loading kills the process. */
    private Optional<Run> begin(PlanRow plan, Lane workersLane) {
        long startedNanos = System.nanoTime();
        return attempts.begin(plan.id(), Run.FIRST_PROGRESS).map(attempt -> {
            if (attempt.lostAttempts() > plan.lostAttempts()) {
                LOG.warn("Taking over: the worker of attempt {} was lost", attempt.attempt() - 1);
                metrics.takenOver();
            }
            metrics.begun(attempt);
            watch.refresh(plan.id());
            return new Run(attempt, workersLane, startedNanos);
        });
    }

    private Next supervise(Run run) {
        if (run.attempt().lostAttempts() >= MOST_LOST_ATTEMPTS) {
            String reason = "The worker died each of the " + MOST_LOST_ATTEMPTS + " times that it took this plan. Most"
                    + " often it ran out of memory: give the service more, or send a smaller network.";
            return fail(run, Problem.of(HttpStatus.INTERNAL_SERVER_ERROR, "", reason));
        }
        supervisor.add(run);
        try {
            return solve(run);
        } finally {
            supervisor.remove(run);
        }
    }

    private Next solve(Run run) {
        Result result;
        StoredJson stored;
        try {
            Optional<Result> solved =
                    persistently(() -> solver.load(run.attempt())).map(request -> solver.solve(request, run));
            Interruption interruption = run.interruption();
            if (solved.isEmpty() || interruption == Interruption.SUPERSEDED) {
                return afterLosing(run);
            }
            result = solved.get();
            if (result.search().stoppedBy() == StoppedBy.STOPPED && interruption != Interruption.STOP) {
                return giveBack(run);
            }
            stored = StoredJson.of(result);
        } catch (CancellationException shuttingDown) {
            throw shuttingDown;
        } catch (RuntimeException e) {
            LOG.error("Solving failed", e);
            return fail(run, Solver.explain(e));
        }
        return succeed(run, result, stored);
    }

    private Next succeed(Run run, Result result, StoredJson stored) {
        if (!persistently(() -> attempts.succeed(run.attempt(), stored))) {
            return afterLosing(run);
        }
        metrics.succeeded(run, result);
        LOG.info(
                "Succeeded in {} ms ({})",
                run.elapsed().toMillis(),
                result.search().stoppedBy());
        return Next.DROP;
    }

    private Next fail(Run run, Problem reason) {
        if (!persistently(() -> attempts.fail(run.attempt(), reason))) {
            return afterLosing(run);
        }
        metrics.failed(run);
        LOG.warn("Failed: {}", reason.detail());
        return Next.DROP;
    }

    private Next giveBack(Run run) {
        persistently(() -> attempts.giveBack(run.attempt()));
        LOG.info("Back in the queue ({})", run.interruption());
        return run.interruption() == Interruption.OUTSTAYED ? Next.REQUEUE_AS_ORDINARY : Next.REQUEUE;
    }

    /** Whoever has the plan now may be a worker that was given up for dead, and then our task is the only one left. */
    private Next afterLosing(Run run) {
        LOG.info("Leaving it: it was deleted, or another worker has it");
        return unended(run.attempt().id()).isPresent() ? Next.REQUEUE : Next.DROP;
    }

    private Optional<PlanRow> unended(String id) {
        return plans.findOfAnyCaller(id).filter(plan -> !plan.status().hasEnded());
    }

    /** Repeats a call to the store until the database is back, or this replica shuts down. */
    private <T> T persistently(Supplier<T> call) {
        while (true) {
            try {
                return call.get();
            } catch (RefusalException databaseIsAway) {
                if (supervisor.isShuttingDown()) {
                    throw new CancellationException("Shutting down with no database");
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500));
            }
        }
    }
}
