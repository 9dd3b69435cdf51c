package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "One station's part of a plan.")
public record StationPlan(
        @Schema(description = "The station's id.") String id,
        @Schema(description = "Its owner.") String owner,

        @Schema(description = "Ids of the services that it caches, in catalogue order.")
        List<String> cached,

        @Schema(description = "Those that it must fetch.") List<String> add,

        @Schema(description = "Those that it caches today and must drop.")
        List<String> evict,

        @Schema(
                description =
                        "How much the cached services take of each resource in its `capacity`, each layer counted once.")
        Map<String, Double> used,

        @Schema(description = "Its home users' benefit less their costs and its fetches, in cost units.")
        double utility,

        @Schema(description = "Its utility if every station worked alone. Evaluations leave it out.") @Nullable
        Double baselineUtility,

        @Schema(description = "Units of workload that it runs.")
        double workload,

        @Schema(
                description =
                        "With `maxWorkload`: `workload` as a share of it. The station is full at 1, less its `headroom`.")
        @Nullable
        Double utilization,

        @Schema(description = "With `maxWorkload`: what one more unit of it would save, with the placement as it is.")
        @Nullable
        Double loadPrice,

        @Schema(description = "The outdated services that it keeps, and must fetch again. Absent if there are none.")
        @Nullable
        List<String> update,

        @Schema(
                description =
                        "The outdated services whose update must wait, for `maxFetchOutlay`, `maxAdds` or the end of maintenance. The old version serves. Absent if there are none.")
        @Nullable
        List<String> deferred) {}
