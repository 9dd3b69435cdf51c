package dev.edgecache.model.survey;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "The size of a network.")
public record Summary(
        @Schema(description = "Number of stations.") int baseStations,
        @Schema(description = "Number of owners.") int owners,
        @Schema(description = "Number of users.") int users,
        @Schema(description = "Number of services.") int services,

        @Schema(description = "Number of (user, service) pairs with tasks.")
        long demands,

        @Schema(description = "Number of (demand, station in reach) pairs. Time and memory grow with it.")
        long pairs) {}
