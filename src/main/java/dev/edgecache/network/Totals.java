package dev.edgecache.network;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "What a placement costs and earns in one period, in cost units unless stated.")
public record Totals(
        @Schema(description = "`benefit` less `cost`.") double utility,

        @Schema(description = "What all tasks are worth, wherever they run.")
        double benefit,

        @Schema(description = "Transmission, edge, cloud and fetch cost together.")
        double cost,

        @Schema(description = "The energy that users spend on sending.")
        double transmissionCost,

        @Schema(description = "Computing at stations.") double edgeCost,
        @Schema(description = "Computing in the cloud.") double cloudCost,

        @Schema(description = "This period's share of `fetchOutlay`.")
        double fetchCost,

        @Schema(description = "Fetching every added service once.")
        double fetchOutlay,

        @Schema(description = "The cost if every task ran in the cloud.")
        double allCloudCost,

        @Schema(description = "`allCloudCost` less `cost`.") double saving,

        @Schema(description = "Units of workload that run at stations.")
        double edgeWorkload,

        @Schema(description = "Units of workload that run in the cloud.")
        double cloudWorkload) {}
