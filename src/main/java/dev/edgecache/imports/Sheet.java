package dev.edgecache.imports;

import static dev.edgecache.scenario.Wording.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.edgecache.web.TextOrFalse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One CSV file with its columns matched. It is read row by row, and remembers only where each row stood. */
final class Sheet {
    private static final Set<String> NUMBERS = Set.of(
            "lat",
            "lon",
            "x",
            "y",
            "unitCost",
            "rangeM",
            "maxAdds",
            "fetchCostFactor",
            "tasks",
            "txPowerDbm",
            "inputBits",
            "workload",
            "benefit",
            "fetchCost",
            "weight");
    private static final int LINE_BYTES = 32;

    final Part part;
    final Header header;
    final Map<String, Integer> columns;
    final Conversion conversion;

    private final Text text;
    private final Vocabulary vocabulary;
    private final @Nullable String givenMark;
    private final Map<String, String> keys = new HashMap<>();
    private final List<Long> lines = new ArrayList<>();
    /** By field, the rows that leave its cell blank. */
    private final Map<String, BitSet> blanks = new HashMap<>();

    private @Nullable DecimalMark mark;

    Sheet(Part part, byte[] file, Vocabulary vocabulary, ImportDefaults defaults, Conversion conversion) {
        this.part = part;
        this.conversion = conversion;
        this.vocabulary = vocabulary;
        givenMark = defaults.decimalMark();
        text = Text.of(part, file, conversion);
        Map<String, TextOrFalse> choices = defaults.columns().of(part);
        Spellings chosen = new Spellings();
        choices.values().stream()
                .map(TextOrFalse::text)
                .filter(Objects::nonNull)
                .forEach(chosen::add);
        header = Header.find(part, text, cell -> vocabulary.of(cell) != null || chosen.find(cell) != null, conversion);
        columns = Columns.match(part, header, vocabulary, choices, conversion);
    }

    /** Gives each row that is not empty, until there are too many faults. */
    void forEachRow(Consumer<Row> action) {
        forEachRecord((line, cells) -> {
            if (fits(line, cells)) {
                conversion.heap.charge(LINE_BYTES);
                lines.add(line);
                action.accept(new Row(this, lines.size() - 1, cells));
            }
        });
    }

    private void forEachRecord(BiConsumer<Long, List<String>> action) {
        Iterator<CsvRecord> records = Header.records(text.from(header.offset()), header.separator());
        long next = header.line();
        try {
            while (!conversion.faults.isFull() && records.hasNext()) {
                CsvRecord record = records.next();
                long line = header.line() - 1 + record.getStartingLineNumber();
                List<String> cells = new ArrayList<>(record.getFieldCount());
                boolean empty = true;
                next = line + 1;
                for (String field : record.getFields()) {
                    String cell = Text.bare(field);
                    cells.add(cell);
                    empty &= cell.isEmpty();
                    next += field.indexOf('\n') < 0 && field.indexOf('\r') < 0
                            ? 0
                            : (field + ".").lines().count() - 1;
                }
                if (!empty && line > header.line()) {
                    action.accept(line, cells);
                }
            }
        } catch (CsvParseException e) {
            throw conversion.fatal(
                    new Place(part, next, null),
                    "the row cannot be read: a quote in it is not closed, text follows a closing quote, or it is far too long. Put a cell that holds quotes in quotes, and double each quote inside.");
        }
    }

    private boolean fits(long line, List<String> cells) {
        int width = header.cells().size();
        for (int column = cells.size() - 1; column >= width; column--) {
            if (!cells.get(column).isEmpty()) {
                conversion.refuse(
                        new Place(part, line, header.name(column)),
                        "the row has " + (column + 1) + " cells, up to " + quote(cells.get(column))
                                + ", and the header " + width + ". Put a cell that holds "
                                + quote(String.valueOf(header.separator())) + " in quotes, or add the header.");
                return false;
            }
        }
        if (cells.size() == 1 && width > 2) {
            conversion.refuse(
                    new Place(part, line, null),
                    quote(cells.get(0)) + " is one cell, and the header has " + width
                            + ". Remove the line if it is a note, or separate its cells with "
                            + quote(String.valueOf(header.separator())) + ".");
            return false;
        } else if (cells.size() < width && !header.cells().get(cells.size()).isEmpty()) {
            conversion.warn(
                    "SHORT_ROW",
                    new Place(part, line, null),
                    "the row has " + cells.size() + " cells, and the header " + width
                            + ". The last ones were taken as blank. Check that no cell in between is missing.");
        }
        return true;
    }

    /** The decimal mark of an ambiguous cell, or null. The first call reads the file once more. */
    @Nullable
    String decimalMark(String cell) {
        if (givenMark != null) {
            return givenMark;
        } else if (mark == null) {
            DecimalMark seen = new DecimalMark();
            List<Map.Entry<String, Integer>> numbers = columns.entrySet().stream()
                    .filter(column ->
                            NUMBERS.contains(column.getKey()) || column.getKey().contains("."))
                    .toList();
            forEachRecord((line, cells) -> {
                for (int i = 0; i < numbers.size() && numbers.get(i).getValue() < cells.size(); i++) {
                    String number = cells.get(numbers.get(i).getValue());
                    seen.observe(
                            number,
                            Numeral.of(number, Row.isDegrees(numbers.get(i).getKey())));
                }
            });
            mark = seen;
        }
        return mark.settle(cell, header.separator());
    }

    /** What follows the family in a field such as {@code demand.video}. All rows share one copy. */
    String key(String field) {
        return keys.computeIfAbsent(field, whole -> whole.substring(whole.indexOf('.') + 1));
    }

    void noteBlank(int row, String field) {
        blanks.computeIfAbsent(field, absent -> new BitSet()).set(row);
    }

    /** Whether the row's value for this field came from its cell. */
    boolean gave(int row, String field) {
        BitSet blank = blanks.get(field);
        return columns.containsKey(field) && (blank == null || !blank.get(row));
    }

    /** The row's cell for this field, or the whole row if there is no such column. Row -1 is the header. */
    Place place(int row, String field) {
        Integer column = columns.get(field);
        return new Place(part, row < 0 ? header.line() : lines.get(row), column == null ? null : header.name(column));
    }

    int rows() {
        return lines.size();
    }

    /** Also warns of ignored columns that look as if they were meant to be read. */
    ColumnReport report() {
        Map<String, String> used = new LinkedHashMap<>();
        columns.forEach((field, column) -> used.put(field, header.name(column)));
        Set<Integer> read = Set.copyOf(columns.values());
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
            if (!read.contains(column)) {
                ignored.add(header.name(column));
                warnIfMeant(header.cells().get(column));
            }
        }
        if (rows() == 0) {
            conversion.warn("NO_ROWS", place(-1, ""), "there is no row below the header.");
        }
        return new ColumnReport(used, ignored, header.line(), rows());
    }

    private void warnIfMeant(String name) {
        if (name.isEmpty() || vocabulary.of(name) != null) {
            return;
        }
        boolean wide = part == Part.DEMAND && !columns.containsKey("service");
        vocabulary
                .nearly(name)
                .filter(field -> !columns.containsKey(field))
                .or(() -> Optional.of("demand.SERVICE").filter(field -> wide))
                .ifPresent(field -> conversion.warn(
                        "COLUMN_NOT_USED",
                        new Place(part, header.line(), name),
                        "it is ignored. If it is " + field + ", rename it, or name it in defaults.columns." + part
                                + "."));
    }
}
