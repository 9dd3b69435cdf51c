package dev.edgecache.service.imports.defaults;

import dev.edgecache.scenario.Default;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.web.TextOrFalse;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;

@Schema(
        description =
                "For each file, by field, the header or number of its column, or `false` to read no column for that field.")
public record ColumnChoices(
        @Schema(description = "Such as `{\"tasks\": \"num_users\", \"rangeM\": false}`.") @Default
        Map<String, TextOrFalse> baseStations,

        @Schema(description = "Such as `{\"home\": \"cell\"}`.") @Default
        Map<String, TextOrFalse> users,

        @Schema(description = "Such as `{\"size.storageGb\": \"GB\"}`.") @Default
        Map<String, TextOrFalse> services,

        @Schema(description = "Such as `{\"baseStation\": \"site_id\"}`.") @Default
        Map<String, TextOrFalse> demand,

        @Schema(description = "Such as `{\"latencyMs\": \"p50\"}`.") @Default
        Map<String, TextOrFalse> links,

        @Schema(description = "Such as `{\"size.diskGb\": \"bytes\"}`.") @Default
        Map<String, TextOrFalse> layers) {

    public Map<String, TextOrFalse> of(Part part) {
        return switch (part) {
            case BASE_STATIONS -> baseStations;
            case USERS -> users;
            case SERVICES -> services;
            case DEMAND -> demand;
            case LINKS -> links;
            case LAYERS -> layers;
            case HISTORY -> Map.of();
        };
    }
}
