package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A measured link from a user to a station, with either `gainDb` or `rateBps`.")
public record Link(
        @Schema(description = "The station's id.") String baseStation,

        @Schema(description = "Channel gain in dB, usually negative.") @Nullable
        Double gainDb,

        @Schema(description = "Uplink rate, in bits a second.") @Nullable
        Double rateBps) {}
