package dev.edgecache.service.imports.sheets;

import dev.edgecache.service.imports.columns.Columns;
import dev.edgecache.service.imports.columns.Spellings;
import dev.edgecache.service.imports.columns.Vocabulary;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.FileOptions;
import dev.edgecache.service.imports.files.Formats;
import dev.edgecache.service.imports.files.Header;
import dev.edgecache.service.imports.files.HeaderSearch;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.files.Records;
import dev.edgecache.service.imports.files.Text;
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

/** One file with its columns matched. It is read row by row, and remembers only where each row stood. */
public final class Sheet {
    private static final int LINE_BYTES = 32;
    private static final int PREVIEW_ROWS = 5;
    private static final int PREVIEW_CHARACTERS = 80;

    private final Records records;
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

    private int releasedRows;

    /** {@code choices} gives, by field, the column to read it from. */
    public Sheet(
            byte[] file,
            Vocabulary vocabulary,
            Map<String, TextOrFalse> choices,
            FileOptions options,
            @Nullable String decimalMark,
            Conversion conversion) {
        Part part = vocabulary.part();
        this.options = options;
        Text text = Formats.open(part, file, options, conversion);
        Spellings named = new Spellings();
        List<String> chosen = choices.values().stream()
                .map(TextOrFalse::text)
                .filter(Objects::nonNull)
                .toList();
        chosen.stream().filter(name -> Header.numbered(name) < 0).forEach(named::add);
        search = new HeaderSearch(
                part, text, cell -> vocabulary.of(cell) != null || named.find(cell) != null, conversion);
        records = new Records(
                part, text, search.header(options, named.names().isEmpty() && !chosen.isEmpty()), conversion);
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

    public boolean hasPositions() {
        return Stream.of("lat", "x", "position").anyMatch(columns::containsKey);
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
        records.forEach((line, cells) -> {
            if (records.fits(line, cells)) {
                // A reader that releases every row keeps no lines.
                conversion().heap().charge(lines.isEmpty() && releasedRows > 0 ? 0 : LINE_BYTES);
                lines.add(line);
                action.accept(new Row(this, lines.size() - 1, cells));
            }
        });
    }

    /** The current row adds nothing of its own to the scenario, so the next one takes its index. */
    public void releaseRow() {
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
            conversion().warn("NO_ROWS", place(-1, ""), "there is no row below the header.");
        }
        return new ColumnReport(
                used(),
                matching.ignored().stream().map(records.header()::name).toList(),
                records.header().line(),
                rows() + releasedRows);
    }

    public FilePreview preview() {
        Text text = records.text();
        Header header = records.header();
        return new FilePreview(
                text.format().name(),
                text.encoding(),
                text.sheets(),
                search.layout(),
                search.lines().stream()
                        .map(line -> new FilePreview.FileLine(line.number(), shown(String.join(", ", line.cells()))))
                        .toList(),
                header.line(),
                IntStream.range(0, header.cells().size()).mapToObj(header::name).toList(),
                records.first(PREVIEW_ROWS).stream()
                        .map(row -> row.stream().map(Sheet::shown).toList())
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
