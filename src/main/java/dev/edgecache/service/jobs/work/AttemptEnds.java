package dev.edgecache.service.jobs.work;

import dev.edgecache.planning.Result;
import dev.edgecache.service.jobs.store.Attempts;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Run.Interruption;
import dev.edgecache.service.web.ProblemDocument;
import dev.edgecache.service.web.RefusalException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The ways in which an attempt ends. Each outlasts a database that is away, so that no finished work is lost. */
@Component
final class AttemptEnds {
    private static final Logger LOG = LoggerFactory.getLogger(AttemptEnds.class);
    private static final Duration RETRY = Duration.ofMillis(500);

    private final JobStore plans;
    private final Attempts attempts;
    private final Supervisor supervisor;
    private final JobMetrics metrics;

    AttemptEnds(JobStore plans, Attempts attempts, Supervisor supervisor, JobMetrics metrics) {
        this.plans = plans;
        this.attempts = attempts;
        this.supervisor = supervisor;
        this.metrics = metrics;
    }

    /** {@code plan} is null if the job is no plan. */
    Next succeed(Run run, @Nullable Result plan, Supplier<StoredJson> commit) {
        if (!persistently(() -> attempts.succeed(run.attempt(), commit))) {
            return leave(run);
        }
        if (plan != null) {
            metrics.succeeded(run, plan);
        }
        LOG.info(
                "Succeeded in {} ms ({})",
                run.elapsed().toMillis(),
                plan == null ? run.attempt().origin().kind() : plan.search().stoppedBy());
        return Next.DROP;
    }

    Next fail(Run run, ProblemDocument reason) {
        if (!persistently(() -> attempts.fail(run.attempt(), reason))) {
            return leave(run);
        }
        metrics.failed(run);
        LOG.warn("Failed: {}", reason.detail());
        return Next.DROP;
    }

    Next giveBack(Run run) {
        if (!persistently(() -> attempts.giveBack(run.attempt()))) {
            return leave(run);
        }
        LOG.info("Back in the queue ({})", run.interruption());
        return run.interruption() == Interruption.OUTSTAYED ? Next.REQUEUE_AS_ORDINARY : Next.REQUEUE;
    }

    /** Whoever has the plan now may be a worker that was given up for dead, and then our task is the only one left. */
    Next leave(Run run) {
        LOG.info("Leaving it: it was deleted, or another worker has it");
        return persistently(() -> plans.findUnended(run.attempt().id())).isPresent() ? Next.REQUEUE : Next.DROP;
    }

    /** Repeats a call to the store until the database is back, or this replica shuts down. */
    <T> T persistently(Supplier<T> call) {
        while (true) {
            try {
                return call.get();
            } catch (RefusalException databaseIsAway) {
                if (supervisor.isShuttingDown()) {
                    throw new CancellationException("Shutting down with no database");
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }
}
