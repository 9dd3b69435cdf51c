package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Where tasks run that no station takes. It holds every service.")
public record Cloud(
        @Schema(description = "Cost of one unit of workload in the cloud.")
        double unitCost,

        @Schema(
                description =
                        "The round trip from any home station on to the cloud, in milliseconds. By default 0. It must be stated where links have latencies and a service has `maxLatencyMs`.")
        @Nullable
        Double latencyMs) {}
