package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.RefusalException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns one sheet of an .xlsx file into CSV whose lines are the sheet's rows. */
final class Workbook {
    private static final int MOST_ROWS = 1 << 20;
    /** Excel shows 15 digits, and stores 0.1 + 0.2 with 17. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[dyh]|mm");

    private final Part part;
    private final byte[] file;
    private final Conversion conversion;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    Workbook(Part part, byte[] file, Conversion conversion) {
        this.part = part;
        this.file = file;
        this.conversion = conversion;
    }

    Text read(@Nullable String wanted) {
        try {
            List<String> entries = new WorkbookSize(conversion).check(file);
            if (!entries.contains("xl/workbook.xml")) {
                throw Formats.unreadable(part, otherArchive(entries), conversion);
            }
            ReadingOptions options = new ReadingOptions(entries.contains("xl/styles.xml"), true);
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file), options)) {
                List<Sheet> sheets = book.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE
                                || sheet.getName().equals(wanted))
                        .toList();
                Sheet sheet = choose(sheets, wanted);
                List<String> names = Stream.concat(Stream.of(sheet), sheets.stream())
                        .map(Sheet::getName)
                        .distinct()
                        .toList();
                return rows(sheet).text(Text.Format.XLSX, names);
            }
        } catch (InvalidRequestException | TooLargeException | RefusalException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The reader meets damage with whatever exception comes first.
            throw conversion.fatal(
                    Place.of(part),
                    "this starts like a workbook (.xlsx), but is damaged or cut short. Save the sheet as CSV, or save the workbook again.");
        }
    }

    private static String otherArchive(List<String> entries) {
        return Map.of(
                        ".kml",
                        "KML in an archive (.kmz)",
                        ".shp",
                        "a shapefile in an archive",
                        "content.xml",
                        "an OpenDocument file (.ods)")
                .entrySet()
                .stream()
                .filter(kind -> entries.stream().anyMatch(name -> name.endsWith(kind.getKey())))
                .map(Map.Entry::getValue)
                .min(Comparator.naturalOrder())
                .orElse("a ZIP archive");
    }

    private Sheet choose(List<Sheet> sheets, @Nullable String wanted) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        String name = requireNonNullElse(wanted, part.toString()).replace(" ", "");
        Optional<Sheet> named = sheets.stream()
                .filter(sheet -> sheet.getName().replace(" ", "").equalsIgnoreCase(name))
                .findFirst();
        if (named.isEmpty() && wanted != null) {
            throw conversion.fatal(
                    Place.of(part),
                    "there is no sheet " + quote(wanted) + ". Name one of " + quote(names) + " in "
                            + part.option("sheet") + ".");
        } else if (named.isEmpty() && sheets.size() > 1) {
            conversion.warn(
                    "OTHER_SHEETS",
                    Place.of(part),
                    "of the sheets " + quote(names) + ", only the first was read. To read another, name it in "
                            + part.option("sheet") + ".");
        }
        return named.orElseGet(() -> sheets.get(0));
    }

    private CsvBuffer rows(Sheet sheet) throws IOException {
        CsvBuffer csv = new CsvBuffer(conversion);
        try (Stream<Row> rows = sheet.openStream()) {
            int line = 1;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                Row row = each.next();
                for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
                    csv.add(List.of());
                }
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                csv.add(cells);
            }
        }
        return csv;
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number);
        } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null && !isEmptyText(cell)) {
            // A program wrote the formula, and nothing has computed it. As a blank it would take the default.
            return "=" + cell.getFormula();
        }
        return cell.getType() == CellType.ERROR ? requireNonNullElse(cell.getRawValue(), "#ERROR") : cell.getText();
    }

    private static boolean isEmptyText(Cell formula) {
        return "".equals(formula.getRawValue())
                && requireNonNullElse(formula.getFormula(), "").contains("\"\"");
    }

    private String number(Cell cell, BigDecimal number) {
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        if (Math.abs(number.scale()) > 100) {
            return number.toString();
        } else if (dateFormats.computeIfAbsent(
                format,
                code -> DATE.matcher(LITERALS.matcher(code).replaceAll("")).find())) {
            // Excel turns a typed 1.5 into the first of May, whose serial number must not pass for an amount.
            return cell.asDate().toString();
        }
        String plain = (number.scale() > 0 ? number.round(SHOWN) : number)
                .stripTrailingZeros()
                .toPlainString();
        // An id that is shown as 007 is stored as 7.
        return format.matches("0{2,30}") && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : CsvBuffer.unambiguous(plain);
    }
}
