package dev.edgecache.service.imports.defaults;

import dev.edgecache.scenario.Default;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(description = "A service's fields, where neither its row nor its entry in `catalogue` gives them.")
public record ServiceDefaults(
        @Schema(description = "What it takes of each resource.") @Default
        Map<String, Double> size,

        @Schema(description = "Bits that a user sends for one task.") @Default("0")
        double inputBits,

        @Schema(description = "Units of computing in one task.") @Default("1")
        double workload,

        @Schema(description = "What one task is worth, in cost units.") @Default("0")
        double benefit,

        @Schema(description = "Cost of bringing it to a station.") @Nullable
        Double fetchCost,

        @Schema(description = "A retired service is evicted everywhere.") @Default("false")
        boolean retired,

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

        @Schema(description = "Its share of a `tasks` total, against the other services' weights.") @Default("1")
        double weight) {

    /** These defaults, but for what the entry gives. */
    public ServiceDefaults under(CatalogueEntry entry) {
        Map<String, Double> sizes = new LinkedHashMap<>(size);
        sizes.putAll(entry.size());
        return new ServiceDefaults(
                sizes,
                Objects.requireNonNullElse(entry.inputBits(), inputBits),
                Objects.requireNonNullElse(entry.workload(), workload),
                Objects.requireNonNullElse(entry.benefit(), benefit),
                entry.fetchCost() != null ? entry.fetchCost() : fetchCost,
                Objects.requireNonNullElse(entry.retired(), retired),
                entry.image() != null ? entry.image() : image,
                entry.latencyCost() != null ? entry.latencyCost() : latencyCost,
                entry.maxLatencyMs() != null ? entry.maxLatencyMs() : maxLatencyMs,
                entry.lateCost() != null ? entry.lateCost() : lateCost,
                entry.holdCost() != null ? entry.holdCost() : holdCost,
                entry.layers() != null ? entry.layers() : layers,
                Objects.requireNonNullElse(entry.weight(), weight));
    }
}
