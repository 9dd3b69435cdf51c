package dev.edgecache.model.routing;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What a placement costs and earns in one period, in cost units unless stated.")
public record Totals(
        @Schema(description = "`benefit` less `cost`.") double utility,

        @Schema(description = "What all tasks are worth, wherever they run.")
        double benefit,

        @Schema(description = "Transmission, edge, cloud, fetch, latency and hold cost together.")
        double cost,

        @Schema(description = "The energy that users spend on sending.")
        double transmissionCost,

        @Schema(description = "Computing at stations.") double edgeCost,
        @Schema(description = "Computing in the cloud.") double cloudCost,

        @Schema(description = "This period's share of `fetchOutlay`.")
        double fetchCost,

        @Schema(description = "Fetching every added service and layer once.")
        double fetchOutlay,

        @Schema(description = "The cost if every task ran in the cloud.")
        double allCloudCost,

        @Schema(description = "`allCloudCost` less `cost`.") double saving,

        @Schema(description = "Units of workload that run at stations.")
        double edgeWorkload,

        @Schema(description = "Units of workload that run in the cloud.")
        double cloudWorkload,

        @Schema(
                description =
                        "The cost of the tasks' latency, and of those that are late. Plans stored by version 0.1.0 lack this and the next three.")
        @Nullable
        Double latencyCost,

        @Schema(description = "The cost of keeping the cached copies.") @Nullable
        Double holdCost,

        @Schema(description = "Tasks that take longer than their service's `maxLatencyMs`. They run in the cloud.")
        @Nullable
        Double lateTasks,

        @Schema(
                description =
                        "The mean latency of a task, in milliseconds. Absent if some run in the cloud, and links state a latency but the cloud does not.")
        @Nullable
        Double meanLatencyMs) {}
