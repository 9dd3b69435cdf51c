package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;

/** The records below a file's header, each with the line on which it starts. */
public record Records(Part part, Text text, Header header, Conversion conversion) {
    /** Twice the rows of a sheet, which a spreadsheet may save with all its empty ones. */
    private static final int SPARE_EMPTY_ROWS = 2 << 20;

    private static final int SAMPLED_BYTES = 1 << 20;

    /** Every record, the empty ones too. It throws {@link CsvParseException} at a quote that is out of place. */
    static Iterator<CsvRecord> parse(Reader reader, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(reader)
                .iterator();
    }

    /** The first records that are not empty, as far as they can be read. */
    public List<List<String>> first(int count) {
        List<List<String>> first = new ArrayList<>();
        Iterator<CsvRecord> records =
                parse(new StringReader(text.head(SAMPLED_BYTES).substring(header.offset())), header.separator());
        try {
            while (first.size() < count && records.hasNext()) {
                CsvRecord record = records.next();
                List<String> cells = record.getFields().stream()
                        .limit(header.cells().size())
                        .map(Text::bare)
                        .toList();
                if (lineOf(record) > header.line() && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    first.add(cells);
                }
            }
        } catch (CsvParseException toldWhenAllAreRead) {
            return first;
        }
        return first;
    }

    private long lineOf(CsvRecord record) {
        return header.firstLine() - 1 + record.getStartingLineNumber();
    }

    /** Gives each record that is not empty, until there are too many faults. */
    public void forEach(BiConsumer<Long, List<String>> action) {
        Iterator<CsvRecord> records = parse(text.from(header.offset()), header.separator());
        long next = header.firstLine();
        long spareEmpty = SPARE_EMPTY_ROWS;
        try {
            while (!conversion.faults().isFull() && records.hasNext()) {
                CsvRecord record = records.next();
                long line = lineOf(record);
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
                // A file may be double-spaced, so each full row allows one more empty one.
                spareEmpty += empty ? -1 : 1;
                if (spareEmpty < 0) {
                    throw conversion.fatal(
                            new Place(part, line, null),
                            "the file has over two million empty rows up to here. Remove them.");
                } else if (!empty && line > header.line()) {
                    action.accept(line, cells);
                }
            }
        } catch (CsvParseException e) {
            throw conversion.fatal(
                    new Place(part, next, null),
                    "the row cannot be read: a quote in it is not closed, text follows a closing quote, or it is far too long. Put a cell that holds quotes in quotes, and double each quote inside.");
        }
    }

    /** Refuses a record whose cells cannot be the header's, and warns of one whose cells may not be. */
    public boolean fits(long line, List<String> cells) {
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
        warnOfSwallowedRows(line, cells);
        if (cells.equals(header.cells())) {
            conversion.refuse(
                    new Place(part, line, null), "the row repeats the header, as where files were joined. Remove it.");
            return false;
        } else if (cells.size() == 1 && width > 2 && text.format() != Text.Format.GEOJSON) {
            conversion.refuse(
                    new Place(part, line, null),
                    quote(cells.get(0)) + " is one cell, and the header has " + width
                            + ". Remove the line if it is a note, or separate its cells with "
                            + quote(String.valueOf(header.separator())) + ".");
            return false;
        } else if (text.format() == Text.Format.CSV
                && cells.size() < width
                && (header.line() == 0 || !header.cells().get(cells.size()).isEmpty())) {
            conversion.warn(
                    "SHORT_ROW",
                    new Place(part, line, null),
                    "the row has " + cells.size() + " cells, and the header " + width
                            + ". The last ones were taken as blank. Check that no cell in between is missing.");
        }
        return true;
    }

    /** Two stray quotes in one column are valid CSV, and make one cell of all the rows between them. */
    private void warnOfSwallowedRows(long line, List<String> cells) {
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.chars().filter(c -> c == header.separator()).count()
                            >= header.cells().size() - 1) {
                conversion.warn(
                        "ROWS_IN_CELL",
                        new Place(part, line, header.name(column)),
                        "the cell runs over " + cell.lines().count() + " lines that look like rows: " + quote(cell)
                                + ". If they are, remove the quote that opens it.");
            }
        }
    }
}
