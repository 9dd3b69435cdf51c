package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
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

        @Schema(description = "Cost of bringing it to a station that does not have it yet.") @Default("0")
        double fetchCost,

        @Schema(description = "A retired service is evicted everywhere, even where it is pinned.") @Default("false")
        boolean retired,

        @Schema(description = "Its container image, for manifests.") @Nullable
        String image) {

    /** The resource of which a service takes 1 unless it says otherwise. */
    public static final String SLOTS = "slots";

    public double sizeOf(String resource) {
        return size.getOrDefault(resource, resource.equals(SLOTS) ? 1.0 : 0.0);
    }
}
