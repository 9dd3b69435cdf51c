package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.RefusalException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an .xlsx file. */
final class Workbook implements Table {
    private final Part part;
    private final WorkbookScan scan;
    private final Sheet sheet;
    private final List<String> names;
    private final Conversion conversion;

    private Workbook(Part part, WorkbookScan scan, Sheet sheet, List<String> names, Conversion conversion) {
        this.part = part;
        this.scan = scan;
        this.sheet = sheet;
        this.names = names;
        this.conversion = conversion;
    }

    static Table open(Part part, byte[] file, FileOptions options, Predicate<String> isKnown, Conversion conversion) {
        WorkbookScan scan = unlessDamaged(part, conversion, () -> new WorkbookScan(file, conversion));
        if (!scan.entries().contains("xl/workbook.xml")) {
            throw Formats.unreadable(part, otherArchive(scan.entries()), conversion);
        }
        String wanted = options.sheet();
        List<Sheet> all = unlessDamaged(part, conversion, () -> sheets(scan)).stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE
                        || sheet.getName().equals(wanted))
                .toList();
        List<String> names = all.stream().map(Sheet::getName).toList();
        List<Workbook> sheets = all.stream()
                .map(sheet -> new Workbook(part, scan, sheet, names, conversion))
                .toList();
        String name = requireNonNullElse(wanted, part.toString()).replace(" ", "");
        Optional<Workbook> named = sheets.stream()
                .filter(table -> table.sheet.getName().replace(" ", "").equalsIgnoreCase(name))
                .findFirst();
        if (named.isPresent()) {
            return named.get();
        } else if (wanted != null || sheets.isEmpty()) {
            throw conversion.fatal(
                    Place.of(part),
                    "there is no sheet " + quote(name) + ". Name one of " + quote(names) + " in " + part.option("sheet")
                            + ".");
        } else if (sheets.size() == 1) {
            return sheets.get(0);
        }
        Workbook first = sheets.stream()
                .limit(HEAD_LINES)
                .filter(table -> options.headerLine() != null || table.hasHeader(isKnown))
                .findFirst()
                .orElse(sheets.get(0));
        conversion.warn(
                "OTHER_SHEETS",
                Place.of(part),
                "of the sheets " + quote(names) + ", only " + quote(first.sheet.getName())
                        + " was read. To read another, name it in " + part.option("sheet") + ".");
        return first;
    }

    /** The workbook is left open. It holds nothing but memory. */
    private static List<Sheet> sheets(WorkbookScan scan) throws IOException {
        ReadingOptions options = new ReadingOptions(scan.entries().contains("xl/styles.xml"), true);
        return new ReadableWorkbook(new ByteArrayInputStream(scan.readable()), options)
                .getSheets()
                .toList();
    }

    /** Notes may name a field too, as in 'Operator: Blue', but seldom two in a line, or one above a wider table. */
    private boolean hasHeader(Predicate<String> isKnown) {
        List<Line> head = head();
        return head.stream().anyMatch(line -> {
            long known = line.texts().stream().filter(isKnown).count();
            return known > 1
                    || (known == 1
                            && (line.filled() > 2
                                    || line.number() == head.get(0).number()));
        });
    }

    private static String otherArchive(List<String> entries) {
        if (entries.contains("content.xml")) {
            return "an OpenDocument file (.ods)";
        } else if (entries.stream().anyMatch(name -> name.endsWith(".kml"))) {
            return "KML in an archive (.kmz)";
        }
        return entries.stream().anyMatch(name -> name.endsWith(".shp")) ? "a shapefile in an archive" : "a ZIP archive";
    }

    private static <T> T unlessDamaged(Part part, Conversion conversion, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InvalidRequestException | TooLargeException | RefusalException e) {
            throw e;
        } catch (Exception e) {
            // The reader meets damage with whatever exception comes first.
            throw conversion.fatal(
                    Place.of(part),
                    "this starts like a workbook (.xlsx), but is damaged or cut short. Save the sheet as CSV, or save the workbook again.");
        }
    }

    @Override
    public List<Line> head() {
        List<Line> head = new ArrayList<>();
        // A title or a header that is merged across columns is still one cell.
        read(false, line -> (line.filled() == 0 || head.add(line)) && head.size() < HEAD_LINES);
        return head;
    }

    @Override
    public void read(long from, Predicate<Line> action) {
        read(true, line -> line.number() < from || action.test(line));
    }

    private void read(boolean across, Predicate<Line> action) {
        WorkbookCells cells = new WorkbookCells(scan.merged(sheet), across, scan.isUncomputed());
        try (Stream<Row> stream = unlessDamaged(part, conversion, sheet::openStream)) {
            Iterator<Row> rows = stream.iterator();
            Optional<Line> line;
            do {
                line = unlessDamaged(
                        part, conversion, () -> rows.hasNext() ? Optional.of(cells.of(rows.next())) : Optional.empty());
            } while (line.isPresent() && action.test(line.get()));
        }
    }

    @Override
    public Format format() {
        return Format.XLSX;
    }

    @Override
    public List<String> sheets() {
        return Stream.concat(Stream.of(sheet.getName()), names.stream())
                .distinct()
                .toList();
    }
}
