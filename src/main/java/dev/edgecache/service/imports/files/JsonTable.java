package dev.edgecache.service.imports.files;

import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.support.Wording;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.JsonToken;
import tools.jackson.core.filter.FilteringParserDelegate;
import tools.jackson.core.filter.JsonPointerBasedFilter;
import tools.jackson.core.filter.TokenFilter;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** A list in a JSON document, with a line for each item and a column for each name. It is bound an item at a time. */
final class JsonTable<T> implements Table {
    /** A tree of empty objects is this many times as large as its text. */
    private static final int TREE_BYTES = 32;

    private static final int COLUMN_BYTES = 200;
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(
                    DeserializationFeature.WRAP_EXCEPTIONS,
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            // Python writes NaN, which does no harm in a column that is not read.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonNodeFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** Where the items are, and what cells the one in a line has: null if it is no row. */
    private record ListShape<T>(
            Format format, String pointer, Class<T> type, BiFunction<T, Long, @Nullable Map<String, Cell>> cells) {}

    private final Part part;
    private final Text text;
    private final ListShape<T> items;
    private final Conversion conversion;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    static Table open(Part part, Text text, Conversion conversion) {
        List<ListShape<?>> kinds = List.of(
                new ListShape<>(
                        Format.GEOJSON,
                        "/features",
                        GeoJsonFeature.class,
                        (feature, line) -> feature.cells(
                                part, message -> conversion.fatal(new Place(part, line, "geometry"), message))),
                new ListShape<>(Format.NODES, "/items", KubernetesNode.class, (node, line) -> node.cells()),
                new ListShape<>(Format.NODES, "", KubernetesNode.class, (node, line) -> node.cells()));
        for (ListShape<?> kind : kinds) {
            JsonTable<?> table = new JsonTable<>(part, text, kind, conversion);
            if (!table.columns.isEmpty()) {
                return table;
            }
        }
        throw Formats.unreadable(
                part,
                "JSON, but no GeoJSON FeatureCollection with features and no list of Kubernetes nodes",
                conversion);
    }

    private JsonTable(Part part, Text text, ListShape<T> items, Conversion conversion) {
        this.part = part;
        this.text = text;
        this.items = items;
        this.conversion = conversion;
        forEachItem(TREE_BYTES, (line, cells) -> {
            for (String name : cells.keySet()) {
                if (columns.putIfAbsent(name, columns.size()) == null) {
                    RequestHeap.reserve(COLUMN_BYTES + 2L * name.length());
                }
            }
            if (columns.size() > MOST_COLUMNS) {
                throw conversion.fatal(
                        new Place(part, line, null),
                        "the items have over " + MOST_COLUMNS + " names between them. Export fewer properties.");
            }
            return true;
        });
    }

    private void forEachItem(int heapPerByte, BiPredicate<Long, Map<String, Cell>> action) {
        MeteredStream bytes = new MeteredStream(heapPerByte, conversion.limits()).over(text.bytes());
        try (PushbackReader reader = new PushbackReader(new InputStreamReader(bytes, text.charset()))) {
            bytes.hold(false);
            int first = reader.read();
            reader.unread(first == '\uFEFF' ? ' ' : first);
            JsonParser list = JSON.createParser(reader);
            if (!items.pointer.isEmpty()) {
                list = new FilteringParserDelegate(
                        list,
                        new JsonPointerBasedFilter(JsonPointer.compile(items.pointer)),
                        TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                        false);
            }
            JsonToken token = list.nextToken() == JsonToken.START_ARRAY ? list.nextToken() : list.currentToken();
            for (long line = 1; token != null && token != JsonToken.END_ARRAY; token = list.nextToken()) {
                bytes.hold(true);
                T item = JSON.readValue(list, items.type);
                Map<String, Cell> cells = item == null ? null : items.cells.apply(item, line);
                bytes.hold(false);
                if (cells != null && !action.test(line++, cells)) {
                    return;
                }
            }
        } catch (JacksonException e) {
            throw conversion.fatal(
                    Place.of(part),
                    "the JSON cannot be read"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr() + ", column "
                                            + e.getLocation().getColumnNr())
                            + ": "
                            + Wording.printable(e.getOriginalMessage().replaceFirst("(?s)(:| of type| \\().*", ""), 80)
                            + ". Export it again, and upload all of it.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void read(long from, Predicate<Line> action) {
        // The first reading has reserved the heap.
        forEachItem(0, (line, named) -> {
            List<Cell> cells = new ArrayList<>();
            named.forEach((name, cell) -> {
                int column = columns.getOrDefault(name, 0);
                while (cells.size() <= column) {
                    cells.add(Cell.BLANK);
                }
                cells.set(column, cell);
            });
            return action.test(new Line(line, cells));
        });
    }

    @Override
    public List<Line> head() {
        boolean hasId = columns.keySet().stream().anyMatch(name -> name.matches("(?i)(site.?|station.?|user.?)?id"));
        return List.of(new Line(
                0,
                columns.keySet().stream()
                        .map(name -> Cell.of(!hasId && name.equals(GeoJsonFeature.ID) ? "id" : name))
                        .toList()));
    }

    @Override
    public Format format() {
        return items.format;
    }

    @Override
    public String encoding() {
        return text.charset().name();
    }
}
