package dev.edgecache.service.jobs;

import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.work.JobWatch;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.server.ClientConnection;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Lets a client wait for a plan's end without holding a thread. */
@Component
final class Waiting implements AutoCloseable {
    private final OwnJobs plans;
    private final JobWatch watch;
    private final WaitingRoom room;
    private final ExecutorService resultLoaders =
            Executors.newFixedThreadPool(2, new CustomizableThreadFactory("plan-answer-"));

    Waiting(OwnJobs plans, JobWatch watch, WaitingRoom room) {
        this.room = room;
        this.plans = plans;
        this.watch = watch;
    }

    /**
     * The plan once it has ended. When time runs out, the client hangs up or the replica shuts down, it is the plan as last
     * seen, which needs no database: a client whose plan is stored learns its id whatever happens next.
     */
    CompletableFuture<JobState> untilEnded(JobRow plan, Duration wait) {
        if (plan.status().hasEnded() || wait.isZero() || room.isFull()) {
            return CompletableFuture.completedFuture(state(plan));
        }
        Wait observer = new Wait(plan);
        watch.add(plan.id(), observer);
        return observer.over
                .completeOnTimeout(false, wait.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((ended, deleted) -> watch.remove(observer))
                .thenCompose(ended -> ended
                        ? CompletableFuture.supplyAsync(observer::ended, resultLoaders)
                        : CompletableFuture.completedFuture(new JobState(observer.unended, null)));
    }

    /** For a client that only asks. With no room it is told to come back, or it would ask again at once. */
    CompletableFuture<JobState> untilEndedOrRefused(JobRow plan, Duration wait) {
        return untilEnded(wait.isZero() ? plan : room.admit(plan), wait);
    }

    private JobState state(JobRow plan) {
        return new JobState(plan, plan.status() == JobStatus.SUCCEEDED ? plans.result(plan) : null);
    }

    @Override
    public void close() {
        resultLoaders.shutdownNow();
    }

    private final class Wait implements JobWatch.Observer {
        /** Holds whether the plan has ended. */
        final CompletableFuture<Boolean> over = new CompletableFuture<>();

        final ClientConnection client = ClientConnection.ofThisRequest();

        volatile JobRow unended;
        volatile JobRow latest;

        Wait(JobRow plan) {
            unended = plan;
            latest = plan;
        }

        JobState ended() {
            try {
                return state(latest);
            } catch (RefusalException refusal) {
                if (refusal.status() == HttpStatus.SERVICE_UNAVAILABLE) {
                    return new JobState(unended, null);
                }
                throw refusal;
            }
        }

        @Override
        public void saw(JobRow plan) {
            latest = plan;
            if (plan.status().hasEnded()) {
                over.complete(true);
            } else {
                unended = plan;
                if (client.hasHungUp(() -> !over.isDone())) {
                    over.complete(false);
                }
            }
        }

        @Override
        public void deleted() {
            over.completeExceptionally(OwnJobs.notFound(latest.id()));
        }

        @Override
        public void closing() {
            over.complete(false);
        }
    }
}
