package dev.edgecache.service.networks.state;

import dev.edgecache.scenario.ServiceVersion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "One station's part of a revision.")
public record StationChange(
        @Schema(description = "The station's id.") String id,

        @Schema(description = "Ids of the services that it caches afterwards.")
        List<String> cached,

        @Schema(description = "Those that it gained.") List<String> add,
        @Schema(description = "Those that it lost.") List<String> evict,

        @Schema(description = "Those that it fetched again, in a new version.")
        List<String> update,

        @Schema(description = "By service id: the older version that a copy still has afterwards.") @Nullable
        Map<String, ServiceVersion> outdated) {

    public static StationChange none(CachedSets placement, String id) {
        return new StationChange(
                id,
                placement.at(id),
                List.of(),
                List.of(),
                List.of(),
                placement.outdated().get(id));
    }

    public boolean movesCopies() {
        return !(add.isEmpty() && evict.isEmpty() && update.isEmpty());
    }
}
