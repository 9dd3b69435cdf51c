package dev.edgecache.service.imports.history;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.cells.Measure;
import dev.edgecache.service.imports.cells.Numeral;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.history.SeriesNames.Whose;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.imports.sheets.Spellings;
import dev.edgecache.service.imports.sheets.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles where a table of demand has its times and its tasks, and whose tasks they are. */
final class DemandColumns {
    private static final Pattern RATE = Pattern.compile(
            "(?i)\\bi?rate\\(|/(s|sec|min)\\b|per.(second|minute)|\\b[rq]ps\\b|^m(in|ax)imum$|^(avg|average|mean)\\b[\\w .]*+$|[ _](avg|average)$");

    /** Prometheus drops a metric's name from all but its raw values. */
    private static final Pattern COUNTER = Pattern.compile("^[\\w:]+_total\\{|__name__=\"[\\w:]+_total\"");

    private static final int MOST_REMEMBERED = 10_000;

    private final Sheet sheet;
    private final DemandLayout layout;
    private final SeriesNames names;
    private final List<String> headers;
    /** By the field of each column of tasks, the ids that its header gives. */
    private final Map<String, Whose> values = new LinkedHashMap<>();

    private final Map<String, Whose> ofSeries = new HashMap<>();

    private @Nullable String firstSeries;

    static Vocabulary vocabulary(DemandLayout layout) {
        Vocabulary vocabulary = new Vocabulary(Part.HISTORY, new Spellings(), new Spellings());
        named(layout).forEach((field, header) -> vocabulary.prefer(header, field));
        return vocabulary;
    }

    /** By field, the header or label that the caller gave for it. */
    private static Map<String, String> named(DemandLayout layout) {
        Map<String, @Nullable String> given = new LinkedHashMap<>();
        given.put("time", layout.timeColumn());
        given.put("tasks", layout.tasksColumn());
        given.put("user", layout.userLabel());
        given.put("service", layout.serviceLabel());
        Map<String, String> named = new LinkedHashMap<>();
        given.forEach((field, header) -> {
            if (header != null && !header.isBlank()) {
                named.put(field, header);
            }
        });
        return named;
    }

    DemandColumns(Sheet sheet, DemandLayout layout, SeriesNames names) {
        this.sheet = sheet;
        this.layout = layout;
        this.names = names;
        this.headers = sheet.headers();
        named(layout).forEach(this::checkNamed);
        findTime();
        findValues();
    }

    Map<String, Whose> values() {
        return values;
    }

    /** What the row's own cells say, or else the parameters. */
    Whose idsOf(Row row) {
        String name = row.text("series");
        if (ofSeries.size() > MOST_REMEMBERED) {
            ofSeries.clear();
        }
        if (name != null && layout.tasksColumn() == null && !ofSeries.containsKey(name)) {
            refuseUncounted(name, message -> row.fatal("series", message));
        }
        Whose series = name == null ? Whose.NONE : ofSeries.computeIfAbsent(name, this::idsIn);
        firstSeries = firstSeries == null ? name : firstSeries;
        // Requests and errors must not be added up. A column called tasks is known to hold nothing else.
        if (name != null
                && series.equals(Whose.NONE)
                && !name.equals(firstSeries)
                && says("user")
                && says("service")
                && !Spellings.key(headers.get(column("tasks"))).equals("tasks")) {
            throw row.fatal(
                    "series",
                    quote(name) + " is another series than " + quote(String.valueOf(firstSeries))
                            + ", and its name gives no user or service. Export one series, or say how the names give them in the parameter series.");
        }
        return new Whose(
                id(row, "user", series.user(), layout.user()), id(row, "service", series.service(), layout.service()));
    }

    private @Nullable String id(Row row, String field, @Nullable String ofName, @Nullable String given) {
        String id = Row.either(row.text(field), Row.either(ofName, given));
        if (id == null && sheet.has(field)) {
            row.refuse(field, "the cell is blank. Fill it, or remove the row.");
        } else if (id == null && sheet.has("series") && values.containsKey("tasks")) {
            throw row.fatal("series", unnamed(Objects.requireNonNullElse(row.text("series"), ""), field));
        }
        return id;
    }

    /** A label may stand in the series' names instead. Only a column of the field's own name may then be taken for it. */
    private void checkNamed(String field, String name) {
        boolean isLabel = field.matches("user|service")
                && (!sheet.has(field)
                        || Spellings.key(headers.get(column(field))).equals(field));
        if (!isLabel
                && headers.stream().noneMatch(header -> Spellings.key(header).equals(Spellings.key(name)))) {
            throw sheet.fatal(
                    "",
                    "no column is called " + quote(name) + ". Name one of " + quote(headers) + " in the parameter "
                            + Vocabulary.parameter(field) + ".");
        }
    }

