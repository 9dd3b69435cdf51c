package dev.edgecache.service.jobs;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.jobs.store.JobQueue;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.JobMetrics;
import dev.edgecache.service.jobs.work.JobWatch;
import dev.edgecache.service.jobs.work.Workers;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** What a caller may do with one of its plans. Another caller's plan gets the same 404 as one that does not exist. */
@Component
public final class OwnJobs {
    private final JobStore plans;
    private final JobQueue queue;
    private final Workers workers;
    private final JobWatch watch;
    private final JobMetrics metrics;

    OwnJobs(JobStore plans, JobQueue queue, Workers workers, JobWatch watch, JobMetrics metrics) {
        this.plans = plans;
        this.queue = queue;
        this.workers = workers;
        this.watch = watch;
        this.metrics = metrics;
    }

    public JobRow find(Caller caller, String id) {
        return plans.find(caller, id).orElseThrow(() -> notFound(id));
    }

    public JobRow findSucceeded(Caller caller, String id) {
        JobRow plan = find(caller, id);
        if (plan.status() != JobStatus.SUCCEEDED) {
            String remedy = plan.status().hasEnded()
                    ? "Read its error, if it has one, before you post its request again."
                    : "Wait for its end, with Prefer: wait=N on /v1/plans/" + id + ".";
            throw new RefusalException(
                    HttpStatus.CONFLICT, "", "The plan is " + plan.status() + ", so it has no result. " + remedy);
        }
        return plan;
    }

    public StoredJson request(JobRow plan) {
        return plans.request(plan).orElseThrow(() -> notFound(plan.id()));
    }

    public StoredJson result(JobRow succeeded) {
        return plans.result(succeeded).orElseThrow(() -> notFound(succeeded.id()));
    }

    public JobRow stop(JobRow plan) {
        String id = plan.id();
        JobQueue.Stopped stopped = queue.stopAndRead(plan);
        if (stopped.cancelled()) {
            metrics.cancelled(plan);
        }
        workers.stopped(id);
        watch.refresh(id);
        return stopped.plan().orElseThrow(() -> notFound(id));
    }

    public void delete(JobRow plan) {
        queue.delete(plan);
        deleted(plan);
    }

    /** Call after the commit, to stop its worker and tell those who wait for it. */
    public void deleted(JobRow plan) {
        workers.deleted(plan.id());
        watch.refresh(plan.id());
    }

    static RefusalException notFound(String id) {
        return new RefusalException(
                HttpStatus.NOT_FOUND,
                "",
                "You have no plan " + quote(id) + ". It may have expired or been deleted; /v1/plans lists those kept.");
    }
}
