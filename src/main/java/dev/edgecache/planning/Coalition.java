package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(description = "Owners whose stations serve each other's users.")
public record Coalition(
        @Schema(description = "Unique within the plan.") String id,
        @Schema(description = "Its owners.") List<String> members,
        @Schema(description = "Ids of their stations.") List<String> baseStations,

        @Schema(description = "The members' total utility, in cost units.")
        double value) {}
