package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Service;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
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
    private static final int LAYER_BYTES = 500;
    private static final int USE_BYTES = 80;
    private static final int MAP_BYTES = 160;

    private final Sheet sheet;
    private final References references;
    /** The services that a cell names: by their id, or else by their image. */
    private final Map<String, List<String>> services = new HashMap<>();

    private final Map<String, Layer> layers = new LinkedHashMap<>();
    private final Map<String, Integer> firstRows = new HashMap<>();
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
        Set<String> fields = sheet.columns().keySet();
        if (!fields.contains("layer")) {
            throw sheet.conversion()
                    .fatal(
                            sheet.place(-1, ""),
                            "no column gives layer. Call one layer or digest, or name it in defaults.columns.layers.");
        } else if ((!fields.contains("fetchCost")
                        || sheet.ignoredColumnCalled("size|bytes").isPresent())
                && fields.stream().noneMatch(field -> field.startsWith("size."))) {
            throw sheet.conversion()
                    .fatal(
                            sheet.place(-1, ""),
                            "no column gives a size. Name it after the resource in the stations' capacity, as in size.diskGb, or name it in defaults.columns.layers.");
        } else if (!fields.contains("service")
                && catalogue.stream()
                        .allMatch(service -> service.layersOrEmpty().isEmpty())) {
            throw sheet.conversion()
                    .fatal(
                            sheet.place(-1, ""),
                            "no column says which service has a layer. Call one service, or name it in defaults.columns.layers.");
        }
        if (!fields.contains("fetchCost") && budgeted) {
            sheet.conversion()
                    .warn(
                            "LAYERS_FETCHED_FREE",
                            sheet.place(-1, ""),
                            "no column gives fetchCost, so pulling a layer costs nothing and does not count against maxFetchOutlay. Add one, such as its size times a price.");
        }
        sheet.forEachRow(this::read);
    }

    /** In the order of the rows that the sheet has kept. */
    public List<Layer> layers() {
        return List.copyOf(layers.values());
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
        String id = row.kept("layer", null);
        Map<String, Double> size = row.amounts("size");
        Double fetchCost = row.amount("fetchCost");
        if (id == null) {
            row.refuse("layer", "the cell is blank. Name the layer, or remove the row.");
            sheet.releaseRow();
            return;
        }
        use(row, id);
        Layer first = layers.get(id);
        if (first == null) {
            sheet.conversion().heap().charge(LAYER_BYTES + (long) USE_BYTES * size.size());
            layers.put(id, new Layer(id, size, requireNonNullElse(fetchCost, 0.0)));
            firstRows.put(id, row.index());
            return;
        }
        String differs = "the layer " + quote(id) + " has another value in line "
                + sheet.place(requireNonNull(firstRows.get(id)), "").line()
                + ". Give the same, or leave this cell blank.";
        size.forEach((resource, amount) -> {
            if (amount != first.sizeOf(resource)) {
                row.refuse("size." + resource, differs);
            }
        });
        if (fetchCost != null && fetchCost != first.fetchCost()) {
            row.refuse("fetchCost", differs);
        }
        sheet.releaseRow();
    }

    private void use(Row row, String layer) {
        String cell = row.text("service");
        List<String> ids = cell == null ? List.of() : services.get(cell);
        if (cell == null && sheet.columns().containsKey("service")) {
            row.refuse("service", "the cell is blank. Name the service in each of its rows.");
        } else if (cell != null && ids == null && !references.excuses(Part.SERVICES, cell, row.place("service"))) {
            row.refuse(
                    "service",
                    quote(cell) + " is no service's id or image." + Wording.suggestion(cell, services.keySet())
                            + " Correct it, or add the service.");
        }
        for (String service : requireNonNullElse(ids, List.<String>of())) {
            sheet.conversion().heap().charge(byService.containsKey(service) ? USE_BYTES : MAP_BYTES);
            byService.computeIfAbsent(service, absent -> new LinkedHashSet<>()).add(layer);
        }
    }
}
