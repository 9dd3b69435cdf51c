package dev.edgecache.plans.work;

import dev.edgecache.plans.store.PlanRow;
import dev.edgecache.plans.store.PlanStore;
import dev.edgecache.plans.store.StoredJson;
import dev.edgecache.scenario.PlanRequest;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * Gives a worker its request. One that takes a plan at once, in the replica that accepted it, is spared from parsing it
 * again. The references are soft, so they need no share of the heap budget.
 */
@Component
final class Handover {
    private static final long KEPT_MS = 1000;

    private final Map<String, SoftReference<PlanRequest>> requests = new ConcurrentHashMap<>();
    private final PlanStore plans;

    Handover(PlanStore plans) {
        this.plans = plans;
    }

    void offer(String planId, PlanRequest request) {
        requests.put(planId, new SoftReference<>(request));
        CompletableFuture.delayedExecutor(KEPT_MS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> requests.remove(planId));
    }

    /** Empty if the plan has been deleted. */
    Optional<PlanRequest> take(PlanRow plan) {
        return Optional.ofNullable(requests.remove(plan.id()))
                .map(SoftReference::get)
                .or(() -> plans.request(plan).map(StoredJson::parseRequest));
    }
}
