package dev.edgecache.service.imports.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Separated text. Its separator is the one with which some line near the top names the most fields. */
final class Csv implements Table {
    /**
     * The first lines with one separator. {@code known} and {@code width} are those of the likeliest header. If no line names
     * a field, {@code width} counts the lines that it splits.
     */
    private record Guess(char separator, List<Line> lines, long known, long width) {}

    /** A comma also stands inside numbers, so it loses a tie. */
    private static final String SEPARATORS = ";\t,|";

    private static final int SEARCHED_BYTES = 1 << 20;
    private static final Pattern LINE = Pattern.compile("\uFEFF*+([^\r\n]*+)(\r\n|\r|\n|$)");
    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+|\"?sep=.\"?[,;\t]*+");

    private final Part part;
    private final Text text;
    private final Conversion conversion;
    private final Guess best;

    Csv(Part part, Text text, Predicate<String> isKnown, Conversion conversion) {
        this.part = part;
        this.text = text;
        this.conversion = conversion;
        String head = text.head(SEARCHED_BYTES);
        best = SEPARATORS
                .chars()
                .mapToObj(separator -> trial(head, (char) separator, isKnown))
                .max(Comparator.comparingLong(Guess::known)
                        .thenComparingLong(Guess::width)
                        .thenComparing(trial -> trial.width == 1 && trial.separator == ','))
                .orElseThrow();
    }

    /** Each line is tried on its own, since a title need not be valid CSV. */
    private static Guess trial(String head, char separator, Predicate<String> isKnown) {
        List<Line> lines = new ArrayList<>();
        long known = 0;
        long width = 0;
        Matcher found = LINE.matcher(head);
        for (long number = 1; lines.size() < HEAD_LINES && found.find(); number++) {
            if (!EMPTY.matcher(found.group(1)).matches()) {
                Line line = new Line(number, firstRecord(head.substring(found.start(1)), separator));
                lines.add(line);
                long fields = line.texts().stream().filter(isKnown).count();
                width = fields > known
                        ? line.cells().size()
                        : known > 0 ? width : width + (line.cells().size() > 1 ? 1 : 0);
                known = Math.max(known, fields);
            }
        }
        return new Guess(separator, lines, known, width);
    }

    private static List<Cell> firstRecord(String text, char separator) {
        try {
            return cells(parse(new StringReader(text), separator).next());
        } catch (CsvParseException notWithThisSeparator) {
            return List.of();
        }
    }

    private static Iterator<CsvRecord> parse(Reader reader, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(reader)
                .iterator();
    }

    private static List<Cell> cells(CsvRecord record) {
        List<Cell> cells = new ArrayList<>(record.getFieldCount());
        record.getFields().forEach(field -> cells.add(Cell.of(field)));
        return cells;
    }

    @Override
    public void read(long from, Predicate<Line> action) {
        long next = from;
        try (BufferedReader reader = text.reader()) {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            for (long skipped = 1; skipped < from; skipped++) {
                reader.readLine();
            }
            for (Iterator<CsvRecord> records = parse(reader, best.separator); records.hasNext(); ) {
                CsvRecord record = records.next();
                long line = from - 1 + record.getStartingLineNumber();
                next = line + 1;
                for (String field : record.getFields()) {
                    next += field.indexOf('\n') < 0 && field.indexOf('\r') < 0
                            ? 0
                            : (field + ".").lines().count() - 1;
                }
                if (!action.test(new Line(line, cells(record)))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw conversion.fatal(
                    new Place(part, next, null),
                    "the row cannot be read: a quote in it is not closed, text follows a closing quote, or it is far too long. Put a cell that holds quotes in quotes, and double each quote inside.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Format format() {
        return Format.CSV;
    }

    @Override
    public List<Line> head() {
        return best.lines;
    }

    @Override
    public String encoding() {
        return text.charset().name();
    }

    @Override
    public char separator() {
        return best.separator;
    }
}
