package dev.edgecache.service.imports.defaults;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The fields of a row of `demand`, where it does not give them.")
public record DemandDefaults(
        @Schema(description = "Tasks in one period.") @Nullable
        Double tasks) {}
