package dev.edgecache.plans.work;

import dev.edgecache.scenario.PlanRequest;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * Spares a worker that takes a plan at once, in the replica that accepted it, from parsing the request again. The
 * references are soft, so they need no share of the heap budget.
 */
@Component
final class Handover {
    private static final long KEPT_MS = 1000;

    private final Map<String, SoftReference<PlanRequest>> requests = new ConcurrentHashMap<>();

    void offer(String planId, PlanRequest request) {
        requests.put(planId, new SoftReference<>(request));
        CompletableFuture.delayedExecutor(KEPT_MS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> requests.remove(planId));
    }

    Optional<PlanRequest> take(String planId) {
        return Optional.ofNullable(requests.remove(planId)).map(SoftReference::get);
    }
}
