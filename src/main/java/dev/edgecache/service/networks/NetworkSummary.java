package dev.edgecache.service.networks;

import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.networks.store.NetworkRow;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A stored network, without its scenario.")
record NetworkSummary(
        @Schema(description = "Names it in routes.") String name,
        Strategy strategy,

        @Schema(description = "The length of a period, in seconds.")
        long periodSeconds,

        @Schema(description = "Number of stations.") int baseStations,
        @Schema(description = "Number of users.") int users,
        @Schema(description = "Number of services.") int services,

        @Schema(description = "When it was last put, or a plan last became current.")
        Instant updatedAt,

        @Schema(description = "The id of the plan that is current.") @Nullable
        String currentPlan,

        @Nullable HistorySpan history,

        @Schema(description = "In the answer to `PUT`: what may not be meant in the request.") @Nullable
        List<Warning> warnings) {

    static NetworkSummary of(NetworkRow row, @Nullable List<Warning> warnings) {
        return new NetworkSummary(
                row.name(),
                row.strategy(),
                row.periodSeconds(),
                row.baseStations(),
                row.users(),
                row.services(),
                row.updatedAt(),
                row.currentPlan(),
                HistorySpan.of(row),
                warnings);
    }
}
