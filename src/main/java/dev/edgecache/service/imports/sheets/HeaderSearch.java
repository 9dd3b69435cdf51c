package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.files.Cell;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.FileOptions;
import dev.edgecache.service.imports.files.Line;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.files.Table;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a table's header among its titles and first rows. */
final class HeaderSearch {
    /** A line, and how many of its cells name a field. */
    private record HeadLine(Line line, long known) {
        long number() {
            return line.number();
        }

        int width() {
            return line.filled();
        }

        boolean hasNumber() {
            return line.texts().stream().anyMatch(cell -> NUMBER.matcher(cell).matches());
        }

        /** A title is narrower than the header or names far fewer fields. Neither holds beside a row with 'X' and 'Y'. */
        boolean displaces(HeadLine above) {
            // The lower line of a header of two has the upper one's merged cells too.
            boolean continues =
                    known > 1 && known >= above.known && line.cells().stream().anyMatch(Cell::isMerged) && !hasNumber();
            return continues
                    || (known > above.known
                            && (above.known == 0 || width() > above.width() || known > above.known + 1));
        }
    }

    private static final Pattern NUMBER = Pattern.compile("(?:POINT ?\\()?[-+−]?\\d[\\d.,°'\" NSEW)-]*+");
    private static final Pattern TIME = Pattern.compile("\\d{5}|\\d\\D{1,12}\\d++\\D{1,12}\\d|\\d\\D+\\d{4}");
    private static final List<String> OPENCELLID = List.of(
            "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal".split(","));

    private final Part part;
    private final Table table;
    private final Conversion conversion;
    private final List<HeadLine> lines;
    private @Nullable Runnable refusal;

    /** {@code isKnown} tells whether a cell names a field. */
    HeaderSearch(Part part, Table table, Predicate<String> isKnown, Conversion conversion) {
        this.part = part;
        this.table = table;
        this.conversion = conversion;
        this.lines = table.head().stream()
                .map(line ->
                        new HeadLine(line, line.texts().stream().filter(isKnown).count()))
                .toList();
        if (lines.isEmpty()) {
            throw conversion.fatal(
                    Place.of(part), "the file is empty. It needs a header, and rows below it." + otherSheets());
        }
    }

    List<Line> lines() {
        return lines.stream().map(HeadLine::line).toList();
    }

    /**
     * The header, or the best guess at one. Call {@link #confirm} before reading rows by it.
     *
     * @param unnamed whether columns can be read although no header names a field
     */
    Header header(FileOptions options, boolean unnamed) {
        HeadLine first = lines.get(0);
        Integer given = options.headerLine();
        if (table.format() == Table.Format.GEOJSON || table.format() == Table.Format.NODES) {
            return at(first);
        } else if (given != null && given > 0) {
            Optional<HeadLine> named =
                    lines.stream().filter(line -> line.number() == given).findFirst();
            if (named.isEmpty()) {
                refuseLater(
                        given,
                        "this line is empty, or not among the file's first " + Table.HEAD_LINES
                                + ". Give the header's line in " + part.option("headerLine") + ".");
            }
            return at(named.orElse(first));
        }
        HeadLine best = best();
        // A row of demand has a time, so a line without one is the header, although its ids are numbers.
        boolean lacksTime = part == Part.HISTORY && best.line.texts().stream().noneMatch(TIME.asPredicate());
        if (given != null || (best.known == 0 && best.hasNumber() && !lacksTime)) {
            if (given == null && !unnamed && options.layout() == null) {
                refuseLater(best.number(), notFound(best));
            }
            return none(options.layout() != null);
        } else if (best.known == 0 && !(unnamed && isFollowedByNumbers(best))) {
            refuseLater(best.number(), notFound(best));
        } else if (best.number() > first.number() && part.hasOptions()) {
            conversion.warn(
                    "TITLE_SKIPPED",
                    new Place(part, first.number(), null),
                    "what stands above the header in line " + best.number()
                            + " was taken for a title. If it holds rows, move them below the header. If the header is another line, set "
                            + part.option("headerLine") + ".");
        }
        return at(best);
    }

    /** Refuses the file if its header was only a guess. */
    void confirm() {
        if (refusal != null) {
            refusal.run();
        }
    }

