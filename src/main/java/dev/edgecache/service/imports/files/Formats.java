package dev.edgecache.service.imports.files;

import dev.edgecache.scenario.InvalidRequestException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's format by its first bytes. Every format that can be read becomes CSV, so that one reader follows. */
public final class Formats {
    static final String USE_CSV = " Export it as CSV (UTF-8), as .xlsx or as GeoJSON, and upload that.";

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

    public static Text open(Part part, byte[] file, FileOptions options, Conversion conversion) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(file.length, 16));
        if (start.startsWith("504b0304")) {
            return new Workbook(part, file, conversion).read(options.sheet());
        }
        UNREADABLE.forEach((signature, format) -> {
            if (start.startsWith(signature)) {
                throw unreadable(part, format, conversion);
            }
        });
        Text text = Encodings.decode(part, file, options.encoding(), conversion);
        String head = text.head(4096);
        if (XML.matcher(head).lookingAt()) {
            Matcher dialect = DIALECT.matcher(head);
            throw unreadable(part, dialect.find() ? dialect.group(1).toUpperCase(Locale.ROOT) : "XML", conversion);
        }
        return JSON.matcher(head).lookingAt() ? new GeoJson(part, conversion).read(file) : text;
    }

    static InvalidRequestException unreadable(Part part, String format, Conversion conversion) {
        return conversion.fatal(Place.of(part), "this is " + format + ", which cannot be read." + USE_CSV);
    }
}
