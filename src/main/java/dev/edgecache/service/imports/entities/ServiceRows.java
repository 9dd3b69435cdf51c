package dev.edgecache.service.imports.entities;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Service;
import dev.edgecache.service.imports.defaults.CatalogueEntry;
import dev.edgecache.service.imports.defaults.ImportDefaults;
import dev.edgecache.service.imports.defaults.ServiceDefaults;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.web.RequestHeap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The catalogue: the rows of {@code services}, and then the entries of {@code defaults.catalogue} that add to them. */
public final class ServiceRows {

    private static final Pattern BYTES = Pattern.compile("(?i)size\\.(mem|ram|disk|storage).*");

    private final List<Service> services = new ArrayList<>();
    private final Map<String, Double> weights = new LinkedHashMap<>();
    /** For each service, its entry in {@code defaults.catalogue}, or -1. */
    private final List<Integer> entries = new ArrayList<>();

    public ServiceRows(@Nullable Sheet sheet, ImportDefaults defaults, boolean hasLayersFile) {
        List<CatalogueEntry> catalogue = defaults.catalogue();
        Map<String, Integer> byId = new HashMap<>();
        IntStream.range(0, catalogue.size())
                .forEach(i -> byId.putIfAbsent(catalogue.get(i).id(), i));
        if (sheet != null) {
            sheet.forEachRow(row -> {
                row.checkCount(sheet.conversion().limits().services(), "services");
                String id = row.id();
                int entry = byId.getOrDefault(id, -1);
                ServiceDefaults fields = read(
                        row,
                        entry < 0 ? defaults.services() : defaults.services().under(catalogue.get(entry)));
                if (!hasLayersFile) {
                    refuseBlankSizes(row, fields);
                }
                add(id, fields, entry);
            });
        }
        RequestHeap.reserve(Sheet.ENTRY_BYTES * defaults.entries(Part.SERVICES) * catalogue.size());
        Set<Integer> used = Set.copyOf(entries);
        IntStream.range(0, catalogue.size())
                .filter(i -> !used.contains(i))
                .forEach(i -> add(catalogue.get(i).id(), defaults.services().under(catalogue.get(i)), i));
    }

    public List<Service> services() {
        return services;
    }

    public Map<String, Double> weights() {
        return weights;
    }

    public List<Integer> entries() {
        return entries;
    }

    private static ServiceDefaults read(Row row, ServiceDefaults otherwise) {
        Map<String, Double> size = new LinkedHashMap<>(otherwise.size());
        size.putAll(row.amounts("size"));
        return new ServiceDefaults(
                size,
                row.amount("inputBits", otherwise.inputBits()),
                row.amount("workload", otherwise.workload()),
                row.amount("benefit", otherwise.benefit()),
                Row.either(row.amount("fetchCost"), otherwise.fetchCost()),
                requireNonNullElse(row.flag("retired"), otherwise.retired()),
                row.text("image", otherwise.image()),
                Row.either(row.amount("latencyCost"), otherwise.latencyCost()),
                Row.either(row.amount("maxLatencyMs"), otherwise.maxLatencyMs()),
                Row.either(row.amount("lateCost"), otherwise.lateCost()),
                Row.either(row.amount("holdCost"), otherwise.holdCost()),
                Row.either(row.list("layers"), otherwise.layers()),
                row.amount("weight", otherwise.weight()));
    }

    /** A service may need no GPU. But one whose disk or memory is blank was not measured, and must not be free. */
    private static void refuseBlankSizes(Row row, ServiceDefaults fields) {
        for (String field : row.sheet().columns().keySet()) {
            if (BYTES.matcher(field).matches()
                    && !fields.retired()
                    && !fields.size().containsKey(row.sheet().key(field))) {
                row.refuse(
                        field, "the cell is blank. Fill it, with 0 if that is meant, or give defaults.services.size.");
            }
        }
    }

    private void add(String id, ServiceDefaults fields, int entry) {

        services.add(new Service(
                id,
                fields.size(),
                fields.inputBits(),
                fields.workload(),
                fields.benefit(),
                fields.fetchCost(),
                fields.retired(),
                fields.image(),
                fields.latencyCost(),
                fields.maxLatencyMs(),
                fields.lateCost(),
                fields.holdCost(),
                fields.layers()));
        weights.put(id, fields.weight());
        entries.add(entry);
    }
}
