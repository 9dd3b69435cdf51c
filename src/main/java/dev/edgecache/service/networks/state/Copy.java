package dev.edgecache.service.networks.state;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "One service at one station.")
public record Copy(
        @Schema(description = "The station's id.") String baseStation,
        @Schema(description = "The service's id.") String service) {}
