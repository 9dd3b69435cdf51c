package dev.edgecache.service.networks;

import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.networks.store.Approval;
import dev.edgecache.service.networks.store.Health;
import dev.edgecache.service.networks.store.NetworkRow;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

@Schema(description = "A stored network, without its scenario.")
record NetworkSummary(
        @Schema(description = "Names it in routes.") String name,
        Strategy strategy,

        @Schema(description = "The length of a period, in seconds.")
        long periodSeconds,

        @Schema(description = "Number of stations.") int baseStations,
        @Schema(description = "Number of users.") int users,
        @Schema(description = "Number of services.") int services,

        @Schema(description = "When it was last put or changed, or a plan last became current.")
        Instant updatedAt,

        @Schema(description = "The id of the plan that is current.") @Nullable
        String currentPlan,

        @Schema(description = "The id of the latest plan that waits for an approval.") @Nullable
        String heldPlan,

        Approval approval,

        @Schema(description = "While it is true, every plan is held.")
        boolean paused,

        @Schema(description = "The number of the latest revision.") @Nullable
        Integer revision,

        @Nullable HistorySpan history,
        Health health,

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
                row.heldPlan(),
                row.approval(),
                row.paused(),
                row.revision(),
                HistorySpan.of(row),
                row.health(),
                warnings);
    }

    static ResponseEntity<NetworkSummary> answer(NetworkRow row) {
        return ResponseEntity.ok().eTag(row.etag()).body(of(row, null));
    }
}
