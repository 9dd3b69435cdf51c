package dev.edgecache.service.imports.files;

import dev.edgecache.scenario.InvalidRequestException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's format by how it starts, and opens it as a table. */
public final class Formats {
    private static final Map<String, String> UNREADABLE = Map.of(
            "d0cf11e0", "an old Excel workbook (.xls), or one with a password",
            "25504446", "a PDF",
            "53514c69746520666f726d6174", "a GeoPackage or another SQLite database",
            "0000270a", "a shapefile",
            "5041523115", "a Parquet file");
    private static final Pattern JSON = Pattern.compile("[\\s\\uFEFF]*+(\\[\\s*+)?\\{\\s*+\"");
    private static final Pattern XML = Pattern.compile("(?i)[\\s\\uFEFF]*+<(\\?xml|!doctype|!--|kml|gpx|html|table)");
    private static final Pattern DIALECT = Pattern.compile("(?i)<(kml|gpx|html)\\b");

    private Formats() {}

    /** {@code isKnown} tells whether a cell names a field, which shows the right separator and the right sheet. */
    public static Table open(
            Part part, byte[] file, FileOptions options, Predicate<String> isKnown, Conversion conversion) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(file.length, 16));
        if (start.startsWith("504b0304")) {
            return Workbook.open(part, file, options, isKnown, conversion);
        }
        UNREADABLE.forEach((signature, format) -> {
            if (start.startsWith(signature)) {
                throw unreadable(part, format, conversion);
            }
        });
        Text text = text(part, file, options, conversion);
        String head = text.head(4096);
        if (head.indexOf(0) >= 0) {
            throw conversion.fatal(
                    Place.of(part),
                    "this is not text in UTF-8, UTF-16 with a byte-order mark, or Windows-1252. Save it as CSV UTF-8, or set "
                            + part.setting("encoding") + ", as in UTF-16LE.");
        } else if (XML.matcher(head).lookingAt()) {
            Matcher dialect = DIALECT.matcher(head);
            throw unreadable(part, dialect.find() ? dialect.group(1).toUpperCase(Locale.ROOT) : "XML", conversion);
        } else if (head.startsWith("apiVersion:")) {
            throw conversion.fatal(Place.of(part), "this is YAML. Upload the output of kubectl get nodes -o json.");
        } else if (JSON.matcher(head).lookingAt()) {
            return JsonTable.open(part, text, conversion);
        }
        return NodeListing.starts(head) ? new NodeListing(text, head) : new Csv(part, text, isKnown, conversion);
    }

    private static Text text(Part part, byte[] file, FileOptions options, Conversion conversion) {
        try {
            Text text = new Text(file, options.encoding());
            if (options.encoding() == null && text.charset().equals(Text.WINDOWS)) {
                conversion.warn(
                        "NOT_UTF8",
                        Place.of(part),
                        "this is not UTF-8, so it was read as Windows-1252. If letters come out wrong, save it as CSV UTF-8, or set "
                                + part.setting("encoding") + ", as in windows-1250 or GBK.");
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InvalidRequestException unreadable(Part part, String format, Conversion conversion) {
        return conversion.fatal(
                Place.of(part),
                "this is " + format + ", which cannot be read. Export it as "
                        + (part.hasOptions() ? "CSV (UTF-8), as .xlsx or as GeoJSON" : "CSV (UTF-8) or as .xlsx")
                        + ", and upload that.");
    }
}
