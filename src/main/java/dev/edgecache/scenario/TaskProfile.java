package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One user's task for a service. A field left out is the service's.")
public record TaskProfile(
        @Schema(description = "Bits sent for one task.") @Nullable
        Double inputBits,

        @Schema(description = "Units of computing in one task.") @Nullable
        Double workload,

        @Schema(description = "What one task is worth, in cost units.") @Nullable
        Double benefit) {}
