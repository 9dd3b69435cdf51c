package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Service;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code layers}: a row for each layer of each service. A layer that several services share occurs in several rows. */
public final class LayerRows {

    private record Values(int firstRow, Map<String, Double> byField) {}

    private final Sheet sheet;
    private final References references;
    private final List<String> priced;
    /** The services that a cell names: by their id, or else by their image. */
    private final Map<String, List<String>> services = new HashMap<>();

    /** By layer, the values of all its rows together. */
    private final Map<String, Values> layers = new LinkedHashMap<>();

    private final Map<String, Set<String>> byService = new HashMap<>();

    public LayerRows(Sheet sheet, List<Service> catalogue, boolean budgeted, References references) {
        this.sheet = sheet;
        this.references = references;
        for (Service service : catalogue) {
            if (service.image() != null) {
                services.computeIfAbsent(service.image(), image -> new ArrayList<>())
                        .add(service.id());
            }
        }
        catalogue.forEach(service -> services.put(service.id(), List.of(service.id())));

        if (!sheet.has("layer")) {
            throw sheet.fatal(
                    "", "no column gives layer. Call one layer or digest, or name it in defaults.columns.layers.");
        } else if (!sheet.has("size.")
                && (!sheet.has("fetchCost")
                        || sheet.ignoredColumnCalled("size|bytes").isPresent())) {
            throw sheet.fatal(
                    "",
                    "no column gives a size. Name it after the resource in the stations' capacity, as in size.diskGb, or name it in defaults.columns.layers.");
        } else if (!sheet.has("service")
                && catalogue.stream()
                        .allMatch(service -> service.layersOrEmpty().isEmpty())) {
            throw sheet.fatal(
                    "",
                    "no column says which service has a layer. Call one service, or name it in defaults.columns.layers.");
        }
        if (!sheet.has("fetchCost")
                && budgeted
                && catalogue.stream().allMatch(service -> service.fetchCostOrZero() == 0)) {
            throw sheet.fatal(
                    "",
                    "no column gives fetchCost, so every pull would be free and maxFetchOutlay would limit nothing. Add one, such as a layer's size times a price.");
        }
        priced = sheet.columns().keySet().stream()
                .filter(field -> field.startsWith("size.") || field.equals("fetchCost"))
                .toList();
        sheet.forEachRow(this::read);
        // A faulty cell has its own fault, and keeps it.
        layers.forEach((id, values) -> priced.stream()
                .filter(field -> !values.byField.containsKey(field))
                .forEach(field -> sheet.conversion()
                        .refuse(
                                sheet.place(values.firstRow, field),
                                "the cell is blank, and no other row gives it for the layer " + quote(id)
                                        + ". Fill it, with 0 if that is meant.")));
    }

    /** In the order of the rows that the sheet has kept. */
    public List<Layer> layers() {
        List<Layer> all = new ArrayList<>();
        layers.forEach((id, values) -> {
            Map<String, Double> size = new LinkedHashMap<>();
            priced.stream()
                    .filter(field -> field.startsWith("size."))
                    .forEach(field -> size.put(sheet.key(field), values.byField.getOrDefault(field, 0.0)));
            all.add(new Layer(id, size, values.byField.getOrDefault("fetchCost", 0.0)));
        });
        return all;
    }

    /** The service, with its layers from this file after its own. */
    public Service addTo(Service service) {
        Set<String> ids = byService.get(service.id());
        return ids == null
                ? service
                : new Service(
                        service.id(),
                        service.size(),
                        service.inputBits(),
                        service.workload(),
                        service.benefit(),
                        service.fetchCost(),
                        service.retired(),
                        service.image(),
                        service.latencyCost(),
                        service.maxLatencyMs(),
                        service.lateCost(),
                        service.holdCost(),
                        Stream.concat(service.layersOrEmpty().stream(), ids.stream())
                                .distinct()
                                .toList());
    }

    private void read(Row row) {
        String id = row.text("layer");

        if (id == null) {
            row.refuse("layer", "the cell is blank. Name the layer, or remove the row.");
            sheet.releaseRow();
            return;
        }
        use(row, id);
        Values values = layers.computeIfAbsent(id, first -> new Values(row.index(), new HashMap<>()));
        for (String field : priced) {
            Double value = row.amount(field);
            Double before = value == null ? null : values.byField.putIfAbsent(field, value);
            if (before != null && !before.equals(value)) {
                row.refuse(
                        field,
                        "the layer " + quote(id) + ", first named in line "
                                + sheet.place(values.firstRow, "").line()
                                + ", has another value above. Give the same, or leave this cell blank.");
            }
        }
        if (values.firstRow != row.index()) {
            sheet.releaseRow();
        }
    }

    private void use(Row row, String layer) {
        String cell = row.text("service");
        List<String> ids = cell == null ? List.of() : services.get(cell);
        if (cell == null && sheet.has("service")) {
            row.refuse("service", "the cell is blank. Name the service in each of its rows.");
        } else if (cell != null && ids == null && !references.excuses(Part.SERVICES, cell, row.place("service"))) {
            row.refuse(
                    "service",
                    quote(cell) + " is no service's id or image." + Wording.suggestion(cell, services.keySet())
                            + " Correct it, or add the service.");
        }
        for (String service : requireNonNullElse(ids, List.<String>of())) {
            RequestHeap.reserve(Sheet.ENTRY_BYTES);
            byService.computeIfAbsent(service, absent -> new LinkedHashSet<>()).add(layer);
        }
    }
}
