package dev.edgecache.service.imports.sheets;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.FileOptions;
import dev.edgecache.service.imports.files.Formats;
import dev.edgecache.service.imports.files.Line;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.files.Table;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.TextOrFalse;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** One file with its columns matched. It is read row by row, and remembers only where each row stood. */
public final class Sheet {

    /** The heap of one entry in a map or a list. */
    public static final int ENTRY_BYTES = 120;

    private static final int PREVIEW_ROWS = 5;
    private static final int PREVIEW_CHARACTERS = 80;

    private final Vocabulary vocabulary;
    private final TableBody records;
    private final HeaderSearch search;
    private final Columns matching;
    private final Map<String, Integer> columns;
    private final NumberCells numbers;
    private final FileOptions options;
    private @Nullable PositionCells positions;

    private final Map<String, String> keys = new HashMap<>();
    private final List<Long> lines = new ArrayList<>();
    /** By field, the rows that leave its cell blank. */
    private final Map<String, BitSet> blanks = new HashMap<>();

    private final long defaultEntries;
    private int releasedRows;
    private long cellBytes;

    /**
     * Opens the file.
     *
     * @param choices by field, the column to read it from
     * @param defaultEntries what the defaults add to the maps and lists of each row
     */
    public Sheet(
            byte[] file,
            Vocabulary vocabulary,
            Map<String, TextOrFalse> choices,
            FileOptions options,
            @Nullable String decimalMark,
            long defaultEntries,
            Conversion conversion) {
        Part part = vocabulary.part();
        this.vocabulary = vocabulary;
        this.options = options;
        this.defaultEntries = defaultEntries;

        Spellings named = new Spellings();
        List<String> chosen = choices.values().stream()
                .map(TextOrFalse::text)
                .filter(Objects::nonNull)
                .toList();
        chosen.stream().filter(name -> Header.numbered(name) < 0).forEach(named::add);
        Predicate<String> isKnown = cell -> vocabulary.knows(cell) || named.find(cell) != null;
        Table table = Formats.open(part, file, options, isKnown, conversion);
        search = new HeaderSearch(part, table, isKnown, conversion);
        boolean unnamed = part == Part.HISTORY || (named.names().isEmpty() && !chosen.isEmpty());
        records = new TableBody(part, table, search.header(options, unnamed), conversion);
        matching = new Columns(records, vocabulary, choices);
        columns = matching.byField();
        numbers = new NumberCells(records, columns, decimalMark);
    }

    /** Refuses a file whose header or columns are in doubt. Rows can be read only after this. */
    public void confirm() {
        search.confirm();
        matching.confirm();
        Integer position = columns.get("position");
        if (position != null) {
            positions = new PositionCells(records, position, options.lonFirst(), matching.isChosen("position"));
        }
    }

    public Part part() {
        return records.part();
    }

    public Map<String, Integer> columns() {
        return columns;
    }

    /** Each column's header. One without is called by its number. */
    public List<String> headers() {
        return IntStream.range(0, records.header().cells().size())
                .mapToObj(records.header()::name)
                .toList();
    }

    /** The column's filled cells in the first rows. */
    public List<String> firstCells(int column) {
        return matching.firstCells(column);
    }

    /** Reads a field from a column that its header does not show. */
    public void assign(String field, int column) {
        columns.values().remove(column);
        columns.put(field, column);
    }

    /** Whether the caller has named this field's column. */
    public boolean isChosen(String field) {
        return matching.isChosen(field);
    }

    public boolean isNodes() {
        return records.table().format() == Table.Format.NODES;
    }

    /** The id that a label of a matrix stands for, or null. */
    public @Nullable String idIn(String label) {
        return vocabulary.idIn(label);
    }

    /** What the top left cell of a matrix says. */
    public Corner corner() {
        return Corner.of(records.header());
    }

    /** The cells of a column in all rows, which takes one more reading of the file. */
    public void forEachCell(int column, Consumer<String> action) {
        records.forEach(line -> action.accept(line.cell(column).text()));
    }

