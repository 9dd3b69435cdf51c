package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "A measured link from a user to a station. It has `gainDb` or `rateBps`, or `latencyMs`, or one of the first two and the last. With `latencyMs` alone, sending is free and takes no time.")
public record Link(
        @Schema(description = "The station's id.") String baseStation,

        @Schema(description = "Channel gain in dB, usually negative.") @Nullable
        Double gainDb,

        @Schema(description = "Uplink rate, in bits a second.") @Nullable
        Double rateBps,

        @Schema(description = "The round trip to the station, in milliseconds. By default 0.") @Nullable
        Double latencyMs) {}
