package dev.edgecache.service.imports.entities;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Position;
import dev.edgecache.service.imports.defaults.MergeBy;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges the rows of one site, as of its sectors or bands. The first row gives the station, and all rows its tasks. */
final class SectorMerge {

    private record Site(int index, List<@Nullable String> cells) {}

    private final MergeBy by;
    private final Sheet sheet;
    private final List<String> compared;
    private final Map<List<Object>, Site> sites = new HashMap<>();

    SectorMerge(MergeBy by, Sheet sheet) {
        this.by = by;
        this.sheet = sheet;
        this.compared = sheet.columns().keySet().stream()
                .filter(field -> !field.matches("(?s)id|tasks|demand\\..*"))
                .filter(field -> by == MergeBy.ID || !Part.component(field).equals("position"))
                .toList();
    }

    /** The index of the earlier station that this row belongs to, or -1 if it is a new one. */
    int find(BaseStation station, Row row) {
        Position position = station.position();
        if (by == MergeBy.POSITION && position == null) {
            return -1;
        }
        List<@Nullable String> cells =
                compared.stream().<@Nullable String>map(row::text).toList();
        Site site = sites.putIfAbsent(
                by == MergeBy.ID
                        ? List.of(station.id())
                        : List.of(requireNonNull(position), requireNonNullElse(station.owner(), "")),
                new Site(row.index(), cells));
        if (site != null && !site.cells.equals(cells)) {
            row.warn(
                    "MERGED_ROWS_DIFFER",
                    "",
                    "the row was merged into line "
                            + sheet.place(site.index, "").line()
                            + ", but differs from it in more than its tasks. The values of that first row were kept.");
        }
        return site == null ? -1 : site.index;
    }
}