    /** Whether a column gives one of these fields. One that ends in a dot stands for all of a map's columns. */
    public boolean has(String... fields) {
        for (String field : fields) {
            if (field.endsWith(".")
                    ? columns.keySet().stream().anyMatch(key -> key.startsWith(field))
                    : columns.containsKey(field)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasPositions() {
        return has("lat", "x", "position");
    }

    /** For a fault in a field's header, or with "" in the whole header, after which no row can be read. Throw it. */
    public InvalidRequestException fatal(String field, String message) {
        return conversion().fatal(place(-1, field), message);
    }

    public void warn(String code, String message) {
        conversion().warn(code, place(-1, ""), message);
    }

    /** By the field of each capacity that services use, the header that seems to give it, or "". */
    public Map<String, String> capacities() {
        return vocabulary.capacities(records.header().cells());
    }

    public Conversion conversion() {
        return records.conversion();
    }

    NumberCells numbers() {
        return numbers;
    }

    @Nullable
    PositionCells positions() {
        return positions;
    }

    /** Gives each row that is not empty, until there are too many faults. */
    public void forEachRow(Consumer<Row> action) {
        records.forEach(line -> {
            if (records.fits(line)) {
                cellBytes = part().hasOptions() ? cellBytes(line) : 0;
                RequestHeap.reserve(part().rowBytes() + cellBytes);
                lines.add(line.number());
                action.accept(new Row(this, lines.size() - 1, line));
            }
        });
    }

    /** The heap that a row's values take in the scenario. A link may be mirrored, and so counts twice. */
    private long cellBytes(Line line) {
        long entries = defaultEntries;
        long characters = 0;
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
            if (column.getValue() >= line.cells().size()) {
                break;
            }
            String text = line.cell(column.getValue()).text();
            entries += StringUtils.countOccurrencesOf(text, "|")
                    + (!text.isEmpty() && column.getKey().contains(".") ? 1 : 0);
            characters += text.length();
        }
        return (part() == Part.LINKS ? 2 : 1) * entries * ENTRY_BYTES + 2 * characters;
    }

    /** The current row adds nothing of its own to the scenario, so the next one takes its index. */
    public void releaseRow() {
        RequestHeap.reserve(-cellBytes);
        lines.remove(lines.size() - 1);
        blanks.values().forEach(blank -> blank.clear(lines.size()));
        releasedRows++;
    }

    /** What follows the family in a field such as {@code demand.video}. All rows share one copy. */
    public String key(String field) {
        return keys.computeIfAbsent(field, whole -> whole.substring(whole.indexOf('.') + 1));
    }

    void noteBlank(int row, String field) {
        blanks.computeIfAbsent(field, absent -> new BitSet()).set(row);
    }

    /** Whether the row's value for this field came from its cell. */
    public boolean gave(int row, String field) {
        BitSet blank = blanks.get(field);
        return columns.containsKey(field) && (blank == null || !blank.get(row));
    }

    /** The row's cell for this field, or the whole row if there is no such column. Row -1 is the header. */
    public Place place(int row, String field) {
        Integer column = columns.get(field);
        Header header = records.header();
        return new Place(part(), row < 0 ? header.line() : lines.get(row), column == null ? null : header.name(column));
    }

    public int rows() {
        return lines.size();
    }

    /** The header of the first ignored column in whose first cells this holds for at least one. */
    public Optional<String> ignoredColumnWith(Predicate<String> test) {
        return matching.ignored().stream()
                .filter(column -> matching.firstCells(column).stream().anyMatch(test))
                .map(records.header()::name)
                .findFirst();
    }

    /** The header of the first ignored column whose letters and digits match this. */
    public Optional<String> ignoredColumnCalled(String pattern) {
        return matching.ignored().stream()
                .map(records.header()::name)
                .filter(name -> Spellings.key(name).matches(pattern))
                .findFirst();
    }

    /** Also warns of ignored columns that look as if they were meant to be read. */
    public ColumnReport report() {
        matching.warnOfIgnored();
        if (rows() + releasedRows == 0) {
            warn("NO_ROWS", "there is no row below the header.");
        }
        return new ColumnReport(
                used(),
                matching.ignored().stream().map(records.header()::name).toList(),
                records.header().line(),
                rows() + releasedRows);
    }

    public FilePreview preview() {
        Table table = records.table();
        Header header = records.header();
        return new FilePreview(
                table.format().name(),
                table.encoding(),
                table.sheets(),
                search.layout(),
                search.lines().stream()
                        .map(line -> new FilePreview.FileLine(line.number(), shown(String.join(", ", line.texts()))))
                        .toList(),
                header.line(),
                headers(),
                records.first(PREVIEW_ROWS).stream()
                        .map(row -> row.texts().stream()
                                .limit(header.cells().size())
                                .map(Sheet::shown)
                                .toList())
                        .toList(),
                used(),
                Stream.concat(
                                part().fields().stream(),
                                part().families().stream().map(family -> family + "."))
                        .toList());
    }

    private static String shown(String cell) {
        return Wording.printable(cell, PREVIEW_CHARACTERS);
    }

    private Map<String, String> used() {
        Map<String, String> used = new LinkedHashMap<>();
        columns.forEach((field, column) -> used.put(field, records.header().name(column)));
        return used;
    }
}
