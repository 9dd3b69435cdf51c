package dev.edgecache.model;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A replica rule whose `min` the plan could not meet.")
public record Shortfall(
        @Schema(description = "The rule's index in `replicas`, from 0.")
        int rule,

        @Schema(description = "The service's id.") String service,

        @Schema(
                description =
                        "The copies that are lacking. With `per`, summed over the zones, or over the distinct sets of stations that users reach.")
        int missing,

        @Schema(description = "The first place where they are lacking, in words.") @Nullable
        String message) {}
