package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "A station to which a plan's weights sent more than its limit, on the demand that came.")
public record Overload(
        @Schema(description = "The station's id.") String baseStation,

        @Schema(description = "Units of workload that the weights sent it.")
        double workload,

        @Schema(description = "Its limit.") double maxWorkload) {}
