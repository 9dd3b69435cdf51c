package dev.edgecache.service.imports.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell that states its own unit, as {@code 6 ms} does, or is a quantity of Kubernetes, as {@code 16Gi} is. */
public record Measure(String number, String suffix) {
    private static final Pattern FORM = Pattern.compile("([-+−]?[\\d.,'’\\h]{0,40}\\d)\\h?(%|\\p{L}[\\p{L}/]{0,11})");
    private static final Pattern PREFIX = Pattern.compile("[kKMGTP]i?");

    /** Null for any other text. */
    public static @Nullable Measure of(String cell) {
        Matcher form = FORM.matcher(cell);
        return form.matches() ? new Measure(form.group(1), form.group(2)) : null;
    }

    /**
     * What turns the number into a field's unit, or NaN.
     *
     * @param own null if the field's unit is the user's own
     */
    public double factor(@Nullable Unit own) {
        Unit unit = Unit.named(suffix);
        boolean isData = own == null || own.dimension() == Unit.Dimension.DATA;
        if (own != null && unit != null && unit.dimension() == own.dimension()) {
            return unit.factor() / own.factor();
        } else if (PREFIX.matcher(suffix).matches()
                && (own == null
                        || isData
                        || own.dimension() == Unit.Dimension.COUNT
                        || own.dimension() == Unit.Dimension.RATE)) {
            double times = Math.pow(
                    suffix.length() == 2 ? 1024 : 1000, 1 + "KMGTP".indexOf(Character.toUpperCase(suffix.charAt(0))));
            // A quantity of data counts bytes.
            return own != null && isData && !own.name().equals("bits") ? times * Byte.SIZE / own.factor() : times;
        } else if (own == null
                ? suffix.matches("m|cores|bytes")
                : own.dimension() == Unit.Dimension.CPU && suffix.matches("m|cores")) {
            return (suffix.equals("m") ? 0.001 : 1) / (own == null ? 1 : own.factor());
        }
        return Double.NaN;
    }
}
