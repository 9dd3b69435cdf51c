package dev.edgecache.service.jobs.store;

import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.web.auth.Caller;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An accepted request, ready to store.
 *
 * @param request as it will be solved, with any carry-over applied
 * @param warnings those that solving will not find again
 */
public record NewJob(
        Caller caller,
        @Nullable Idempotency idempotency,
        @Nullable String name,
        Strategy strategy,
        @Nullable String previousPlan,
        StoredJson request,
        List<Warning> warnings,
        HeapNeed heap,
        Lane lane) {

    /** A caller's key, and the digest of the request that came with it. */
    public record Idempotency(String key, String requestDigest) {}
}