    /** By its cells if need be, since CloudWatch calls the column 'Label' and pandas nothing. */
    private void findTime() {
        if (sheet.has("date") && sheet.has("time") && holdsTimes(column("time"))) {
            sheet.columns().remove("date");
        } else if (!sheet.has("date") && !sheet.has("time")) {
            List<Integer> found = IntStream.range(0, headers.size())
                    .filter(this::holdsTimes)
                    .boxed()
                    .toList();
            if (found.size() != 1) {
                throw sheet.fatal(
                        "",
                        found.isEmpty()
                                ? "no column gives the time. Call one of " + quote(headers)
                                        + " time, or name it in the parameter timeColumn."
                                : quote(found.stream().map(headers::get).toList())
                                        + " could each give the time. Name one in the parameter timeColumn.");
            }
            sheet.assign("time", found.get(0));
        }
    }

    private boolean holdsTimes(int column) {
        List<String> cells = sheet.firstCells(column);
        return 2 * cells.stream().filter(TimeCells::isTime).count() > cells.size();
    }

    private void findValues() {
        Set<Integer> taken = Set.copyOf(sheet.columns().values());
        List<Integer> counts = sheet.has("tasks")
                ? List.of(column("tasks"))
                : IntStream.range(0, headers.size())
                        .filter(column -> !taken.contains(column) && holdsCounts(column))
                        .boxed()
                        .toList();
        if (counts.isEmpty()) {
            throw sheet.fatal(
                    "",
                    "no column gives tasks. Call one of " + quote(headers)
                            + " tasks, or name it in the parameter tasksColumn.");
        }
        boolean byRow = sheet.has("tasks")
                || sheet.has("series")
                || (says("user")
                        && says("service")
                        && counts.stream()
                                .allMatch(
                                        column -> names.of(headers.get(column)).equals(Whose.NONE)));
        if (byRow && counts.size() > 1) {
            throw sheet.fatal(
                    "",
                    quote(counts.stream().map(headers::get).toList())
                            + " could each give tasks. Name one in the parameter tasksColumn.");
        }
        for (int column : counts) {
            String header = headers.get(column);
            String field = byRow ? "tasks" : "demand." + column;
            Whose ids = byRow ? names.of(header) : idsIn(header);
            sheet.assign(field, column);
            values.put(field, ids);
            String lacking = ids.user() == null && !says("user")
                    ? "user"
                    : ids.service() == null && !says("service") ? "service" : null;
            if (byRow && ids.equals(Whose.NONE) && !says("user") && !says("service") && !sheet.has("series")) {
                throw sheet.fatal(
                        "",
                        "no column gives the user or the service. If this is one series, give their ids in the parameter user and the parameter service. If not, name two of "
                                + quote(headers) + " in the parameter userLabel and the parameter serviceLabel.");
            } else if (lacking != null && !sheet.has("series")) {
                throw sheet.fatal(
                        byRow ? "" : field,
                        byRow
                                ? "no column gives the " + lacking + ". Name one of " + quote(headers)
                                        + " in the parameter " + lacking
                                        + "Label, or give its id in the parameter " + lacking + "."
                                : unnamed(header, lacking));
            } else if (layout.tasksColumn() == null) {
                refuseUncounted(header, message -> sheet.fatal(field, message));
            }
        }
    }

    private static void refuseUncounted(String name, Function<String, RuntimeException> refusal) {
        boolean isRate = RATE.matcher(name).find() && !name.matches("(?s).*\\* ?\\d.*");
        if (isRate || COUNTER.matcher(name).find()) {
            throw refusal.apply("this is " + (isRate ? "a rate or an average" : "a raw counter")
                    + ", and demand is a count of tasks. Export increase(...) or a sum over each step instead.");
        }
    }

    /** A column of notes has words, and a series may have no value at all. */
    private boolean holdsCounts(int column) {
        List<String> cells = sheet.firstCells(column);
        return cells.isEmpty()
                ? !headers.get(column).startsWith("column ") && !(says("user") && says("service"))
                : cells.stream()
                        .anyMatch(cell ->
                                Numeral.of(cell, false).isNumber() || Measure.of(cell) != null || Row.isNoValue(cell));
    }

    /** A name with no labels is the one id that nothing else gives. */
    private Whose idsIn(String name) {
        Whose ids = names.of(name);
        if (!ids.equals(Whose.NONE)
                || layout.series() != null
                || name.contains("=")
                || says("user") == says("service")) {
            return ids;
        }
        return says("user") ? new Whose(null, name) : new Whose(name, null);
    }

    private String unnamed(String name, String field) {
        List<String> labels = SeriesNames.labels(name);
        return "the series " + quote(name) + " names no " + field + ". "
                + (labels.isEmpty() || layout.series() != null
                        ? "Say how its name does in the parameter series, as in {user} {service}"
                        : "Name one of its labels " + quote(labels) + " in the parameter " + field + "Label")
                + ", or give the id in the parameter " + field + ".";
    }

    /** Whether a column or a parameter gives the user, or the service. */
    private boolean says(String field) {
        return sheet.has(field) || (field.equals("user") ? layout.user() : layout.service()) != null;
    }

    private int column(String field) {
        return Objects.requireNonNull(sheet.columns().get(field));
    }
}
