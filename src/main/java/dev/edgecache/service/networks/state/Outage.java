package dev.edgecache.service.networks.state;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Why a station is out of service.")
public record Outage(
        @Schema(description = "The station's id.") String baseStation,
        Source cause,

        @Schema(description = "What the caller said, or what was wrong with its node.") @Nullable
        String reason,

        @Schema(description = "When the service learnt of it.", format = "date-time")
        String since) {

    @Schema(
            name = "OutageCause",
            enumAsRef = true,
            description =
                    "`DRAINED`: a caller set `available` to false. `OBSERVED`: its node was seen not ready or cordoned.")
    public enum Source {
        DRAINED,
        OBSERVED
    }
}
