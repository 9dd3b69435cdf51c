package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.service.imports.cells.Coordinates;
import dev.edgecache.service.imports.cells.Numeral;
import dev.edgecache.service.imports.cells.Unit;
import dev.edgecache.service.imports.files.Cell;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Line;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.files.Table;
import dev.edgecache.service.imports.sheets.Vocabulary.Meaning;
import dev.edgecache.service.web.TextOrFalse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles which column each field is read from: as {@code defaults.columns} says, or else by its header. */
final class Columns {
    private static final int SAMPLED_ROWS = 50;

    private final Part part;
    private final Header header;
    private final Vocabulary vocabulary;
    private final Conversion conversion;
    private final boolean isNodes;
    private final List<Line> firstRows;
    private final Map<String, Integer> byField = new HashMap<>();
    /** The fields that {@code defaults.columns} speaks of. */
    private final Set<String> chosen = new HashSet<>();
    /** Kept back, since a preview shows the columns as far as they are settled. */
    private final Faults faults = new Faults();

    public Columns(TableBody records, Vocabulary vocabulary, Map<String, TextOrFalse> choices) {
        this.part = records.part();
        this.header = records.header();
        this.vocabulary = vocabulary;
        this.conversion = records.conversion();
        this.isNodes = records.table().format() == Table.Format.NODES;
        this.firstRows = records.first(SAMPLED_ROWS);
        follow(choices);
        if (isNodes) {
            settleNodes();
        }
        recognise();
        settlePosition();
        if (byField.containsKey("service")) {
            byField.keySet().removeIf(field -> field.startsWith("demand."));
        }
        if (part == Part.LINKS) {
            settleMatrix();
        }
        byField.forEach(this::checkUnit);
    }

    /** Each field's column, from left to right. */
    public Map<String, Integer> byField() {
        Map<String, Integer> inOrder = new LinkedHashMap<>();
        byField.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .forEach(entry -> inOrder.put(entry.getKey(), entry.getValue()));
        return inOrder;
    }

    public boolean isChosen(String field) {
        return chosen.contains(field);
    }

    /** Refuses the file if its columns could not be settled. */
    public void confirm() {
        faults.list().forEach(fault -> conversion.faults().add(fault.pointer(), fault.message()));
        faults.throwIfAny();
    }

    public List<Integer> ignored() {
        Set<Integer> read = Set.copyOf(byField.values());
        return IntStream.range(0, header.cells().size())
                .filter(column -> !read.contains(column))
                .boxed()
                .toList();
    }

