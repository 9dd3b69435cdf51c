package dev.edgecache.service.imports.history;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Warning;
import dev.edgecache.service.imports.cells.WrittenTime.Order;
import dev.edgecache.service.imports.defaults.DefaultsCheck;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.FileOptions;
import dev.edgecache.service.imports.history.SeriesNames.Whose;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.imports.sheets.Vocabulary;
import dev.edgecache.service.web.CsvCells;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestReader;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Reads a table of demand over time, with a row for each value or a column for each series. */
public final class DemandSheet {
    private final Sheet sheet;
    private final DemandColumns columns;
    private final TimeCells times;
    private final DemandSink sink;

    private DemandSheet(Sheet sheet, DemandColumns columns, TimeCells times, DemandSink sink) {
        this.sheet = sheet;
        this.columns = columns;
        this.times = times;
        this.sink = sink;
    }

    /**
     * The body is CSV or a workbook, and may be in gzip. A cell with no value is passed on as NaN.
     *
     * @param zone that of times with no offset, unless the layout names another
     */
    public static List<Warning> read(
            InputStream body, DemandLayout layout, ZoneId zone, Limits limits, DemandSink sink) {
        Conversion conversion = new Conversion(limits, new RequestReader(limits));
        Vocabulary vocabulary = DemandColumns.vocabulary(layout);
        SeriesNames names = new SeriesNames(layout, vocabulary, conversion);
        DefaultsCheck.decimalMark("", layout.decimalMark(), conversion.faults());
        DefaultsCheck.encoding("", layout.encoding(), conversion.faults());
        Order order = order(layout.dateOrder(), conversion);
        ZoneId local = layout.timeZone() == null ? zone : zone(layout.timeZone(), zone, conversion);
        conversion.throwIfAny();

        FileOptions options = new FileOptions(null, null, layout.sheet(), layout.encoding(), null);
        Sheet sheet =
                new Sheet(bytes(body, conversion), vocabulary, Map.of(), options, layout.decimalMark(), 0, conversion);
        sheet.confirm();
        DemandColumns columns = new DemandColumns(sheet, layout, names);
        sheet.forEachRow(new DemandSheet(
                sheet, columns, new TimeCells(sheet, local, layout.timeZone() != null, order), sink)::read);
        conversion.throwIfAny();
        return conversion.warnings().list();
    }

    private void read(Row row) {
        ZonedDateTime time = times.read(row);
        Whose own = columns.idsOf(row);
        columns.values().forEach((field, series) -> {
            String user = Row.either(series.user(), own.user());
            String service = Row.either(series.service(), own.service());
            Double tasks = row.text(field) == null ? Double.valueOf(Double.NaN) : row.amount(field);
            if (time != null && user != null && service != null && tasks != null) {
                sink.row(
                        times.instant(time, user, service),
                        unguarded(user),
                        unguarded(service),
                        tasks,
                        () -> row.place(field.equals("tasks") ? "" : field).pointer());
            }
        });
        sheet.releaseRow();
    }

    /** Our own CSV puts an apostrophe before an id that a spreadsheet would run as a formula. */
    private static String unguarded(String id) {
        return id.length() > 1
                        && id.startsWith("'")
                        && CsvCells.text(id.substring(1)).equals(id)
                ? id.substring(1)
                : id;
    }

    private static @Nullable Order order(@Nullable String name, Conversion conversion) {
        Order order = Arrays.stream(Order.values())
                .filter(one -> one.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
        if (name != null && order == null) {
            conversion.faults().add("", "dateOrder is " + quote(name) + ". Give DMY, MDY or YMD.");
        }
        return order;
    }

    private static ZoneId zone(String name, ZoneId otherwise, Conversion conversion) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            conversion.faults().add("", "timeZone is " + quote(name) + ". Give one such as UTC or Europe/Berlin.");
            return otherwise;
        }
    }

    private static byte[] bytes(InputStream body, Conversion conversion) {
        try {
            return conversion.bytes(body);
        } catch (IOException e) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST, "", "The file cannot be read. Send all of it, plain or in gzip.");
        }
    }
}
