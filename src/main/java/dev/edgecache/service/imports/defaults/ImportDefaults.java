package dev.edgecache.service.imports.defaults;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.service.imports.files.Part;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "What the spreadsheets do not say. A blank cell or a missing column takes its value from here.")
public record ImportDefaults(
        @Default ColumnChoices columns,
        @Default FileChoices files,
        @Default StationDefaults baseStations,
        @Default UserDefaults users,
        @Default ServiceDefaults services,
        @Default DemandDefaults demand,
        @Default LinkDefaults links,

        @Schema(
                description =
                        "The services, if there is no `services` file. Beside one, an entry fills the blanks of the row with its id, or is added.")
        @Default
        List<CatalogueEntry> catalogue,

        Cloud cloud,
        @Default Radio radio,
        @Nullable Association association,
        @Default("NEAREST") Uncovered uncovered,

        @Schema(description = "Periods for which a fetched service is expected to stay.") @Nullable
        Double horizonPeriods,

        @Schema(description = "Rules on the number of copies, as in a scenario.") @Nullable
        List<ReplicaRule> replicas,

        @Schema(description = "The most that a plan may spend on fetching.") @Nullable
        Double maxFetchOutlay,

        @Schema(description = "`.` or `,`. It settles numbers such as `1,234` where the rest of the file does not.")
        @Nullable
        String decimalMark,

        @Schema(description = "The encoding of files that are not Unicode, such as `GBK`. By default `windows-1252`.")
        @Nullable
        String encoding,

        @Nullable MergeBy mergeBy) {

    /** What they add to the maps and lists of each of a part's rows. It is checked, and written out, for each. */
    public long entries(Part part) {
        return switch (part) {
            case BASE_STATIONS ->
                count(
                        baseStations.capacity(),
                        baseStations.feasibleSets(),
                        baseStations.cached(),
                        baseStations.pinned(),
                        baseStations.forbidden());
            case USERS -> count(users.taskProfiles());
            case SERVICES -> count(services.size(), services.layers());
            default -> 0;
        };
    }

    private static long count(@Nullable Object... values) {
        return Arrays.stream(values)
                .mapToLong(value -> value instanceof List<?> list
                        ? list.size() + count(list.toArray())
                        : value instanceof Map<?, ?> map ? map.size() : 0)
                .sum();
    }
}
