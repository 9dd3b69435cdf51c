package dev.edgecache.routes;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.edgecache.planning.Route;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberOutput;

/** Routes as RFC 4180 CSV in which no id can be taken for a formula. */
final class RouteCsv {
    /** How a formula can start, in full width too. An apostrophe is escaped as well, so that the escape can be undone. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("'|[\\s\\p{Z}\\p{Cf}]*+[=+\\-@＝＋－＠]");

    private RouteCsv() {}

    static void write(Iterator<Route> routes, Writer out) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord("user", "home", "service", "tasks", "baseStation", "cost", "computeCost");
            routes.forEachRemaining(route -> csv.writeRecord(
                    text(route.user()),
                    text(route.home()),
                    text(route.service()),
                    number(route.tasks()),
                    route.baseStation() == null ? "" : text(route.baseStation()),
                    number(route.cost()),
                    number(route.computeCost())));
        }
    }

    /** By Jackson's fast writer: a file may hold millions of numbers. */
    private static String number(double value) {
        String text = NumberOutput.toString(value, true);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    private static String text(String id) {
        // Nearly every id starts with a letter or digit, and needs no pattern.
        return !Character.isLetterOrDigit(id.charAt(0))
                        && NEEDS_ESCAPE.matcher(id).lookingAt()
                ? "'" + id
                : id;
    }
}
