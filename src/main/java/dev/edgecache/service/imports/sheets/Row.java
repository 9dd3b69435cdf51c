package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.imports.files.Cell;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Line;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.web.Limits;
import dev.edgecache.support.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row's cells by field. A cell that is blank, missing or faulty is null, and a faulty one is reported. */
public final class Row {
    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "1", "wahr", "vrai", "verdadero");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "0", "falsch", "faux", "falso");
    private static final Pattern PLAIN_TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?");
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((.+ |sub-?)?totals?|overall|all sites|Σ|sum|summe|gesamt(summe|ergebnis)?|insgesamt|totale?|totaal|suma|итого|всего|合计|总计|合計|総計|합계)( (of |for |général|general|\\().*| \\d+ \\p{L}+| all\\b.*| (sites|stations|users|tasks))?\\h?:?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-–—]++|#?n/?a|nan|null|none|undefined|no data");

    private final Sheet sheet;
    private final int index;
    private final Line line;
    private final Conversion conversion;

    Row(Sheet sheet, int index, Line line) {
        this.sheet = sheet;
        this.index = index;
        this.line = line;
        this.conversion = sheet.conversion();
    }

    public static <T> @Nullable T either(@Nullable T cell, @Nullable T otherwise) {
        return cell != null ? cell : otherwise;
    }

    /** Counted from 0, without the empty rows. */
    public int index() {
        return index;
    }

    public Sheet sheet() {
        return sheet;
    }

    @Nullable
    public String text(String field) {
        Cell cell = cell(field);
        return cell == null ? null : cell.text();
    }

    private @Nullable Cell cell(String field) {
        Integer column = sheet.columns().get(field);
        if (column == null) {
            return null;
        }
        Cell cell = line.cell(column);
        if (cell.isBlank() || (isMeasured(field) && isNoValue(cell.text()))) {
            sheet.noteBlank(index, field);
            return null;
        } else if (cell.text().indexOf('\uFFFD') >= 0) {
            refuse(
                    field,
                    quote(cell.text())
                            + " has bytes that are no letters in the file's encoding. Save it as CSV UTF-8, or set "
                            + sheet.part().setting("encoding") + ".");
        }
        return cell;
    }

    /** Only what was measured can have no value. Elsewhere N/A must not take a default. */
    private boolean isMeasured(String field) {
        return field.startsWith("latencyMs.") || (sheet.part() == Part.HISTORY && isTasks(field));
    }

    /** Whether a cell says that nothing was measured, as a dash, N/A or null does. */
    public static boolean isNoValue(String cell) {
        return !cell.isEmpty()
                && !Character.isDigit(cell.charAt(0))
                && NO_VALUE.matcher(cell).matches();
    }

    private static boolean isTasks(String field) {
        return field.equals("tasks") || field.startsWith("demand.");
    }

    public @Nullable String text(String field, @Nullable String otherwise) {
        return either(text(field), otherwise);
    }

    /** The row's number, if the file has no ids. */
    public String id() {
        boolean numbered = !sheet.has("id");
        String id = numbered ? Integer.toString(index + 1) : Objects.requireNonNullElse(text("id"), "");
        String label = numbered || id.isEmpty() ? firstText() : id;
        // A place may be called Suma, but then it has a position.
        boolean isPlace = Stream.of("lat", "x", "position").anyMatch(field -> text(field) != null);
        if ((isPlace ? PLAIN_TOTAL : TOTAL).matcher(label).matches()) {
            refuse(
                    "id",
                    quote(label)
                            + " looks like the sum of the other rows, which would count twice. Remove the row, or give it another id.");
        } else if (id.isEmpty()) {
            refuse("id", "the id is blank. Give the row one, or remove the row.");
        }
        return id;
    }

    private String firstText() {
        return line.texts().stream().filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    @Nullable
    public Double number(String field) {
        Cell cell = cell(field);
        if (cell != null && cell.isMerged() && isTasks(field)) {
            refuse(
                    field,
                    "the cell is merged with another, so it is not clear whose tasks these are. Give each row its own.");
        }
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
            if (column.getValue() >= line.cells().size()) {
                break;
            }
            Double value = field.startsWith(family) && field.startsWith(".", family.length()) && !isUnlimited(field)
                    ? amount(field)
                    : null;
            if (value != null) {

                amounts.put(sheet.key(field), value);
            }
        }
        return amounts;
    }

    public boolean isUnlimited(String field) {
        return field.startsWith("capacity.") && "unlimited".equalsIgnoreCase(text(field));
    }

    public @Nullable Boolean flag(String field) {
        String cell = text(field);
        String word = cell == null ? "" : cell.toLowerCase(Locale.ROOT);
        if (cell != null && !YES.contains(word) && !NO.contains(word)) {
            refuse(field, quote(cell) + " is neither true nor false. Give true, yes or 1, or false, no or 0.");
        }
        return cell == null ? null : YES.contains(word);
    }

    @Nullable
    public List<String> list(String field) {
        String cell = text(field);
        if (cell == null) {
            return null;
        }

        return Arrays.stream(cell.split("\\|"))
                .map(Cell::bare)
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
        boolean degrees = sheet.has("lat");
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

    /** For a fault after which no more rows can be read. Throw it. */
    public InvalidRequestException fatal(String field, String message) {
        return conversion.fatal(place(field), message);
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
