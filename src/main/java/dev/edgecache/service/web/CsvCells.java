package dev.edgecache.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import tools.jackson.core.io.NumberOutput;

/** Cells of the CSV files that the service writes, in which no id can be taken for a formula. */
public final class CsvCells {
    /** How a formula can start, in full width too. An apostrophe is escaped as well, so that the escape can be undone. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("'|[\\s\\p{Z}\\p{Cf}]*+[=+\\-@＝＋－＠]");

    private CsvCells() {}

    /** By Jackson's fast writer: a file may hold millions of numbers. */
    public static String number(double value) {
        String text = NumberOutput.toString(value, true);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    public static String text(String id) {
        // Nearly every id starts with a letter or digit, and needs no pattern.
        return !Character.isLetterOrDigit(id.charAt(0))
                        && NEEDS_ESCAPE.matcher(id).lookingAt()
                ? "'" + id
                : id;
    }

    /** Begins an answer that is a file of this name. Closing the writer says that the file is whole. */
    public static CsvWriter download(HttpServletResponse response, String name) throws IOException {
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + ".csv\"");
        return CsvWriter.builder().build(new OutputStreamWriter(response.getOutputStream(), UTF_8));
    }
}
