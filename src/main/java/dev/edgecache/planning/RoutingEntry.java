package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "Where a traffic layer should send one user's tasks for one service.")
public record RoutingEntry(
        @Schema(description = "The user's id.") String user,
        @Schema(description = "The service's id.") String service,

        @Schema(description = "Where the tasks go. The weights sum to 1.")
        List<Target> targets,

        @Schema(
                description =
                        "Ids of other stations that cache the service, may run these tasks and have room. The share of a target that fails goes to the first, which has room for it if only that station has failed. The cloud comes after them.")
        List<String> fallbacks) {

    @Schema(name = "RoutingTarget", description = "A share of the tasks, and who runs it.")
    public record Target(
            @Schema(description = "The station's id. Absent for the cloud.") @Nullable
            String baseStation,

            @Schema(description = "The share, above 0 and at most 1.")
            double weight) {}
}
