package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.files.Text;
import dev.edgecache.service.web.Limits;
import dev.edgecache.support.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row's cells by field. A cell that is blank, missing or faulty is null, and a faulty one is reported. */
public final class Row {
    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "1", "wahr", "vrai", "verdadero");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "0", "falsch", "faux", "falso");
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "subtotal", "grand total");
    private static final int TEXT_BYTES = 96;

    private final Sheet sheet;
    private final int index;
    private final List<String> cells;
    private final Conversion conversion;

    Row(Sheet sheet, int index, List<String> cells) {
        this.sheet = sheet;
        this.index = index;
        this.cells = cells;
        this.conversion = sheet.conversion();
    }

    public static <T> @Nullable T either(@Nullable T cell, @Nullable T otherwise) {
        return cell != null ? cell : otherwise;
    }

    /** Counted from 0, without the empty rows. */
    public int index() {
        return index;
    }

    @Nullable
    public String text(String field) {
        Integer column = sheet.columns().get(field);
        if (column == null) {
            return null;
        } else if (column >= cells.size() || cells.get(column).isEmpty() || isNoLink(field, cells.get(column))) {
            sheet.noteBlank(index, field);
            return null;
        }
        return cells.get(column);
    }

    /** A dash in a matrix. */
    private static boolean isNoLink(String field, String cell) {
        return cell.length() == 1 && "-–—".contains(cell) && field.startsWith("latencyMs.");
    }

    /** The same, for text that the scenario will keep. */
    @Nullable
    public String kept(String field, @Nullable String otherwise) {
        String text = text(field);
        conversion.heap().charge(text == null ? 0 : TEXT_BYTES + 2L * text.length());
        return text == null ? otherwise : text;
    }

    /** The row's number, if the file has no ids. */
    public String id() {
        if (!sheet.columns().containsKey("id")) {
            conversion.heap().charge(TEXT_BYTES);
            return Integer.toString(index + 1);
        }
        String id = Objects.requireNonNull(kept("id", ""));
        if (id.isEmpty()) {
            refuse("id", "the id is blank. Give the row one, or remove the row.");
        } else if (TOTALS.contains(id.toLowerCase(Locale.ROOT))) {
            refuse(
                    "id",
                    quote(id)
                            + " looks like the sum of the other rows, which would count twice. Remove the row, or give it another id.");
        }
        return id;
    }

    @Nullable
    public Double number(String field) {
        String cell = text(field);
        return cell == null ? null : sheet.numbers().read(this, field, cell);
    }

    @Nullable
    public Double amount(String field) {
        Double value = number(field);
        if (value != null && value < 0) {
            refuse(field, field + " is " + Wording.number(value) + ". Give a number of 0 or more.");
            return null;
        }
        return value;
    }

    public double amount(String field, double otherwise) {
        return Objects.requireNonNullElse(amount(field), otherwise);
    }

    @Nullable
    public Integer count(String field) {
        Double value = amount(field);
        if (value != null && value != value.intValue()) {
            refuse(
                    field,
                    field + " is " + Wording.number(value) + ". Give a whole number up to " + Integer.MAX_VALUE + ".");
            return null;
        }
        return value == null ? null : value.intValue();
    }

    /** The filled cells of a map's columns, by key. */
    public Map<String, Double> amounts(String family) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> column : sheet.columns().entrySet()) {
            String field = column.getKey();
            if (column.getValue() >= cells.size()) {
                break;
            }
            Double value = field.startsWith(family) && field.startsWith(".", family.length()) ? amount(field) : null;
            if (value != null) {
                amounts.put(sheet.key(field), value);
            }
        }
        return amounts;
    }

    public boolean flag(String field, boolean otherwise) {
        String cell = text(field);
        String word = cell == null ? "" : cell.toLowerCase(Locale.ROOT);
        if (cell != null && !YES.contains(word) && !NO.contains(word)) {
            refuse(field, quote(cell) + " is neither true nor false. Give true, yes or 1, or false, no or 0.");
        }
        return YES.contains(word) || (otherwise && !NO.contains(word));
    }

    @Nullable
    public List<String> list(String field) {
        String cell = kept(field, null);
        if (cell == null) {
            return null;
        }
        conversion.heap().charge(TEXT_BYTES * cell.chars().filter(c -> c == '|').count());
        return Arrays.stream(cell.split("\\|"))
                .map(Text::bare)
                .filter(id -> !id.isEmpty())
                .toList();
    }

    @Nullable
    public Position position(@Nullable Position otherwise) {
        PositionCells positions = sheet.positions();
        if (positions != null) {
            String cell = text("position");
            return cell == null ? otherwise : positions.read(this, cell);
        }
        boolean degrees = sheet.columns().containsKey("lat");
        String first = degrees ? "lat" : "x";
        String second = degrees ? "lon" : "y";
        Double one = number(first);
        Double other = number(second);
        if (one != null && other != null) {
            return degrees ? Position.degrees(one, other) : Position.metres(one, other);
        } else if ((text(first) == null) != (text(second) == null)) {
            refuse(
                    text(first) == null ? first : second,
                    "the cell is blank, but the other half of the position is not. Give both " + first + " and "
                            + second + ".");
        }
        return otherwise;
    }

    public Nested nested(String field) {
        return Nested.read(this, field, conversion);
    }

    public void refuse(String field, String message) {
        if (!conversion.faults().isFull()) {
            conversion.refuse(sheet.place(index, field), message);
            conversion
                    .scenarioFaults()
                    .markUnread("/scenario/" + sheet.part() + "/" + index + "/" + Part.component(field));
        }
    }

    /** The place of this field's cell. */
    public Place place(String field) {
        return sheet.place(index, field);
    }

    public void warn(String code, String field, String message) {
        conversion.warn(code, sheet.place(index, field), message);
    }

    /** Refuses the row that is one more than the limit allows. */
    public void checkCount(int limit, String setting) {
        if (index >= limit) {
            throw tooLarge(
                    "", "there are too many rows: " + Limits.past(limit, setting) + " Send fewer, or raise the limit.");
        }
    }

    public TooLargeException tooLarge(String field, String message) {
        Place place = sheet.place(index, field);
        return new TooLargeException(place.pointer(), place + ": " + message);
    }
}
