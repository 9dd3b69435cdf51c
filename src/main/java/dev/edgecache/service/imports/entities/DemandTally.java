package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the demand of all stations, or of all users, from their own rows, the demand file and the defaults. */
public final class DemandTally {
    /** Before a station's id, this makes the id of the user that has the station's own demand. */
    public static final String STATION_USER = "station:";

    private static final int MAP_BYTES = 200;
    private static final int ENTRY_BYTES = 80;
    private static final double TOLERANCE = 1e-6;

    private final Part part;
    private final Shares shares;
    private final @Nullable Double defaultTasks;
    private final Map<String, Double> defaultDemand;

    private final References references;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final List<Map<String, Double>> stated = new ArrayList<>();
    /** Totals of tasks. They are split last, once it is known that the heap holds all their shares. */
    private final Map<Integer, Double> totals = new HashMap<>();
    /** Who has stated a total, which leaves no service to the defaults. */
    private final BitSet whole = new BitSet();

    private boolean merging;

    public DemandTally(
            Part part,
            Map<String, Double> weights,
            @Nullable Double tasks,
            Map<String, Double> demand,
            References references,
            Conversion conversion) {
        this.part = part;
        this.shares = new Shares(weights, conversion);
        this.defaultTasks = tasks;
        this.defaultDemand = demand;

        this.references = references;
    }

    /** Adds the next station or user, with the demand in its own row. */
    void declare(String id, Row row) {
        indices.putIfAbsent(id, stated.size());
        ids.add(id);
        stated.add(Map.of());
        addWide(stated.size() - 1, row, null);
    }

    /** Adds a row to an earlier station, which its id then stands for too. */
    void merge(String id, int index, Row row) {
        indices.putIfAbsent(id, index);
        merging = true;
        addWide(index, row, null);
        merging = false;
    }

    /** The id that this one stands for, or null if it is unknown. */
    @Nullable
    String known(String id) {
        Integer index = indices.get(id);
        return index == null ? null : ids.get(index);
    }

    Set<String> ids() {
        return indices.keySet();
    }

    boolean isEmpty() {
        return ids.isEmpty();
    }

    /** The id that this one stands for, which differs after a merge. An unknown one is left to the scenario's check. */
    public String idOf(Row row, String field, String id) {
        Integer index = indices.get(id);
        if (index == null) {
            references.excuses(part, id, row.place(field));
        }
        return index == null ? id : ids.get(index);
    }

    /** The index of the one that this cell names, or -1 after a fault. */
    public int find(Row row, String field, String id) {
        Integer index = indices.get(id);
        if (index == null && !references.excuses(part, id, row.place(field))) {
            row.refuse(
                    field,
                    quote(id) + " is not an id in " + part + "." + Wording.suggestion(id, indices.keySet())
                            + (indices.isEmpty() ? " Upload that file too." : " Correct it, or add it there."));
        }
        return index == null ? -1 : index;
    }

    /** Reads a total, a column a service, or both if they agree. */
    void addWide(int index, Row row, @Nullable Double otherwise) {
        Map<String, Double> byService = row.amounts("demand");
        Double total = row.amount("tasks");
        double sum =
                byService.values().stream().mapToDouble(Double::doubleValue).sum();
        if (total != null && !byService.isEmpty() && Math.abs(total - sum) > TOLERANCE * total) {
            row.refuse(
                    "tasks",
                    "tasks is " + number(total) + ", but the row's tasks by service sum to " + number(sum)
                            + ". Give one or the other, or set tasks to false in defaults.columns.");
        }
        Double tasks = total != null ? total : otherwise;
        if (tasks != null && byService.isEmpty()) {
            addTotal(index, tasks, row);
        } else {
            byService.forEach((service, given) -> add(index, service, given, row));
        }
        if (total != null || (tasks != null && byService.isEmpty())) {
            whole.set(index);
        }
    }

    public void add(int index, String service, double tasks, Row row) {
        if (stated.get(index).isEmpty()) {

            stated.set(index, new LinkedHashMap<>());
        }

        Double before = stated.get(index).get(service);
        stated.get(index).put(service, before == null ? tasks : before + tasks);
        if (before != null || (totals.containsKey(index) && shares.includes(service))) {
            warnOfSum(row, "demand for " + quote(service));
        }
    }

    private void addTotal(int index, double tasks, Row row) {
        if (totals.containsKey(index) || !stated.get(index).isEmpty()) {
            warnOfSum(row, "demand");
        }

        totals.merge(index, tasks, Double::sum);
    }

    private void warnOfSum(Row row, String what) {
        if (merging) {
            return;
        }
        row.sheet()
                .ignoredColumnCalled("time(stamp)?|date(time)?|hour|day|period(start)?")
                .ifPresent(column -> {
                    throw row.fatal(
                            "",
                            what + " was given before, and the column " + quote(column)
                                    + " shows that the rows are of several periods. Give one period's demand here, and record the others in a network.");
                });
        row.warn(
                "DEMAND_SUMMED",
                "",
                what + " was given before for the same id, and the two were added. Remove one if it is a copy.");
    }

    boolean hasDefault(String service) {
        return defaultTasks != null || defaultDemand.containsKey(service);
    }

    /** The heap that {@link #of} takes for all. A small file can ask for billions of shares, so reserve it first. */
    public long bytesToFillIn() {
        long defaults = defaultTasks != null ? shares.count() : defaultDemand.size();
        long bytes = 0;
        for (int index = 0; index < stated.size(); index++) {
            if (totals.containsKey(index) || takesDefaults(index)) {
                bytes += MAP_BYTES
                        + ENTRY_BYTES
                                * (stated.get(index).size() + (totals.containsKey(index) ? shares.count() : defaults));
            }
        }
        return bytes;
    }

    public Map<String, Double> of(int index) {
        Map<String, Double> own = stated.get(index);
        Double total = totals.get(index);
        if (total != null) {
            Map<String, Double> demand = shares.of(total);
            own.forEach((service, tasks) -> demand.merge(service, tasks, Double::sum));
            return demand;
        } else if (!takesDefaults(index)) {
            return own;
        }
        Map<String, Double> demand =
                defaultTasks != null ? shares.of(defaultTasks) : new LinkedHashMap<>(defaultDemand);
        demand.putAll(own);
        return demand;
    }

    private boolean takesDefaults(int index) {
        return !whole.get(index) && (stated.get(index).isEmpty() || !defaultDemand.isEmpty());
    }
}
