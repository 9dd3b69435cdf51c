package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "An application that a station must cache before it can run its tasks.")
public record Service(
        @Schema(description = "Unique among the services.") String id,

        @Schema(
                description =
                        "What it takes of each resource, in the unit of the stations' `capacity`. A resource left out is 0, but `slots` is 1.")
        @Default
        Map<String, Double> size,

        @Schema(description = "Bits that a user sends for one task.") @Default("0")
        double inputBits,

        @Schema(description = "Units of computing in one task.") @Default("1")
        double workload,

        @Schema(description = "What one task is worth to its user's home station, in cost units.") @Default("0")
        double benefit,

        @Schema(description = "Cost of bringing it to a station that does not have it yet.", defaultValue = "0")
        @Nullable
        Double fetchCost,

        @Schema(description = "A retired service is evicted everywhere, even where it is pinned.") @Default("false")
        boolean retired,

        @Schema(description = "Its container image, for manifests.") @Nullable
        String image,

        @Schema(description = "Cost of one millisecond of one task's latency. By default 0.") @Nullable
        Double latencyCost,

        @Schema(
                description =
                        "A station that would be slower than this, in milliseconds, may not run it. The cloud always may, and its tasks are then late.")
        @Nullable
        Double maxLatencyMs,

        @Schema(
                description =
                        "Cost of each late task. It must be stated, if only as 0, where the cloud would miss `maxLatencyMs`.")
        @Nullable
        Double lateCost,

        @Schema(description = "What one copy costs in each period, at a station that is available. By default 0.")
        @Nullable
        Double holdCost,

        @Schema(
                description =
                        "Ids of its layers, of the scenario's `layers`. They add to its own `size` and `fetchCost`.")
        @Nullable
        List<String> layers) {

    /** The resource of which a service takes 1 unless it says otherwise. */
    public static final String SLOTS = "slots";

    /** With every other field at its default. */
    public static Service of(String id, Map<String, Double> size) {
        return new Service(id, size, 0, 1, 0, null, false, null, null, null, null, null, null);
    }

    public Service withFetchCost(@Nullable Double cost) {
        return new Service(
                id,
                size,
                inputBits,
                workload,
                benefit,
                cost,
                retired,
                image,
                latencyCost,
                maxLatencyMs,
                lateCost,
                holdCost,
                layers);
    }

    public double fetchCostOrZero() {
        return fetchCost == null ? 0 : fetchCost;
    }

    public List<String> layersOrEmpty() {
        return layers == null ? List.of() : layers;
    }

    /** Without its layers. */
    public double sizeOf(String resource) {
        return size.getOrDefault(resource, resource.equals(SLOTS) ? 1.0 : 0.0);
    }
}
