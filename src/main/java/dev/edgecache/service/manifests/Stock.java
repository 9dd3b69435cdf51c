package dev.edgecache.service.manifests;

import dev.edgecache.planning.StationPlan;
import java.util.ArrayList;
import java.util.List;

/**
 * What a station is to hold, and how that came about.
 *
 * @param fetched those of {@code cached} that are new, or get a new image
 */
public record Stock(List<String> cached, List<String> fetched, boolean evicts) {
    public static Stock of(StationPlan plan) {
        List<String> fetched = new ArrayList<>(plan.add());
        if (plan.update() != null) {
            fetched.addAll(plan.update());
        }
        return new Stock(plan.cached(), fetched, !plan.evict().isEmpty());
    }

    boolean changes() {
        return evicts || !fetched.isEmpty();
    }
}
