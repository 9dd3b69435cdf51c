package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Either `x` and `y`, or `lat` and `lon`. One scenario uses one kind.")
public record Position(
        @Schema(description = "Metres east.") @Nullable Double x,
        @Schema(description = "Metres north.") @Nullable Double y,

        @Schema(description = "Degrees north, from -90 to 90.") @Nullable
        Double lat,

        @Schema(description = "Degrees east, from -180 to 180.") @Nullable
        Double lon) {

    public static Position metres(double x, double y) {
        return new Position(x, y, null, null);
    }

    public static Position degrees(double lat, double lon) {
        return new Position(null, null, lat, lon);
    }
}
