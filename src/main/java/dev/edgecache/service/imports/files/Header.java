package dev.edgecache.service.imports.files;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's header, and with it the separator. {@link HeaderSearch} finds it.
 *
 * @param cells blank if the file has no header
 * @param line 0 if no line of the file is the header
 * @param offset characters before the first record to read
 * @param firstLine the line of that record
 */
public record Header(List<String> cells, char separator, long line, int offset, long firstLine) {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:column )?([1-9]\\d{0,4})");

    /** The column's header, or its number if it has none. */
    public String name(int column) {
        return column < cells.size() && !cells.get(column).isEmpty() ? cells.get(column) : "column " + (column + 1);
    }

    /** The index that {@code 3} or {@code column 3} stands for, or -1. */
    public static int numbered(String name) {
        Matcher number = NUMBERED.matcher(name);
        return number.matches() ? Integer.parseInt(number.group(1)) - 1 : -1;
    }
}
