package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What a copy of a service was fetched as.")
public record ServiceVersion(
        @Schema(description = "The service's `image` at that time.") @Nullable
        String image,

        @Schema(description = "The service's `layers` at that time. They need not be in the scenario any more.")
        @Nullable
        List<String> layers) {}
