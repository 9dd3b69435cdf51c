package dev.edgecache.service.imports.defaults;

import dev.edgecache.scenario.Default;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A service as in a request, and its `weight`.")
public record CatalogueEntry(
        @Schema(description = "Unique among the services.") String id,

        @Schema(description = "What it takes of each resource.") @Default
        Map<String, Double> size,

        @Schema(description = "Bits that a user sends for one task.") @Nullable
        Double inputBits,

        @Schema(description = "Units of computing in one task.") @Nullable
        Double workload,

        @Schema(description = "What one task is worth, in cost units.") @Nullable
        Double benefit,

        @Schema(description = "Cost of bringing it to a station.") @Nullable
        Double fetchCost,

        @Schema(description = "A retired service is evicted everywhere.") @Nullable
        Boolean retired,

        @Schema(description = "Its container image.") @Nullable
        String image,

        @Schema(description = "Cost of one millisecond of one task.") @Nullable
        Double latencyCost,

        @Schema(description = "A station that is slower than this, in milliseconds, may not run it.") @Nullable
        Double maxLatencyMs,

        @Schema(description = "Cost of each task that takes longer than `maxLatencyMs`.") @Nullable
        Double lateCost,

        @Schema(description = "Cost of one copy in each period.") @Nullable
        Double holdCost,

        @Schema(description = "Ids of its layers, beside those that the file `layers` gives it.") @Nullable
        List<String> layers,

        @Schema(description = "Its share of a `tasks` total, against the other services' weights.") @Nullable
        Double weight) {}
