package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.cells.Measure;
import dev.edgecache.service.imports.cells.Numeral;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.sheets.Corner;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.support.Wording;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a matrix of latencies. A provider's has many regions that are no stations, and those are left out. */
final class LatencyMatrix {
    private static final int MOST_LISTED = 1000;

    private final Sheet sheet;
    private final LinkRows links;
    private final Corner corner;
    private final Set<String> inRows = new HashSet<>();
    private final Map<String, Place> otherRows = new LinkedHashMap<>();

    LatencyMatrix(Sheet sheet, LinkRows links) {
        this.sheet = sheet;
        this.links = links;
        this.corner = sheet.corner();
    }

    void read() {

        if (corner.otherMeasure() != null) {
            throw sheet.fatal(
                    "user",
                    "the matrix is of " + quote(corner.otherMeasure())
                            + ", which is no time. A matrix must hold latencies, such as RTT (ms). For distances, give the stations' positions instead.");
        }
        sheet.forEachRow(this::read);
        links.dropHalfOfZeros();

        Set<String> inColumns = sheet.columns().keySet().stream()
                .filter(field -> !field.equals("user"))
                .map(sheet::key)
                .collect(Collectors.toSet());
        Map<String, Place> otherColumns = new LinkedHashMap<>();
        Set<Integer> read = Set.copyOf(sheet.columns().values());
        List<String> headers = sheet.headers();
        for (int column = 0; column < headers.size() && otherColumns.size() < MOST_LISTED; column++) {
            String name = headers.get(column);
            if (!read.contains(column)
                    && !sheet.isChosen("latencyMs." + name)
                    && sheet.firstCells(column).stream().anyMatch(LatencyMatrix::isLatency)) {
                otherColumns.put(name, sheet.place(-1, "").under(name));
            }
        }
        refuseSlips(otherColumns, inColumns);
        refuseSlips(otherRows, inRows);
        refuseUnpaired(otherRows, otherColumns, inRows.containsAll(inColumns));
        refuseUnpaired(
                otherColumns, otherRows, inColumns.containsAll(inRows) || inColumns.containsAll(links.stationIds()));
        otherColumns.putAll(otherRows);
        if (!otherColumns.isEmpty()) {
            sheet.warn(
                    "REGIONS_LEFT_OUT",
                    "no station or user is called " + quote(otherColumns.keySet())
                            + ", so those rows and columns were left out.");
        }
    }

    private void read(Row row) {
        String label = row.text("user");
        String id = label == null || links.isEnd(label) ? label : sheet.idIn(label);
        if (id != null) {
            inRows.add(id);
            row.amounts("latencyMs")
                    .forEach((column, latency) -> links.addLatency(
                            row,
                            "latencyMs." + column,
                            corner.rowsAreEnds() ? column : id,
                            corner.rowsAreEnds() ? id : column,
                            latency));
        } else if (sheet.columns().keySet().stream()
                .filter(field -> !field.equals("user"))
                .map(row::text)
                .noneMatch(LatencyMatrix::isLatency)) {
            // The second line of the header.
            return;
        } else if (label == null) {
            row.refuse("user", "the cell is blank. Say whose latencies the row has, or remove it.");
        } else if (otherRows.size() < MOST_LISTED) {
            otherRows.putIfAbsent(label, row.place("user"));
        }
    }

    /** A label is no other region if it is nearly the id of a station that the matrix lacks. us-east-2 is not us-east-1. */
    private void refuseSlips(Map<String, Place> labels, Set<String> present) {
        List<String> absent =
                links.stationIds().stream().filter(id -> !present.contains(id)).toList();
        labels.forEach((label, place) -> {
            String letters = label.replaceAll("\\d", "");
            String suggestion = Wording.suggestion(
                    label,
                    absent.stream()
                            .filter(id -> !id.replaceAll("\\d", "").equals(letters)
                                    || id.replace("0", "").equals(label.replace("0", "")))
                            .toList());
            if (!suggestion.isEmpty()) {
                sheet.conversion()
                        .refuse(
                                place,
                                "no station is called " + quote(label) + "." + suggestion
                                        + " Correct it, or remove it.");
            }
        });
    }

    /** Another region has both a row and a column. A label with only one may be the station that lacks that one. */
    private void refuseUnpaired(Map<String, Place> labels, Map<String, Place> across, boolean noneLacks) {
        labels.forEach((label, place) -> {
            if (!noneLacks && !across.containsKey(label)) {
                sheet.conversion()
                        .refuse(
                                place,
                                quote(label)
                                        + " is not the id of a station or a user. Correct it, add it, or remove it here.");
            }
        });
    }

    private static boolean isLatency(@Nullable String cell) {
        return cell != null && (Numeral.of(cell, false).isNumber() || Measure.of(cell) != null);
    }
}
