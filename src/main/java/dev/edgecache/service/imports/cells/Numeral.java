package dev.edgecache.service.imports.cells;

import java.util.regex.Pattern;

/**
 * A cell read as a number both ways: with a decimal point, and with a decimal comma. The other mark, a space or an
 * apostrophe may group thousands. A reading that the cell does not allow is NaN.
 */
public record Numeral(double withPoint, double withComma) {
    private static final int LONGEST = 100;
    private static final Pattern POINT = pattern("\\.", ",");
    private static final Pattern COMMA = pattern(",", "\\.");
    private static final Pattern GROUPING = Pattern.compile("[,\\h'’]");

    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．，－]");

    private static Pattern pattern(String decimal, String group) {
        String whole = "\\d++|[1-9]\\d{0,2}([" + group + "\\h'’])\\d{3}(?:\\1\\d{3})*+";
        return Pattern.compile(
                "[+-]?(?:(?:" + whole + ")(?:" + decimal + "\\d*+)?|" + decimal + "\\d++)(?:[eE][+-]?\\d{1,4})?");
    }

    /** Degrees never reach a thousand, so in them either mark is the decimal one. */
    public static Numeral of(String cell, boolean degrees) {
        if (cell.length() > LONGEST) {
            return new Numeral(Double.NaN, Double.NaN);
        }
        String text = cell.replace('−', '-');
        if (isPlain(text)) {
            return plain(text, degrees);
        }
        // East Asian keyboards type digits and marks in full width.
        text = FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> String.valueOf((char) (wide.group().charAt(0) - 0xFEE0)));
        text = degrees && text.endsWith("°")
                ? text.substring(0, text.length() - 1).strip()
                : text;
        boolean point = POINT.matcher(text).matches() && !(degrees && text.contains(","));
        boolean comma = COMMA.matcher(text).matches() && !(degrees && text.contains("."));
        return new Numeral(
                point ? parse(text) : Double.NaN,
                comma ? parse(text.replace(".", "").replace(',', '.')) : Double.NaN);
    }

    /** Digits and at most one point. Nearly every cell is, and needs no pattern. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        int start = text.startsWith("-") ? 1 : 0;
        for (int i = start; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return point < 0 ? text.length() > start : point > start;
    }

    private static Numeral plain(String text, boolean degrees) {
        double value = Double.parseDouble(text);
        int point = text.indexOf('.');
        if (point < 0) {
            return new Numeral(value, value);
        }
        int start = text.startsWith("-") ? 1 : 0;
        boolean mayGroup = !degrees && text.length() - point == 4 && point - start <= 3 && text.charAt(start) != '0';
        return new Numeral(value, mayGroup ? Double.parseDouble(text.replace(".", "")) : Double.NaN);
    }

    private static double parse(String text) {
        return Double.parseDouble(GROUPING.matcher(text).replaceAll(""));
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** As {@code 1,234} is. */
    public boolean isAmbiguous() {
        return withPoint < withComma || withPoint > withComma;
    }

    /** The one value of a number that is not ambiguous. */
    public double value() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }
}
