package dev.edgecache.service.imports.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An angle in degrees, minutes and seconds, or with a hemisphere: {@code 47°22'12"N}, {@code S 33 52.1}, {@code 8.54E}.
 *
 * @param hemisphere N, S, E or W, or a space if none is named
 */
public record Angle(double degrees, char hemisphere) {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d++)?)";
    private static final Pattern ANGLE =
            Pattern.compile("([NSEW]?)\\s*+([-+−]?)" + NUMBER + "(?:(?:\\s*+[°º˚:]|\\s)\\s*+(?:" + NUMBER
                    + "(?:(?:\\s*+['′’:]|\\s)\\s*+(?:" + NUMBER + "\\s*+(?:[\"″”]|''|′′)?)?)?)?)?\\s*+([NSEW]?)");
    private static final Pattern MARKED = Pattern.compile("[NSEW°º˚:]");

    /** Null for any other text, a bare number included. */
    public static @Nullable Angle parse(String text) {
        Matcher angle = ANGLE.matcher(text);
        if (text.length() > 60 || !angle.matches() || !MARKED.matcher(text).find()) {
            return null;
        }
        String hemisphere = angle.group(1) + angle.group(6);
        double degrees = 0;
        for (int step = 0; step < 3 && angle.group(3 + step) != null; step++) {
            double value = Double.parseDouble(angle.group(3 + step).replace(',', '.'));
            boolean isLast = step == 2 || angle.group(4 + step) == null;
            if ((step > 0 && value > 60) || (!isLast && value != Math.rint(value))) {
                return null;
            }
            degrees += value / Math.pow(60, step);
        }
        if (hemisphere.length() + angle.group(2).length() > 1) {
            return null;
        }
        boolean negative = (hemisphere + angle.group(2)).matches("[SW−-]");
        // A nanodegree is a tenth of a millimetre. Rounding to it makes 47°22'12" the same as 47.37.
        return new Angle((negative ? -1 : 1) * Math.rint(degrees * 1e9) / 1e9, (hemisphere + " ").charAt(0));
    }

    public boolean isLatitude() {
        return hemisphere == 'N' || hemisphere == 'S';
    }

    public boolean isLongitude() {
        return hemisphere == 'E' || hemisphere == 'W';
    }
}
