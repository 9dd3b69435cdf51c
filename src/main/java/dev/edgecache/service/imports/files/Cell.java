package dev.edgecache.service.imports.files;

/**
 * One cell of a table. A date is text in ISO 8601.
 *
 * @param isNumber whether the file itself says so. The text then has a decimal point, whatever other cells have.
 * @param isMerged whether it only repeats the cell that a workbook has merged it with
 */
public record Cell(String text, boolean isNumber, boolean isMerged) {
    public static final Cell BLANK = new Cell("", false, false);

    public static Cell of(String text) {
        return new Cell(bare(text), false, false);
    }

    static Cell number(String digits) {
        return new Cell(digits, true, false);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** A cell without the visible and invisible space around it, and without the {@code ="007"} that guards zeros. */
    public static String bare(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        boolean guarded = to - from > 2 && cell.startsWith("=\"", from) && cell.indexOf('"', from + 2) == to - 1;
        return guarded ? cell.substring(from + 2, to - 1) : cell.substring(from, to);
    }

    /** Also a byte-order mark, a zero-width space and the end-of-file mark of DOS. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x1A;
    }
}