    /** The column's filled cells in the first rows. */
    public List<String> firstCells(int column) {
        return firstRows.stream()
                .map(row -> row.cell(column).text())
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Warns of ignored columns that look as if they were meant to be read. */
    public void warnOfIgnored() {
        if (isNodes) {
            return;
        }
        boolean wide = part == Part.DEMAND && !byField.containsKey("service");
        for (int column : ignored()) {
            String name = header.cells().get(column);
            if (!name.isEmpty() && vocabulary.of(name) == null) {
                boolean counts = firstCells(column).stream()
                        .allMatch(cell -> Numeral.of(cell, false).isNumber());
                vocabulary
                        .nearly(name)
                        .filter(field -> !byField.containsKey(field))
                        .filter(field -> !field.equals("tasks")
                                || byField.keySet().stream().noneMatch(other -> other.startsWith("demand.")))
                        .or(() -> Optional.of(counts ? "demand.SERVICE" : "service")
                                .filter(field -> wide))
                        .ifPresent(field -> conversion.warn(
                                "COLUMN_NOT_USED",
                                place(column),
                                field.equals("maxWorkload")
                                                && !Spellings.key(name).contains("work")
                                        ? "it is ignored, so the stations can run any workload. Add a column maxWorkload: cores times the seconds of a period, if a task's workload is in core-seconds."
                                        : "it is ignored. If it is " + field
                                                + ", rename it, or name it in defaults.columns." + part + "."));
            }
        }
    }

    private void follow(Map<String, TextOrFalse> choices) {
        Spellings headers = new Spellings();
        Map<String, Integer> positions = new HashMap<>();
        for (int column = 0; column < header.cells().size(); column++) {
            headers.add(header.name(column));
            positions.merge(header.name(column), column, (first, second) -> -1);
        }
        choices.forEach((name, choice) -> {
            Consumer<String> refusal =
                    message -> conversion.faults().add("/defaults/columns/" + part + "/" + Faults.token(name), message);
            Meaning meaning = vocabulary.of(name);
            if (meaning == null) {
                refusal.accept("columns." + part + " names the field " + quote(name)
                        + ". Give a field on the left and its header on the right. The fields are "
                        + vocabulary.fields() + ".");
            } else if (!chosen.add(meaning.field())) {
                refusal.accept(
                        "columns." + part + " names the field " + quote(meaning.field()) + " twice. Name it once.");
            } else if (choice.text() != null) {
                Integer column = positions.get(headers.find(Cell.bare(choice.text())));
                int numbered = Header.numbered(choice.text());
                if (column == null && numbered >= 0 && numbered < header.cells().size()) {
                    column = numbered;
                }
                if (column == null || column < 0) {
                    refusal.accept(
                            place(null) + ": " + (column == null ? "no" : "more than one") + " column has the header "
                                    + quote(choice.text()) + ". The headers are " + quote(headers.names())
                                    + ". Name one that occurs once, or give the column's number.");
                } else {
                    byField.put(meaning.field(), column);
                }
            }
        });
    }

    private void recognise() {
        record Claim(int column, int rank) {}
        Map<String, List<Claim>> claims = new LinkedHashMap<>();
        for (int column : ignored()) {
            Meaning meaning = vocabulary.of(header.cells().get(column));
            if (meaning != null
                    && !chosen.contains(meaning.field())
                    && !meaning.field().equals("position")) {
                claims.computeIfAbsent(meaning.field(), first -> new ArrayList<>())
                        .add(new Claim(column, meaning.rank()));
            }
        }
        claims.forEach((field, rivals) -> {
            rivals.sort(Comparator.comparingInt(Claim::rank));
            Claim best = rivals.get(0);
            byField.put(field, best.column);
            for (Claim other : rivals.subList(1, rivals.size())) {
                if (other.rank == best.rank) {
                    refuse(
                            place(other.column),
                            "columns " + (best.column + 1) + " and " + (other.column + 1) + " both stand for "
                                    + quote(field) + ". Rename or remove one.");
                } else if (part.hasOptions()) {
                    conversion.warn(
                            "COLUMN_NOT_USED",
                            place(other.column),
                            "it is ignored, since " + quote(header.name(best.column)) + " gives " + field
                                    + " too. To read it instead, name it in defaults.columns." + part + "." + field
                                    + ".");
                } else if (best.rank > 1 && !field.equals("series")) {
                    // Nobody reads the warnings of an hourly loop, so only a field's usual names win without being
                    // asked.
                    refuse(
                            place(other.column),
                            quote(header.name(best.column)) + " and " + quote(header.name(other.column))
                                    + " could both give " + field + ". Name one in "
                                    + part.setting(Vocabulary.parameter(field)) + ".");
                }
            }
        });
    }

    /** A node's name is its id. A capacity that no service uses would be refused, so only the others are read. */
    private void settleNodes() {
        Map<String, String> headers = new HashMap<>(Map.of("id", "NAME"));
        if (part == Part.BASE_STATIONS) {
            headers.putAll(vocabulary.capacities(header.cells()));
        }
        headers.forEach((field, name) -> {
            if (!name.isEmpty() && chosen.add(field)) {
                byField.put(field, header.cells().indexOf(name));
            }
        });
    }

    /** Latitude and longitude win over x and y, and those over one cell with both, unless others were chosen. */
    private void settlePosition() {
        List<String> halves = List.of("lat", "lon", "x", "y");
        if (byField.containsKey("position")) {
            halves.stream()
                    .filter(field -> byField.containsKey(field) && chosen.contains(field))
                    .findFirst()
                    .ifPresent(field -> refuse(
                            place(byField.get(field)),
                            "it gives " + field
                                    + ", and another column the whole position. Choose one in defaults.columns." + part
                                    + "."));
            halves.forEach(byField::remove);
        } else if (part.fields().contains("position")
                && !chosen.contains("position")
                && halves.stream().noneMatch(byField::containsKey)) {
            findPosition();
        }
        boolean degrees = has("lat", "lon");
        boolean metresChosen =
                (chosen.contains("x") || chosen.contains("y")) && !chosen.contains("lat") && !chosen.contains("lon");
        if (has("x", "y") && (metresChosen || !degrees)) {
            byField.remove("lat");
            byField.remove("lon");
        } else if (degrees) {
            byField.remove("x");
            byField.remove("y");
        }
        Map.of("lat", "lon", "x", "y").forEach((one, other) -> {
            requirePartner(one, other);
            requirePartner(other, one);
        });
    }

    /** By its cells, since the header may be anything. It must be the only such column, or the only one named like it. */
    private void findPosition() {
        List<Integer> found = ignored().stream().filter(this::holdsPositions).toList();
        List<Integer> best =
                found.size() > 1 ? found.stream().filter(this::isNamedPosition).toList() : found;
        if (best.size() == 1) {
            byField.put("position", best.get(0));
        }
    }

    private boolean holdsPositions(int column) {
        List<String> cells = firstCells(column);
        boolean named = isNamedPosition(column);
        return 2
                        * cells.stream()
                                .filter(cell -> Coordinates.parse(cell, named) != null)
                                .count()
                > cells.size() - (named && !cells.isEmpty() ? 1 : 0);
    }

    private boolean isNamedPosition(int column) {
        Meaning meaning = vocabulary.of(header.cells().get(column));
        return meaning != null && meaning.field().equals("position");
    }

    /** In a matrix one column has the rows' ids, whatever its header, and those that are called by an id have latencies. */
    private void settleMatrix() {
        boolean isList = has("user", "baseStation")
                && Stream.of("latencyMs", "rateBps", "gainDb").anyMatch(byField::containsKey);
        if (isList) {
            byField.keySet().removeIf(field -> field.startsWith("latencyMs."));
        } else if (byField.keySet().stream().anyMatch(field -> field.startsWith("latencyMs."))) {
            byField.keySet().removeIf(field -> !field.startsWith("latencyMs.") && !field.equals("user"));
            // A column of names may stand before that of the ids.
            ignored().stream()
                    .takeWhile(column -> column < 2)
                    .max(Comparator.comparingLong((Integer column) -> firstCells(column).stream()
                                    .filter(cell -> vocabulary.idIn(cell) != null)
                                    .count())
                            .thenComparing(Comparator.reverseOrder()))
                    .ifPresent(column -> byField.putIfAbsent("user", column));
        }
    }

    private void checkUnit(String field, int column) {
        String name = field.startsWith("latencyMs.") ? "" : header.cells().get(column);
        Unit own = Unit.of(field);
        Unit given = Unit.in(name);
        String bracketed = Unit.bracketed(name);
        if (own == null) {
            return;
        } else if (given != null
                && (given.dimension() == own.dimension() ? Double.isNaN(given.factor()) : bracketed != null)) {
            refuse(
                    place(column),
                    field + " is in " + own.name() + ", and " + quote(given.name())
                            + " cannot be converted to that. Convert the column, and rename it.");
        } else if (given == null && bracketed != null && own.dimension() != Unit.Dimension.COUNT) {
            conversion.warn(
                    "UNIT_UNKNOWN",
                    place(column),
                    quote(bracketed) + " is no known unit, so the numbers were taken for " + own.name()
                            + ". If they are not, convert the column.");
        }
    }

    private void refuse(Place place, String message) {
        faults.add(place.pointer(), place + ": " + message);
    }

    private void requirePartner(String field, String partner) {
        if (byField.containsKey(field) && !byField.containsKey(partner)) {
            refuse(
                    place(byField.get(field)),
                    "it gives " + field + ", but no column gives " + partner + ". Name one in defaults.columns." + part
                            + "." + partner + ", or set " + field + " to false there.");
        }
    }

    private boolean has(String one, String other) {
        return byField.containsKey(one) && byField.containsKey(other);
    }

    private Place place(@Nullable Integer column) {
        return new Place(part, header.line(), column == null ? null : header.name(column));
    }
}
