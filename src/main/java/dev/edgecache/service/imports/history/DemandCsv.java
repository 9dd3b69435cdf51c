package dev.edgecache.service.imports.history;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Warning;
import dev.edgecache.service.imports.columns.Spellings;
import dev.edgecache.service.imports.columns.Vocabulary;
import dev.edgecache.service.imports.defaults.DefaultsCheck;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.FileOptions;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.web.BoundedStream;
import dev.edgecache.service.web.CsvCells;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.support.HeapMeter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Reads a file with the columns time, user, service and tasks, in any form that an import takes. */
public final class DemandCsv {
    /** The JDK's growing buffer and its final copy. */
    private static final int COPIES = 3;

    private final Sheet sheet;
    private final DemandSink sink;
    private String lastCell = "";
    private Optional<Instant> lastTime = Optional.empty();

    private DemandCsv(Sheet sheet, DemandSink sink) {
        this.sheet = sheet;
        this.sink = sink;
    }

    /** The body may be in gzip. */
    public static List<Warning> read(
            InputStream body,
            Limits limits,
            HeapMeter heap,
            @Nullable String decimalMark,
            @Nullable String encoding,
            DemandSink sink) {
        Conversion conversion = new Conversion(limits, new RequestReader(limits), heap);
        DefaultsCheck.decimalMark("", decimalMark, conversion.faults());
        DefaultsCheck.encoding("", encoding, conversion.faults());
        conversion.throwIfAny();
        Vocabulary vocabulary = new Vocabulary(Part.HISTORY, new Spellings(), new Spellings());
        Sheet sheet = new Sheet(
                bytes(body, limits, heap),
                vocabulary,
                Map.of(),
                FileOptions.NONE.orEncoding(encoding),
                decimalMark,
                conversion);
        sheet.confirm();
        List<String> missing = Part.HISTORY.fields().stream()
                .filter(field -> !sheet.columns().containsKey(field))
                .toList();
        if (!missing.isEmpty()) {
            throw conversion.fatal(
                    sheet.place(-1, ""),
                    "no column is called " + quote(missing) + ". The header needs time, user, service and tasks.");
        }
        sheet.forEachRow(new DemandCsv(sheet, sink)::read);
        conversion.throwIfAny();
        return conversion.warnings().list();
    }

    private void read(Row row) {
        Optional<Instant> time = time(row);
        String user = filled(row, "user");
        String service = filled(row, "service");
        String cell = filled(row, "tasks");
        Double tasks =
                cell == null ? null : cell.equalsIgnoreCase("NaN") ? Double.valueOf(Double.NaN) : row.amount("tasks");
        if (time.isPresent() && user != null && service != null && tasks != null) {
            sink.row(
                    time.get(),
                    unguarded(user),
                    unguarded(service),
                    tasks,
                    () -> sheet.place(row.index(), "").pointer());
        }
        sheet.releaseRow();
    }

    private Optional<Instant> time(Row row) {
        String cell = filled(row, "time");
        if (cell == null) {
            return Optional.empty();
        } else if (!cell.equals(lastCell)) {
            lastCell = cell;
            lastTime = Instants.parse(cell);
            if (lastTime.isPresent() && !Instants.hasOffset(cell)) {
                row.warn(
                        "TIME_WITHOUT_OFFSET",
                        "time",
                        quote(cell)
                                + (cell.length() <= 10
                                        ? " is a date alone, and was taken for midnight in UTC: all of the row's tasks go into that one period. Give the time and its offset, as in 2026-03-01T14:00+01:00."
                                        : " was taken for UTC. If it is local time, add its offset, as in 2026-03-01T14:00+01:00."));
            }
        }
        if (lastTime.isEmpty()) {
            row.refuse(
                    "time",
                    quote(cell) + " is not a time in ISO 8601. Write the year first, as in 2026-03-01T14:00:00Z.");
        }
        return lastTime;
    }

    private static @Nullable String filled(Row row, String field) {
        String cell = row.text(field);
        if (cell == null) {
            row.refuse(field, "the cell is blank. Fill it, or remove the row.");
        }
        return cell;
    }

    /** Our own CSV puts an apostrophe before an id that a spreadsheet would run as a formula. */
    private static String unguarded(String id) {
        return id.length() > 1
                        && id.startsWith("'")
                        && CsvCells.text(id.substring(1)).equals(id)
                ? id.substring(1)
                : id;
    }

    private static byte[] bytes(InputStream body, Limits limits, HeapMeter heap) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        byte[] buffer = new byte[16 << 10];
        try (InputStream in = BoundedStream.inflated(body, limits)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                heap.charge((long) COPIES * read);
                content.write(buffer, 0, read);
            }
        } catch (IOException e) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST, "", "The CSV cannot be read. Send all of it, plain or in gzip.");
        }
        return content.toByteArray();
    }
}
