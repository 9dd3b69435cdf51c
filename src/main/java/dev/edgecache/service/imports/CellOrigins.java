package dev.edgecache.service.imports;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.imports.cells.Unit;
import dev.edgecache.service.imports.defaults.ImportDefaults;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.support.Wording;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Traces a fault in the scenario back to the cell or the default that it came from.
 *
 * @param entries for each service, its entry in {@code defaults.catalogue}, or -1
 * @param homes for each user that follows those of the file, the station whose demand it is
 */
record CellOrigins(Map<Part, Sheet> sheets, ImportDefaults defaults, List<Integer> entries, List<Integer> homes) {
    private static final Pattern ITEM =
            Pattern.compile("(?s)/scenario/(services|baseStations|users|layers)/(\\d+)(?:/([^/]+)(?:/([^/]*))?.*)?");

    Fault trace(Fault fault) {
        Matcher item = ITEM.matcher(fault.pointer());
        if (!item.matches()) {
            boolean isList = fault.pointer().matches("/scenario/(services|baseStations|users|layers)");
            return new Fault(fault.pointer().replaceFirst("^/scenario", isList ? "" : "/defaults"), fault.message());
        }
        Part part = Part.uploaded().stream()
                .filter(one -> one.toString().equals(item.group(1)))
                .findFirst()
                .orElseThrow();
        int index = Integer.parseInt(item.group(2));
        String component = Objects.requireNonNullElse(item.group(3), "");
        String path = fault.pointer().substring(item.end(2));
        Sheet sheet = sheets.get(part);
        int rows = sheet == null ? 0 : sheet.rows();
        if (sheet != null && index < rows) {
            String field = field(sheet, component, item.group(4));
            if (component.equals("lateCost") && !sheet.has(field) && !hasDefault(part, component)) {
                return at(
                        sheet.place(index, "maxLatencyMs"),
                        fault.message() + " Add the column lateCost, or give defaults.services.lateCost.");
            } else if (sheet.gave(index, field) || part == Part.LAYERS || !hasDefault(part, component)) {
                return at(sheet.place(index, field), fault.message() + hint(part, field, fault));
            }
        } else if (part == Part.USERS) {
            Sheet stations = Objects.requireNonNull(sheets.get(Part.BASE_STATIONS));
            return at(stations.place(homes.get(index - rows), component.equals("id") ? "id" : ""), fault.message());
        }
        boolean listed = part == Part.SERVICES && entries.get(index) >= 0;
        return new Fault("/defaults/" + (listed ? "catalogue/" + entries.get(index) : part) + path, fault.message());
    }

    /** Whether the stations' x and y were mapped, or have a unit. */
    boolean sayMetres() {
        Sheet stations = requireNonNull(sheets.get(Part.BASE_STATIONS));
        return Stream.of("x", "y").anyMatch(field -> {
            String header = stations.place(-1, field).header();
            return header != null && (stations.isChosen(field) || Unit.in(header) != null);
        });
    }

    /** Passes a warning about the scenario on, with how to mend it in an import. Degrees under x and y are a fault. */
    void report(Warning warning, Conversion conversion) {
        Sheet stations = requireNonNull(sheets.get(Part.BASE_STATIONS));
        String x = stations.place(-1, "x").header();
        String y = stations.place(-1, "y").header();
        if (!warning.code().equals("XY_LOOK_LIKE_DEGREES") || x == null || y == null) {
            String remedy = warning.code().equals("SHARED_POSITION")
                    ? " To merge their rows, set defaults.mergeBy to \"POSITION\"."
                    : "";
            conversion
                    .warnings()
                    .add(new Warning(warning.code(), warning.message() + remedy, warning.pointer(), warning.count()));
        } else {
            boolean swapped = warning.message().contains("x as lat");
            conversion.refuse(
                    stations.place(-1, "x"),
                    warning.message().replaceFirst(" If they are metres.*", "")
                            + " In defaults.columns.baseStations, set lon to " + quote(swapped ? y : x)
                            + " and lat to " + quote(swapped ? x : y)
                            + ". If they are metres, call the columns 'x (m)' and 'y (m)'. (" + warning.code() + ")");
        }
    }

    private static String field(Sheet sheet, String component, @Nullable String key) {
        if (sheet.part() == Part.LAYERS && component.equals("id")) {
            return "layer";
        }
        if (component.equals("position") && !sheet.has("position")) {
            return key != null ? key : sheet.has("lat") ? "lat" : "x";
        }
        return key != null && sheet.part().families().contains(component)
                ? component + "." + key.replace("~1", "/").replace("~0", "~")
                : component;
    }

    /** Whether a faulty value that is in no cell must be a default, as against missing. */
    private boolean hasDefault(Part part, String component) {
        return switch (component) {
            case "", "id", "links", "demand" -> false;
            case "position" ->
                (part == Part.USERS
                                ? defaults.users().position()
                                : defaults.baseStations().position())
                        != null;
            case "lateCost" -> defaults.services().lateCost() != null;
            case "capacity" -> defaults.baseStations().capacity() != null;
            default -> true;
        };
    }

    private static String hint(Part part, String field, Fault fault) {
        if (part == Part.BASE_STATIONS && field.equals("id") && fault.message().contains("same id")) {
            return " If the rows are sectors of one site, set defaults.mergeBy to \"ID\".";
        }
        return field.contains(".")
                ? " To ignore the column, set " + Wording.quote(field) + " to false in defaults.columns." + part + "."
                : "";
    }

    private static Fault at(Place place, String message) {
        return new Fault(place.pointer(), place + ": " + message);
    }
}
