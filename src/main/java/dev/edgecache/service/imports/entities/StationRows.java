package dev.edgecache.service.imports.entities;

import static dev.edgecache.service.imports.sheets.Row.either;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Position;
import dev.edgecache.service.imports.defaults.MergeBy;
import dev.edgecache.service.imports.defaults.StationDefaults;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rows of {@code baseStations}. */
public final class StationRows {

    private StationRows() {}

    public static List<BaseStation> read(
            Sheet sheet, StationDefaults defaults, @Nullable MergeBy mergeBy, DemandTally demands) {
        Conversion conversion = sheet.conversion();
        if (defaults.unitCost() == null && !sheet.has("unitCost")) {
            refuseAll(
                    sheet,
                    "unitCost",
                    "no column gives unitCost, the cost of one unit of workload at a station. Add one, or give defaults.baseStations.unitCost.");
        }
        if (defaults.capacity() == null && defaults.feasibleSets() == null && !sheet.has("capacity.", "feasibleSets")) {
            refuseAll(
                    sheet,
                    "capacity",
                    sheet.isNodes()
                            ? "nothing says what a node may cache. Give defaults.baseStations.capacity. Or upload the output of kubectl get nodes -o json, and give the services sizes in its resources, such as size.memoryGib."
                            : "no column says what a station may cache. " + capacityAdvice(sheet)
                                    + ", or give defaults.baseStations.capacity.");
            // Each station would repeat this fault.
            conversion.scenarioFaults().markUnread("/scenario/baseStations");
        }
        List<BaseStation> stations = new ArrayList<>();
        SectorMerge sites = mergeBy == null ? null : new SectorMerge(mergeBy, sheet);
        DoubleSummaryStatistics above = new DoubleSummaryStatistics();
        sheet.forEachRow(row -> {
            BaseStation station = read(sheet, row, defaults);
            checkNoTotal(row, station, above);
            int site = sites == null ? -1 : sites.find(station, row);
            if (site >= 0) {
                // A row's number is the next station's too.
                demands.merge(
                        sheet.has("id") ? station.id() : stations.get(site).id(), site, row);
                sheet.releaseRow();
                return;
            }
            row.checkCount(conversion.limits().baseStations(), "base-stations");

            if (sheet.isNodes() && !station.availableOrTrue()) {
                row.warn(
                        "NODE_UNAVAILABLE",
                        "id",
                        "the node is cordoned, not ready or kept for the control plane, so its station has available: false.");
            }
            stations.add(station);
            demands.declare(station.id(), row);
        });
        if (stations.isEmpty() && conversion.faults().isEmpty()) {
            throw sheet.fatal("", "there is no row below the header. Give a row for each station.");
        }
        return stations;
    }

    /** Slots are the last resort, since they would leave the services' own sizes without a limit. */
    private static String capacityAdvice(Sheet sheet) {
        Map<String, String> headers = sheet.capacities();
        return headers.entrySet().stream()
                .filter(column -> !column.getValue().isEmpty())
                .map(column -> "Call " + Wording.quote(column.getValue()) + " " + column.getKey())
                .findFirst()
                .orElse("Add one such as "
                        + headers.keySet().stream().skip(1).findFirst().orElse("capacity.slots"));
    }

    /** A row of totals may have any label, or none. It has no position either. */
    private static void checkNoTotal(Row row, BaseStation station, DoubleSummaryStatistics above) {
        double tasks = row.amount("tasks", 0);
        if (above.getCount() > 1
                && tasks > above.getMax()
                && Math.abs(tasks - above.getSum()) <= 1e-9 * tasks
                && station.position() == null
                && row.sheet().hasPositions()) {
            row.refuse(
                    "id",
                    "the row has no position, and its tasks are the sum of the rows above, which would count twice. Remove it.");
        }
        above.accept(tasks);
    }

    private static void refuseAll(Sheet sheet, String field, String message) {
        sheet.conversion().faults().add("/defaults/baseStations/" + field, sheet.place(-1, "") + ": " + message);
    }

    private static BaseStation read(Sheet sheet, Row row, StationDefaults defaults) {
        String id = row.id();
        Double unitCost = either(row.amount("unitCost"), defaults.unitCost());
        if (unitCost == null && sheet.has("unitCost")) {
            row.refuse("unitCost", "the cell is blank. Fill it, or give defaults.baseStations.unitCost.");
        }
        Position position = row.position(defaults.position());
        if (position == null && sheet.hasPositions()) {
            row.warn(
                    "STATION_WITHOUT_POSITION",
                    "",
                    Wording.quote(id)
                            + " has no position, so it serves only users that are homed at it or linked to it.");
        }
        return new BaseStation(
                id,
                requireNonNullElse(unitCost, 0.0),
                capacity(row, defaults),
                either(row.nested("feasibleSets").feasibleSets(), defaults.feasibleSets()),
                position,
                either(row.amount("rangeM"), defaults.rangeM()),
                row.text("owner", defaults.owner()),
                either(row.list("cached"), defaults.cached()),
                requireNonNullElse(row.list("pinned"), defaults.pinned()),
                requireNonNullElse(row.list("forbidden"), defaults.forbidden()),
                either(row.count("maxAdds"), defaults.maxAdds()),
                row.amount("fetchCostFactor", defaults.fetchCostFactor()),
                either(row.flag("available"), defaults.available()),
                row.text("nodeName", defaults.nodeName()),
                either(row.amount("maxWorkload"), defaults.maxWorkload()),
                row.text("zone", defaults.zone()),
                null,
                either(row.amount("headroom"), defaults.headroom()));
    }

    /** A resource that a station leaves out has no limit, which a blank cell must not be taken to say. */
    private static @Nullable Map<String, Double> capacity(Row row, StationDefaults defaults) {
        Map<String, Double> capacity = new LinkedHashMap<>(requireNonNullElse(defaults.capacity(), Map.of()));
        capacity.putAll(row.amounts("capacity"));
        boolean stated = defaults.capacity() != null;
        for (String field : row.sheet().columns().keySet()) {
            if (!field.startsWith("capacity.")) {
                continue;
            }
            String resource = row.sheet().key(field);
            stated |= row.text(field) != null;
            boolean blank = row.text(field) == null && !capacity.containsKey(resource);
            if (row.isUnlimited(field)) {
                capacity.remove(resource);
            } else if (blank && row.sheet().isNodes()) {
                // A node reports only the resources that it has.
                capacity.put(resource, 0.0);
            } else if (blank && defaults.feasibleSets() == null && row.text("feasibleSets") == null) {
                row.refuse(
                        field,
                        "the cell is blank. Give a number or the word unlimited, or give defaults.baseStations.capacity.");
            }
        }
        return stated || !capacity.isEmpty() ? capacity : null;
    }
}
