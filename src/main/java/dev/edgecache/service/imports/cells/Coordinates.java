package dev.edgecache.service.imports.cells;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Both coordinates in one cell: {@code POINT (8.54 47.37)}, {@code 47.37, 8.54} or {@code 47°22'N 8°32'E}. */
public record Coordinates(double first, double second, Order order) {
    public enum Order {
        NORTH_FIRST,
        EAST_FIRST,
        UNSTATED
    }

    private static final int LONGEST = 200;
    private static final String NUMBER = "([-+]?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d{1,2})?)";
    private static final Pattern WKT =
            Pattern.compile("(?i)(?:SRID=\\d++;)?\\s*+(?:MULTI)?POINT\\s*+Z?M?\\s*+\\(++\\s*+" + NUMBER + "\\s++"
                    + NUMBER + "(?:\\s++" + NUMBER + "){0,2}\\s*+\\)++");
    private static final Pattern GEOJSON = Pattern.compile(
            "(?s)\\{(?=.*\"Point\").*\"coordinates\"\\s*+:\\s*+\\[\\s*+" + NUMBER + "\\s*+,\\s*+" + NUMBER + ".*}");
    /** With no point, 12,5 is one number and 1 200 another. */
    private static final Pattern PAIR = Pattern.compile(
            "[(\\[]?\\s*+([-+]?\\d++\\.\\d++)(?:\\s*+[,;/]\\s*+|\\s++)([-+]?\\d++\\.\\d++)\\s*+[)\\]]?");

    private static final Pattern COMMA_PAIR = Pattern.compile(
            "[(\\[]?\\s*+([-+]?\\d++,\\d++)(?:\\s*+[;/]\\s*+|,?\\s++|,(?=[-+]?\\d++,))([-+]?\\d++,\\d++)\\s*+[)\\]]?");
    private static final Pattern ANY_PAIR =
            Pattern.compile("[(\\[]?\\s*+" + NUMBER + "(?:\\s*+[,;/]\\s*+|\\s++)" + NUMBER + "\\s*+[)\\]]?");
    private static final Pattern GAP = Pattern.compile("\\s*+[,;/]\\s*+|\\s++|(?<=[NSEW])");

    /**
     * Null for any other text.
     *
     * @param expected whether the cell is known to be a position, so that whole numbers count too */
    public static @Nullable Coordinates parse(String cell, boolean expected) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = cell.replace('−', '-').replace('\u00a0', ' ');
        for (Pattern form : List.of(PAIR, WKT, GEOJSON, COMMA_PAIR, ANY_PAIR)) {
            Matcher pair = form.matcher(text);
            if (pair.matches() && (expected || !form.equals(ANY_PAIR))) {
                return new Coordinates(
                        Double.parseDouble(pair.group(1).replace(',', '.')) + 0.0,
                        Double.parseDouble(pair.group(2).replace(',', '.')) + 0.0,
                        form.equals(WKT) || form.equals(GEOJSON) ? Order.EAST_FIRST : Order.UNSTATED);
            }
        }
        return angles(text);
    }

    private static @Nullable Coordinates angles(String text) {
        for (Matcher gap = GAP.matcher(text); gap.find(); ) {
            Angle one = Angle.parse(text.substring(0, gap.start()).strip());
            Angle other = Angle.parse(text.substring(gap.end()).strip());
            if (one == null || other == null) {
                continue;
            }
            if (one.isLatitude() && other.isLongitude()) {
                return new Coordinates(one.degrees(), other.degrees(), Order.NORTH_FIRST);
            } else if (one.isLongitude() && other.isLatitude()) {
                return new Coordinates(one.degrees(), other.degrees(), Order.EAST_FIRST);
            } else if (one.hemisphere() == ' ' && other.hemisphere() == ' ' && text.contains("°")) {
                return new Coordinates(one.degrees(), other.degrees(), Order.UNSTATED);
            }
        }
        return null;
    }

    public boolean mayBeDegrees() {
        return Math.max(Math.abs(first), Math.abs(second)) <= 180;
    }
}
