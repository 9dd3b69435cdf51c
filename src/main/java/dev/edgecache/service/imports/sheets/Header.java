package dev.edgecache.service.imports.sheets;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table's header. {@link HeaderSearch} finds it.
 *
 * @param cells blank if the file has no header
 * @param line 0 if no line of the file is the header
 * @param firstLine the line at which to start reading
 * @param title the first cells of the lines above it
 */
record Header(List<String> cells, long line, long firstLine, String title) {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:column )?([1-9]\\d{0,4})");

    /** The column's header, or its number if it has none. */
    String name(int column) {
        return column < cells.size() && !cells.get(column).isEmpty() ? cells.get(column) : "column " + (column + 1);
    }

    /** The index that {@code 3} or {@code column 3} stands for, or -1. */
    static int numbered(String name) {
        Matcher number = NUMBERED.matcher(name);
        return number.matches() ? Integer.parseInt(number.group(1)) - 1 : -1;
    }
}
