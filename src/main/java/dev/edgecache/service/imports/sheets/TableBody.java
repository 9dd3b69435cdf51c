package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.imports.files.Cell;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Line;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.files.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The lines below a table's header. */
record TableBody(Part part, Table table, Header header, Conversion conversion) {
    /** Twice the rows of a sheet, which a spreadsheet may save with all its empty ones. */
    private static final int SPARE_EMPTY_ROWS = 2 << 20;

    /** The first lines that are not empty. */
    List<Line> first(int count) {
        List<Line> first = new ArrayList<>();
        try {
            read(line -> first.add(line) && first.size() < count);
        } catch (InvalidRequestException noted) {
            // A preview shows the lines above the fault.
            return first;
        }
        return first;
    }

    /** Gives each line that is not empty, until there are too many faults. */
    void forEach(Consumer<Line> action) {
        read(line -> {
            action.accept(line);
            return !conversion.faults().isFull();
        });
    }

    private void read(Predicate<Line> action) {
        long[] spareEmpty = {SPARE_EMPTY_ROWS};
        table.read(header.firstLine(), line -> {
            boolean empty = line.filled() == 0;
            // A file may be double-spaced, so each full row allows one more empty one.
            spareEmpty[0] += empty ? -1 : 1;
            if (spareEmpty[0] < 0) {
                throw conversion.fatal(
                        new Place(part, line.number(), null),
                        "the file has over two million empty rows up to here. Remove them.");
            }
            return empty || line.number() <= header.line() || action.test(line);
        });
    }

    /** Refuses a line whose cells cannot be the header's, and warns of one whose cells may not be. */
    boolean fits(Line line) {
        int width = header.cells().size();
        int size = line.cells().size();
        boolean isCsv = table.format() == Table.Format.CSV;
        for (int column = size - 1; column >= 0; column--) {
            Cell cell = line.cell(column);
            if (column >= width && !cell.isBlank() && !cell.isMerged()) {
                return refuse(
                        line,
                        column,
                        "the row has " + (column + 1) + " cells, up to " + quote(cell.text()) + ", and the header "
                                + width
                                + (isCsv
                                        ? ". Put a cell that holds " + separator() + " in quotes, or add the header."
                                        : ". Add the header."));
            } else if (isCsv && holdsRows(cell.text(), column)) {
                return refuse(
                        line,
                        column,
                        "the cell runs over " + cell.text().lines().count() + " lines that are rows: "
                                + quote(cell.text()) + ". Remove the quote that opens it.");
            }
        }
        if (size == width
                && line.cell(0).text().equals(header.cells().get(0))
                && line.texts().equals(header.cells())) {
            return refuse(line, -1, "the row repeats the header, as where files were joined. Remove it.");
        } else if (isNote(line)) {
            return refuse(
                    line,
                    -1,
                    quote(line.cell(0).text()) + " is one cell, and the header has " + width
                            + ". Remove the line if it is a note"
                            + (isCsv ? ", or separate its cells with " + separator() + "." : "."));
        } else if (isCsv
                && size < width
                && (header.line() == 0 || !header.cells().get(size).isEmpty())) {
            conversion.warn(
                    "SHORT_ROW",
                    new Place(part, line.number(), null),
                    "the row has " + size + " cells, and the header " + width
                            + ". The last ones were taken as blank. Check that no cell in between is missing.");
        }
        return true;
    }

    /** A workbook does not store blank cells, so there a time or a label alone is a row whose values are blank. */
    private boolean isNote(Line line) {
        boolean alone = line.cells().size() == 1
                || (line.cell(1).isMerged()
                        && line.cell(1).text().equals(line.cell(0).text())
                        && line.filled() == 1);
        boolean mayBeBlank = table.format() == Table.Format.XLSX && (part == Part.HISTORY || part == Part.LINKS);
        return alone && header.cells().size() > 2 && header.firstLine() > 0 && !mayBeBlank;
    }

    /** Two stray quotes in one column are valid CSV, and make one cell of all the rows between them. */
    private boolean holdsRows(String cell, int column) {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
            return false;
        }
        List<Long> separators = cell.lines()
                .map(line -> line.chars().filter(c -> c == table.separator()).count())
                .toList();
        int between = header.cells().size() - 1;
        return between > 0 && separators.get(0) == between - column && separators.get(separators.size() - 1) == column;
    }

    private String separator() {
        return quote(String.valueOf(table.separator()));
    }

    private boolean refuse(Line line, int column, String message) {
        conversion.refuse(new Place(part, line.number(), column < 0 ? null : header.name(column)), message);
        return false;
    }
}
