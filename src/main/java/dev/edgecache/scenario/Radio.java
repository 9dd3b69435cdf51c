package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "The uplink, from which rates and the cost of sending follow.")
public record Radio(
        @Schema(description = "Bandwidth of each user, in hertz.") @Default("20000000")
        double bandwidthHz,

        @Schema(description = "Noise power, in dBm.") @Default("-101")
        double noiseDbm,

        @Schema(description = "Carrier frequency, in gigahertz.") @Default("1")
        double carrierGhz,

        @Schema(description = "How fast the signal fades with distance: 2 in free space, 3 to 4 in a city.")
        @Default("2")
        double pathLossExponent,

        @Schema(description = "How far a station reaches, in metres, unless it states its own range.") @Default("150")
        double rangeM,

        @Schema(description = "Cost of one joule that a user spends on sending.") @Default("1")
        double energyCost) {

    public static final Radio DEFAULT = new Radio(20e6, -101, 1, 2, 150, 1);
}
