package dev.edgecache.service.imports.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgecache.service.web.BoundedStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** The CSV that a workbook or GeoJSON becomes, under the limits on size and heap. Each row is one line. */
final class CsvBuffer {
    /** A growing buffer and its final copy. */
    private static final int COPIES = 3;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Conversion conversion;

    CsvBuffer(Conversion conversion) {
        this.conversion = conversion;
    }

    /** A number that reads the same whatever the decimal mark: 1.234 might be a thousand, and 1.2340 cannot. */
    static String unambiguous(String number) {
        return number.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? number + "0" : number;
    }

    void add(List<String> cells) {
        for (int column = 0; column < cells.size(); column++) {
            String cell =
                    cells.get(column).replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ');
            write((column > 0 ? "," : "") + (cell.isEmpty() ? "" : "\"" + cell + "\""));
        }
        write("\n");
    }

    private void write(String text) {
        byte[] more = text.getBytes(UTF_8);
        if ((long) bytes.size() + more.length
                > Math.min(conversion.limits().bodySize().toBytes(), Integer.MAX_VALUE / 2)) {
            throw BoundedStream.tooLarge(conversion.limits());
        }
        conversion.heap().charge((long) COPIES * more.length);
        bytes.writeBytes(more);
    }

    /** Puts another buffer's rows below these. */
    CsvBuffer followedBy(CsvBuffer rows) {
        conversion.heap().charge(rows.bytes.size());
        bytes.writeBytes(rows.bytes.toByteArray());
        return this;
    }

    Text text(Text.Format format, List<String> sheets) {
        return new Text(bytes.toByteArray(), UTF_8, format, sheets);
    }
}
