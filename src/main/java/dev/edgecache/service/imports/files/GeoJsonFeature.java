package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A point of a FeatureCollection (RFC 7946). Its properties are its cells, with {@code lat} and {@code lon}. */
record GeoJsonFeature(
        @Nullable JsonNode id,
        @Nullable Geometry geometry,
        @Nullable Map<String, JsonNode> properties) {
    static final String ID = "feature.id";

    private static final Pattern COORDINATE = Pattern.compile("(?i)lat|latitude|lon|longitude|lng|long");
    private static final Set<String> ID_LISTS = Set.of("cached", "pinned", "forbidden", "layers");

    record Geometry(@Nullable String type, @Nullable JsonNode coordinates) {}

    Map<String, Cell> cells(Part part, Function<String, RuntimeException> refusal) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        if (id != null && !id.isNull()) {
            cells.put(ID, cell(id));
        }
        if (properties != null) {
            properties.forEach((name, value) -> {
                if (value.isObject() && part.families().contains(name)) {
                    value.forEachEntry((key, member) -> cells.put(name + "." + key, cell(member)));
                } else if (value.isArray() && ID_LISTS.contains(name)) {
                    cells.put(
                            name,
                            Cell.of(value.valueStream()
                                    .map(item -> cell(item).text())
                                    .collect(Collectors.joining("|"))));
                } else {
                    cells.put(COORDINATE.matcher(name).matches() ? "properties." + name : name, cell(value));
                }
            });
        }
        if (geometry != null && geometry.coordinates != null && !geometry.coordinates.isEmpty()) {
            JsonNode point = geometry.coordinates;
            point = "MultiPoint".equals(geometry.type) && point.size() == 1 ? point.path(0) : point;
            if (point.size() < 2 || point.path(0).isContainer()) {
                throw refusal.apply(notAPoint());
            } else if (Math.max(
                            Math.abs(point.path(0).asDouble(0)),
                            Math.abs(point.path(1).asDouble(0)))
                    > 360) {
                throw refusal.apply("the point " + quote(point.toString())
                        + " is in a projected system, not in degrees. Export the file in WGS 84 (EPSG:4326).");
            }
            cells.put("lon", cell(point.path(0)));
            cells.put("lat", cell(point.path(1)));
        } else if (geometry != null && "GeometryCollection".equals(geometry.type)) {
            throw refusal.apply(notAPoint());
        }
        return cells;
    }

    private String notAPoint() {
        return "this feature is a " + quote(geometry == null ? "" : String.valueOf(geometry.type))
                + ", not one point. Export points, such as the shapes' centroids.";
    }

    private static Cell cell(JsonNode value) {
        if (value.isNumber()) {
            return Cell.number(value.asString());
        }
        return value.isNull() ? Cell.BLANK : Cell.of(value.isContainer() ? value.toString() : value.asString());
    }
}
