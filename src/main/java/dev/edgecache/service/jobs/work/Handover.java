package dev.edgecache.service.jobs.work;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Gives a worker its request. One that takes a plan at once, in the replica that accepted it, is spared from parsing it
 * again. The references are soft, so they need no share of the heap budget.
 */
@Component
final class Handover {
    private static final long KEPT_MS = 1000;

    private final Map<String, SoftReference<PlanRequest>> requests = new ConcurrentHashMap<>();
    private final JobStore plans;

    Handover(JobStore plans) {
        this.plans = plans;
    }

    void offer(String planId, PlanRequest request) {
        requests.put(planId, new SoftReference<>(request));
        CompletableFuture.delayedExecutor(KEPT_MS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> requests.remove(planId));
    }

    record Input(PlanRequest request, @Nullable StoredJson terms) {}

    /** Empty if the job has been deleted. */
    Optional<Input> take(JobRow job) {
        StoredJson terms =
                job.origin().kind() == JobKind.PLAN ? null : plans.terms(job).orElse(null);
        if (terms == null && job.origin().kind().hasTerms()) {
            return Optional.empty();
        }
        return Optional.ofNullable(requests.remove(job.id()))
                .map(SoftReference::get)
                .or(() -> plans.request(job).map(StoredJson::parseRequest))
                .map(request -> new Input(request, terms));
    }
}
