package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "How many available stations cache a service. It needs `min`, `max` or both.")
public record ReplicaRule(
        @Schema(description = "The service's id. The rules of a retired service are ignored.")
        String service,

        @Schema(description = "The fewest copies.") @Nullable
        Integer min,

        @Schema(description = "The most copies.") @Nullable Integer max,

        @Schema(description = "Ids of the stations whose copies count. By default all.") @Nullable
        List<String> baseStations,

        @Nullable Per per,
        @Nullable Loss survives,

        @Schema(
                description =
                        "If `min` cannot be met, the plan comes as near as it can and lists a `shortfall`. A stored network always plans so.")
        @Nullable
        Boolean bestEffort) {

    @Schema(
            enumAsRef = true,
            description =
                    "Where a rule holds. `ZONE`: in each zone. `USER`: for each user with demand for the service, among the stations that may run it for that user in time.")
    public enum Per {
        ZONE,
        USER
    }

    @Schema(enumAsRef = true, description = "`min` still holds when any one `ZONE`, or any one `STATION`, is lost.")
    public enum Loss {
        ZONE,
        STATION
    }

    public boolean bestEffortOrFalse() {
        return bestEffort != null && bestEffort;
    }

    public ReplicaRule asBestEffort() {
        return new ReplicaRule(service, min, max, baseStations, per, survives, true);
    }
}
