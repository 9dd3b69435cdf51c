package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Turns the points of a GeoJSON FeatureCollection (RFC 7946) into CSV: a row for each feature, a column for each
 * property, and its coordinates under {@code lat} and {@code lon}.
 */
final class GeoJson {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Pattern COORDINATE = Pattern.compile("(?i)lat|latitude|lon|longitude|lng|long");
    private static final Set<String> ID_LISTS = Set.of("cached", "pinned", "forbidden", "layers");
    private static final int CELL_BYTES = 200;
    private static final int HELD_BYTES = 8;

    private final Part part;
    private final Conversion conversion;
    private final CsvBuffer rows;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<String> cells = new ArrayList<>();
    private int features;

    GeoJson(Part part, Conversion conversion) {
        this.part = part;
        this.conversion = conversion;
        this.rows = new CsvBuffer(conversion);
    }

    Text read(byte[] file) {
        if (conversion.parse(file, "/" + part, this::collection) == 0) {
            throw Formats.unreadable(part, "JSON, but no GeoJSON FeatureCollection with features", conversion);
        }
        CsvBuffer header = new CsvBuffer(conversion);
        boolean hasId = columns.keySet().stream().anyMatch(name -> name.matches("(?i)(site.?|station.?|user.?)?id"));
        header.add(columns.keySet().stream()
                .map(name -> !hasId && name.equals("feature.id") ? "id" : name)
                .toList());
        return header.followedBy(rows).text(Text.Format.GEOJSON, List.of());
    }

    private int collection(JsonParser json) {
        JsonMembers.forEach(json, name -> {
            if (name.equals("features") && json.hasToken(JsonToken.START_ARRAY)) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    feature(json);
                }
            }
        });
        return features;
    }

    private void feature(JsonParser json) {
        features++;
        cells.clear();
        JsonMembers.forEach(json, name -> {
            switch (name) {
                case "id" -> put("feature.id", value(json, ""));
                case "geometry" -> geometry(json);
                case "properties" -> JsonMembers.forEach(json, property -> property(json, property));
                default -> {}
            }
        });
        rows.add(cells);
    }

    private void property(JsonParser json, String name) {
        if (json.hasToken(JsonToken.START_OBJECT) && part.families().contains(name)) {
            JsonMembers.forEach(json, key -> put(name + "." + key, value(json, "")));
        } else {
            put(COORDINATE.matcher(name).matches() ? "properties." + name : name, value(json, name));
        }
    }

    private void geometry(JsonParser json) {
        List<String> coordinates = new ArrayList<>();
        StringBuilder type = new StringBuilder();
        JsonMembers.forEach(json, name -> {
            if (name.equals("type")) {
                type.append(value(json, ""));
            } else if (name.equals("coordinates")) {
                tokens(json, () -> {
                    if (json.currentToken().isScalarValue() && coordinates.size() <= 3) {
                        coordinates.add(json.getString());
                    }
                });
            }
        });
        boolean isPoint = type.toString().matches("(Multi)?Point");
        if (isPoint && (coordinates.size() == 2 || coordinates.size() == 3)) {
            put("lon", coordinates.get(0));
            put("lat", coordinates.get(1));
        } else if (!type.isEmpty() && !(isPoint && coordinates.isEmpty())) {
            throw conversion.fatal(
                    new Place(part, features, "geometry"),
                    "this feature is a " + quote(type.toString())
                            + ", not one point. Export points, such as the shapes' centroids.");
        }
    }

    private String value(JsonParser json, String field) {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return "";
        } else if (json.currentToken().isScalarValue()) {
            return json.currentToken().isNumeric() ? CsvBuffer.unambiguous(json.getString()) : json.getString();
        }
        List<String> ids = new ArrayList<>();
        StringWriter nested = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(ObjectWriteContext.empty(), nested)) {
            tokens(json, () -> {
                conversion.heap().charge(HELD_BYTES * (json.getStringLength() + 8L));
                copy.copyCurrentEvent(json);
                if (json.currentToken().isScalarValue()) {
                    ids.add(json.getString());
                }
            });
        }
        return ID_LISTS.contains(field) ? String.join("|", ids) : nested.toString();
    }

    private void put(String name, String value) {
        if (!columns.containsKey(name)) {
            conversion.heap().charge(CELL_BYTES + 2L * name.length());
            columns.put(name, columns.size());
        }
        int column = requireNonNull(columns.get(name));
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value);
    }

    /** Calls the action on each token of the value here. */
    private static void tokens(JsonParser json, Runnable action) {
        int depth = 0;
        do {
            action.run();
            depth += json.currentToken().isStructStart()
                    ? 1
                    : json.currentToken().isStructEnd() ? -1 : 0;
        } while (depth > 0 && json.nextToken() != null);
    }
}