    /** The known layout that the first line has, if it is a row. */
    @Nullable
    String layout() {
        List<String> cells = lines.get(0).line.texts();
        return cells.size() == OPENCELLID.size() && cells.get(0).matches("GSM|UMTS|LTE|NR|CDMA|NBIOT")
                ? FileOptions.OPENCELLID
                : null;
    }

    private HeadLine best() {
        // The rows of a matrix hold ids and numbers just as its header does, so the first that could be it is taken.
        Optional<HeadLine> ids = lines.stream()
                .filter(line -> part == Part.LINKS && (line.known > 1 || (line.known == 1 && line.width() > 2)))
                .findFirst();
        if (ids.isPresent()) {
            return ids.get();
        }
        HeadLine best = lines.get(0);
        for (HeadLine line : lines) {
            best = line.displaces(best) ? line : best;
        }
        // 'Operator:,Blue' names a field, yet a wider line of words with numbers below it is the header.
        for (HeadLine line : lines.subList(lines.indexOf(best) + 1, lines.size())) {
            if (best.known > 1 || line.width() > best.width() || (line.hasNumber() && line.width() > 2)) {
                return best.known <= 1 && !line.hasNumber() && isFollowedByNumbers(line) ? line : best;
            }
        }
        return best;
    }

    private boolean isFollowedByNumbers(HeadLine line) {
        int next = lines.indexOf(line) + 1;
        return next < lines.size() && lines.get(next).hasNumber();
    }

    private Header none(boolean openCellId) {
        long first = lines.get(0).number();
        int width =
                lines.stream().mapToInt(one -> one.line.cells().size()).max().orElseThrow();
        if (openCellId && width != OPENCELLID.size()) {
            refuseLater(
                    first,
                    "the rows have " + width + " cells, and OpenCelliD's have " + OPENCELLID.size() + ". Leave out "
                            + part.option("layout") + ".");
        }
        return new Header(openCellId ? OPENCELLID : Collections.nCopies(width, ""), 0, first, "");
    }

    private String notFound(HeadLine best) {
        String columns = part.setting("columns." + part);
        List<String> cells = best.line.texts();
        String encoding = table.encoding().equals("windows-1252")
                        && !String.join("", cells).matches("\\p{ASCII}*")
                ? " The file is not UTF-8, and was read as Windows-1252. If these names are garbled, set "
                        + part.setting("encoding") + ", as in GBK for Chinese."
                : "";
        if (!otherSheets().isEmpty()) {
            return "no header was found: none of " + quote(cells) + " names a field." + otherSheets();
        } else if (!part.hasOptions()) {
            return "no header was found. Start the file with time,user,service,tasks." + encoding;
        } else if (layout() != null) {
            return "no header was found, and the rows look like OpenCelliD's. To read them so, set "
                    + part.option("layout") + " to \"" + layout() + "\". Or give each field's column number in "
                    + columns + ".";
        } else if (best.hasNumber()) {
            return "no header was found: the file starts with the row " + quote(cells) + ". Add a header such as "
                    + String.join(",", part.fields().subList(0, 3)) + ", or give each field's column number in "
                    + columns + ".";
        }
        return "no header was found: none of " + quote(cells) + " names a field." + encoding
                + " Say which column is which in " + columns + ". If this line is not the header, set "
                + part.option("headerLine") + ", to 0 if there is none.";
    }

    private String otherSheets() {
        List<String> sheets = table.sheets();
        return sheets.size() < 2
                ? ""
                : " The sheet " + quote(sheets.get(0)) + " was read. To read one of "
                        + quote(sheets.subList(1, sheets.size())) + ", name it in " + part.option("sheet") + ".";
    }

    private void refuseLater(long line, String message) {
        refusal = () -> {
            throw conversion.fatal(new Place(part, line, null), message);
        };
    }

    private Header at(HeadLine header) {
        String title = lines.subList(0, lines.indexOf(header)).stream()
                .flatMap(above -> above.line.texts().stream().limit(1))
                .collect(Collectors.joining(" "));
        return new Header(header.line.texts(), header.number(), header.number(), title);
    }
}
