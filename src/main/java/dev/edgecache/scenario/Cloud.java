package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "Where tasks run that no station takes. It holds every service.")
public record Cloud(
        @Schema(description = "Cost of one unit of workload in the cloud.")
        double unitCost) {}
