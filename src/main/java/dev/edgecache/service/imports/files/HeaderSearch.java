package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tries a file's first lines with each separator, to find its header among titles and rows. */
public final class HeaderSearch {
    /** One line that is not empty, split by the separator that suits it best. */
    public record Line(long number, int offset, char separator, List<String> cells, long known) {
        private long width() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        private boolean hasNumber() {
            return cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches());
        }

        /** A title is narrower than the header or names far fewer fields. Neither holds beside a row with 'X' and 'Y'. */
        private boolean displaces(Line above) {
            return known > above.known && (above.known == 0 || width() > above.width() || known > above.known + 1);
        }
    }

    private static final int SEARCHED_BYTES = 1 << 20;
    private static final int SEARCHED_LINES = 30;
    private static final Pattern LINE = Pattern.compile("\uFEFF*+([^\r\n]*+)(\r\n|\r|\n|$)");
    private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+|\"?sep=.\"?");
    private static final Pattern NUMBER = Pattern.compile("(?:POINT ?\\()?[-+−]?\\d[\\d.,°'\" NSEW)-]*+");
    private static final List<String> OPENCELLID = List.of(
            "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal".split(","));

    private final Part part;
    private final Text text;
    private final Conversion conversion;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Runnable refusal;

    /** {@code isKnown} tells whether a cell names a field. */
    public HeaderSearch(Part part, Text text, Predicate<String> isKnown, Conversion conversion) {
        this.part = part;
        this.text = text;
        this.conversion = conversion;
        String head = text.head(SEARCHED_BYTES);
        Matcher found = LINE.matcher(head);
        for (long number = 1; lines.size() < SEARCHED_LINES && found.find(); number++) {
            if (!EMPTY.matcher(found.group(1)).matches()) {
                lines.add(split(head, found.start(1), number, isKnown));
            }
        }
        if (lines.isEmpty()) {
            throw conversion.fatal(Place.of(part), "the file is empty. It needs a header, and rows below it.");
        }
    }

    public List<Line> lines() {
        return lines;
    }

    /**
     * The header, or the best guess at one. Call {@link #confirm} before reading rows by it.
     *
     * @param byNumber whether columns were chosen by their number
     */
    public Header header(FileOptions options, boolean byNumber) {
        Line first = lines.get(0);
        Integer given = options.headerLine();
        if (text.format() == Text.Format.GEOJSON) {
            // So that each feature's line is its number.
            return new Header(first.cells, ',', 0, 0, 0);
        } else if (given != null && given > 0) {
            return at(lines.stream()
                    .filter(line -> line.number == given)
                    .findFirst()
                    .orElseGet(() -> {
                        refuseLater(
                                given,
                                "this line is empty, or not among the file's first " + SEARCHED_LINES
                                        + ". Give the header's line in " + part.option("headerLine") + ".");
                        return first;
                    }));
        }
        Line best = best();
        if (given != null || (best.known == 0 && best.hasNumber())) {
            if (given == null && !byNumber && options.layout() == null) {
                refuseLater(best.number, notFound(best));
            }
            return none(options.layout() != null);
        } else if (best.known == 0 && !(byNumber && isFollowedByNumbers(best))) {
            refuseLater(best.number, notFound(best));
        } else if (best.number > first.number) {
            conversion.warn(
                    "TITLE_SKIPPED",
                    new Place(part, first.number, null),
                    "what stands above the header in line " + best.number
                            + " was taken for a title. If it holds rows, move them below the header. If the header is another line, set "
                            + part.option("headerLine") + ".");
        }
        return at(best);
    }

    /** Refuses the file if its header was only a guess. */
    public void confirm() {
        if (refusal != null) {
            refusal.run();
        }
    }

    /** The known layout that the first line has, if it is a row. */
    public @Nullable String layout() {
        List<String> cells = lines.get(0).cells;
        return cells.size() == OPENCELLID.size() && cells.get(0).matches("GSM|UMTS|LTE|NR|CDMA|NBIOT")
                ? FileOptions.OPENCELLID
                : null;
    }

    private Line best() {
        // The rows of a matrix hold ids and numbers just as its header does, so the first line that could be it is
        // taken.
        Optional<Line> ids = lines.stream()
                .filter(line -> part == Part.LINKS && (line.known > 1 || (line.known == 1 && line.width() > 2)))
                .findFirst();
        if (ids.isPresent()) {
            return ids.get();
        }
        Line best = lines.get(0);
        for (Line line : lines) {
            best = line.displaces(best) ? line : best;
        }
        // 'Operator:,Blue' names a field, yet a wider line of words with numbers below it is the header.
        for (Line line : lines.subList(lines.indexOf(best) + 1, lines.size())) {
            if (best.known > 1 || line.width() > best.width() || (line.hasNumber() && line.width() > 2)) {
                return best.known <= 1 && !line.hasNumber() && isFollowedByNumbers(line) ? line : best;
            }
        }
        return best;
    }

    private boolean isFollowedByNumbers(Line line) {
        int next = lines.indexOf(line) + 1;
        return next < lines.size() && lines.get(next).hasNumber();
    }

    private Header none(boolean openCellId) {
        Line first = lines.get(0);
        int width = lines.stream()
                .filter(line -> line.separator == first.separator)
                .mapToInt(line -> line.cells.size())
                .max()
                .orElseThrow();
        if (openCellId && width != OPENCELLID.size()) {
            refuseLater(
                    first.number,
                    "the rows have " + width + " cells, and OpenCelliD's have " + OPENCELLID.size() + ". Leave out "
                            + part.option("layout") + ".");
        }
        return new Header(
                openCellId ? OPENCELLID : Collections.nCopies(width, ""),
                first.separator,
                0,
                first.offset,
                first.number);
    }

    private String notFound(Line line) {
        String columns = part.setting("columns." + part);
        String encoding = !text.encoding().equals("windows-1252")
                        || line.cells.stream().allMatch(cell -> cell.matches("\\p{ASCII}*"))
                ? ""
                : " The file is not UTF-8, and was read as " + text.encoding() + ". If these names are garbled, set "
                        + part.setting("encoding") + ", as in GBK for Chinese.";
        if (!part.hasOptions()) {
            return "no header was found. Start the file with " + String.join(",", part.fields()) + "." + encoding;
        } else if (layout() != null) {
            return "no header was found, and the rows look like OpenCelliD's. To read them so, set "
                    + part.option("layout") + " to \"" + layout() + "\". Or give each field's column number in "
                    + columns + ".";
        } else if (line.hasNumber()) {
            return "no header was found: the file starts with the row " + quote(line.cells) + ". Add a header such as "
                    + String.join(",", part.fields().subList(0, 3)) + ", or give each field's column number in "
                    + columns + ".";
        }
        return "no header was found: none of " + quote(line.cells) + " names a field." + encoding
                + " Say which column is which in " + columns + ". If this line is not the header, set "
                + part.option("headerLine") + ", to 0 if there is none.";
    }

    private void refuseLater(long line, String message) {
        refusal = () -> {
            throw conversion.fatal(new Place(part, line, null), message);
        };
    }

    private static Header at(Line line) {
        return new Header(line.cells, line.separator, line.number, line.offset, line.number);
    }

    private Line split(String head, int offset, long number, Predicate<String> isKnown) {
        String rest = head.substring(offset);
        // A comma also stands inside numbers, so it loses a tie.
        return (text.format() == Text.Format.CSV ? ";\t,|" : ",")
                .chars()
                .mapToObj(separator -> {
                    List<String> cells = firstRecord(rest, (char) separator);
                    return new Line(
                            number,
                            offset,
                            (char) separator,
                            cells,
                            cells.stream().filter(isKnown).count());
                })
                .reduce((best, line) -> line.known > best.known
                                || (line.known == best.known && line.cells.size() > best.cells.size())
                                || (line.separator == ','
                                        && best.cells.size() == 1
                                        && line.known == best.known
                                        && !line.cells.isEmpty())
                        ? line
                        : best)
                .orElseThrow();
    }

    private static List<String> firstRecord(String text, char separator) {
        try {
            return Records.parse(new StringReader(text), separator).next().getFields().stream()
                    .map(Text::bare)
                    .toList();
        } catch (CsvParseException notWithThisSeparator) {
            return List.of();
        }
    }
}
