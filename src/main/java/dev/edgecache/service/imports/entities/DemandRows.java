package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.cells.Numeral;
import dev.edgecache.service.imports.defaults.DemandDefaults;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.support.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of {@code demand}, long or wide. */
public final class DemandRows {
    private final Sheet sheet;
    private final DemandTally stations;
    private final DemandTally users;
    private final References references;
    private final @Nullable Double defaultTasks;
    /** Each id as itself, so that a million rows share one copy. */
    private final Map<String, String> services = new HashMap<>();

    public DemandRows(
            Sheet sheet,
            DemandTally stations,
            DemandTally users,
            Set<String> services,
            DemandDefaults defaults,
            References references) {
        this.references = references;
        this.sheet = sheet;
        this.stations = stations;
        this.users = users;
        this.defaultTasks = defaults.tasks();
        services.forEach(id -> this.services.put(id, id));
    }

    public void read() {
        if (!sheet.has("user", "baseStation")) {
            throw sheet.fatal(
                    "",
                    "no column says whose demand a row is. Call one user or baseStation, or name it in defaults.columns.demand, as in {\"baseStation\": "
                            + "\"site_id\"}.");
        } else if (defaultTasks == null && !sheet.has("tasks", "demand.")) {
            throw sheet.fatal(
                    "",
                    "no column gives tasks. Add service and tasks, or a column for each service, or name them in defaults.columns.demand.");
        }
        if (!sheet.has("service", "demand.")) {
            sheet.ignoredColumnWith(cell -> services.containsKey(cell)
                            && !Numeral.of(cell, false).isNumber())
                    .ifPresent(column -> {
                        throw sheet.conversion()
                                .fatal(
                                        sheet.place(-1, "").under(column),
                                        "it names services, but is not read, so each row's tasks would be spread over all services. Call it service, or name it in defaults.columns.demand.service.");
                    });
        }
        sheet.forEachRow(this::read);
    }

    private void read(Row row) {
        String user = row.text("user");
        String station = row.text("baseStation");
        String field = user != null || !sheet.has("baseStation") ? "user" : "baseStation";
        String id = user != null ? user : station;
        if (id == null) {
            row.refuse(field, "the cell is blank. Say whose demand the row is, or remove it.");
            return;
        } else if (user != null && station != null) {
            row.refuse(
                    "baseStation",
                    "the row names both a user and a station. Leave one blank, or set one to false in defaults.columns.demand.");
            return;
        }
        DemandTally demands = user != null ? users : stations;
        int index = demands.find(row, field, id);
        if (index >= 0 && sheet.has("service")) {
            readLong(row, demands, index);
        } else if (index >= 0) {
            demands.addWide(index, row, defaultTasks);
        }
    }

    private void readLong(Row row, DemandTally demands, int index) {
        String cell = Objects.requireNonNullElse(row.text("service"), "");
        String service = services.get(cell);
        Double given = row.amount("tasks");
        Double tasks = given != null ? given : defaultTasks;
        if (cell.isEmpty()) {
            row.refuse("service", "the cell is blank. Name the service, or remove the row.");
        } else if (service == null && references.excuses(Part.SERVICES, cell, row.place("service"))) {
            return;
        } else if (service == null) {
            row.refuse(
                    "service",
                    quote(cell) + " is not among the services." + Wording.suggestion(cell, services.keySet())
                            + " Correct it, or add the service.");
        } else if (tasks != null) {
            demands.add(index, service, tasks, row);
        } else if (!demands.hasDefault(service)) {
            row.warn("BLANK_TASKS", "tasks", "the cell is blank and there is no default, so the row adds no demand.");
        }
    }
}
