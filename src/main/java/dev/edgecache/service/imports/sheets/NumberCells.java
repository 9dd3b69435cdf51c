package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.cells.Angle;
import dev.edgecache.service.imports.cells.DecimalMark;
import dev.edgecache.service.imports.cells.Measure;
import dev.edgecache.service.imports.cells.Numeral;
import dev.edgecache.service.imports.cells.Unit;
import dev.edgecache.service.imports.files.Cell;
import dev.edgecache.service.web.Limits;
import dev.edgecache.support.Wording;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file. */
final class NumberCells {
    private static final Pattern NUMBERS = Pattern.compile(
            "(?s)lat|lon|x|y|tasks|weight|headroom|benefit|maxAdds|fetchCostFactor|.*(Cost|[wW]orkload|Bits|M|Ms|Bps|Db|Dbm)|.+\\..+");

    /** A field's own unit, and what turns its column's bare numbers into that. */
    private record Scale(@Nullable Unit own, double factor) {}

    private final Map<String, Scale> scales = new HashMap<>();
    private final TableBody records;
    private final Map<String, Integer> columns;
    private final @Nullable String givenMark;
    private final double largest;
    private @Nullable DecimalMark mark;

    NumberCells(TableBody records, Map<String, Integer> columns, @Nullable String givenMark) {
        this.records = records;
        this.columns = columns;
        this.givenMark = givenMark;
        this.largest = records.conversion().limits().amount();
    }

    private Scale scale(String field) {
        Unit own = Unit.of(field);
        // The headers of a matrix are ids, and 'east-us' is not in microseconds.
        Unit given = field.startsWith("latencyMs.")
                ? Corner.of(records.header()).unit()
                : Unit.in(records.header().name(columns.getOrDefault(field, 0)));
        // 5m tasks may be meant as millions.
        return new Scale(
                field.startsWith("demand.") ? Unit.of("tasks") : own,
                own != null && given != null && given.dimension() == own.dimension()
                        ? given.factor() / own.factor()
                        : 1);
    }

    /** Null once the cell is refused. */
    @Nullable
    Double read(Row row, String field, Cell given) {
        String cell = given.text();
        Numeral numeral = Numeral.of(cell, isDegrees(field));
        Scale scale = scales.computeIfAbsent(field, this::scale);
        double factor = scale.factor;
        Measure measure = numeral.isNumber() || isDegrees(field) ? null : Measure.of(cell);
        double stated = measure == null ? Double.NaN : measure.factor(scale.own);
        if (measure != null && Double.isFinite(stated)) {
            numeral = Numeral.of(measure.number(), false);
            factor = stated;
        }
        double value = given.isNumber() ? numeral.withPoint() : numeral.value();
        Angle angle = isDegrees(field) && !numeral.isNumber() ? Angle.parse(cell) : null;
        if (angle != null && (field.equals("lat") ? angle.isLongitude() : angle.isLatitude())) {
            row.refuse(
                    field,
                    quote(cell) + " is not a " + (field.equals("lat") ? "latitude" : "longitude")
                            + ". The two columns may be swapped.");
            return null;
        } else if (angle != null) {
            value = angle.degrees();
        } else if (cell.startsWith("=")) {
            row.refuse(
                    field,
                    quote(cell)
                            + " is a formula with no saved value. Open the file in a spreadsheet program, and save it there.");
            return null;
        } else if (!numeral.isNumber()) {
            row.refuse(
                    field,
                    quote(cell) + " is not a number. Give "
                            + (isDegrees(field)
                                    ? "decimal degrees, negative for south and west, such as -37.81"
                                    : "one such as 1.5"
                                            + (records.part().hasOptions()
                                                    ? ", or leave the cell blank for the default"
                                                    : ""))
                            + ".");
            return null;
        } else if (numeral.isAmbiguous() && !given.isNumber()) {
            String settled = decimalMark(cell);
            if (settled == null) {
                row.refuse(
                        field,
                        quote(cell) + " is ambiguous: " + Wording.number(numeral.withPoint())
                                + " with a decimal point, " + Wording.number(numeral.withComma())
                                + " with a decimal comma. Set " + records.part().setting("decimalMark")
                                + " to \".\" or \",\".");
                return null;
            }
            value = settled.equals(".") ? numeral.withPoint() : numeral.withComma();
        }
        if (factor != 1 && Double.isFinite(value)) {
            // In decimals, so that 1.1 km is 1100 m and not a hair more.
            value = BigDecimal.valueOf(value)
                    .multiply(BigDecimal.valueOf(factor))
                    .doubleValue();
        }
        if (!Double.isFinite(value)) {
            row.refuse(field, quote(cell) + " is not a finite number. Give a smaller one.");
            return null;
        } else if (Math.abs(value) > largest) {
            throw row.tooLarge(
                    field,
                    quote(cell) + " is too large. For a number, "
                            + Limits.past(Wording.number(largest), "amount")
                            + " Use a larger unit.");
        }
        // Adding 0 turns -0 into 0.
        return value + 0.0;
    }

    private static boolean isDegrees(String field) {
        return field.equals("lat") || field.equals("lon");
    }

    /** The decimal mark of an ambiguous cell, or null. The first call reads the file once more. */
    private @Nullable String decimalMark(String cell) {
        if (givenMark != null) {
            return givenMark;
        } else if (mark == null) {
            DecimalMark seen = new DecimalMark();
            List<Map.Entry<String, Integer>> numbers = columns.entrySet().stream()
                    .filter(column -> NUMBERS.matcher(column.getKey()).matches())
                    .toList();
            records.forEach(line -> numbers.forEach(column -> {
                Cell other = line.cell(column.getValue());
                Measure measure = Measure.of(other.text());
                String number = other.isNumber() ? "" : measure == null ? other.text() : measure.number();
                seen.observe(number, Numeral.of(number, isDegrees(column.getKey())));
            }));
            mark = seen;
        }
        return mark.settle(cell, records.table().separator());
    }
}
