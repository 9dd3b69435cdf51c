package dev.edgecache.service.imports.sheets;

import dev.edgecache.service.imports.cells.Unit;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the top left cell of a matrix says, or else its title: {@code RTT (ms)}, {@code to\from}.
 *
 * @param rowsAreEnds whether each row is where links end, and each column where they start
 * @param otherMeasure the word that shows that the cells are no latencies
 */
public record Corner(
        @Nullable Unit unit, boolean rowsAreEnds, @Nullable String otherMeasure) {
    private static final Pattern DIRECTION = Pattern.compile(
            "(?i)(?<!\\p{L})(?:from|sources?|src|origins?|(to|destinations?|dest|dst|targets?))(?!\\p{L})");

    /** What follows the word for the columns: an arrow to them, or the line break of a cell that is split aslant. */
    private static final Pattern OF_COLUMNS =
            Pattern.compile("(?s)\\h*+(?:[→>]\\h*+[/\\\\,;\\r\\n].*+|→[^↓]*+↓.*+|\\R[^/\\\\]*+)");

    private static final Pattern OTHER = Pattern.compile(
            "(?i)\\b(distances?|bandwidth|throughput|gain|costs?|prices?|hops|loss|jitter|travel)(?!\\p{L})");
    private static final Pattern LATENCY = Pattern.compile("(?i)latenc|rtt|round.trip|\\bping|delay");

    /** A word that follows no number, as in 'every 30 seconds'. One of a letter or two may be anything, as in 'US'. */
    private static final Pattern WORD =
            Pattern.compile("(?i)(?<![\\p{L}\\d])(?<!\\d[ -])(?:\\p{L}{3,}+|(?:ms|km)(?!\\p{L}))");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[](?!US)([^()\\[\\]]{1,20})[)\\]]");

    static Corner of(Header header) {
        String cell = header.cells().isEmpty() ? "" : header.cells().get(0);
        String both = cell + "\n" + header.title();
        Unit unit = unitIn(cell) != null ? unitIn(cell) : unitIn(header.title());
        Matcher other = OTHER.matcher(LATENCY.matcher(both).find() ? cell : both);
        return new Corner(
                unit,
                rowsAreEnds(cell),
                unit == null
                        ? (other.find() ? other.group() : null)
                        : unit.dimension() == Unit.Dimension.TIME ? null : unit.name());
    }

    /** In 'to\from' the first word is the rows', as it stands nearer to them. 'RTT to' leads on to the columns. */
    private static boolean rowsAreEnds(String cell) {
        List<MatchResult> words = DIRECTION.matcher(cell).results().limit(2).toList();
        if (words.isEmpty()) {
            return false;
        }
        MatchResult first = words.get(0);
        boolean isEnd = first.group(1) != null;
        return words.size() == 1
                ? isEnd && !cell.matches("(?is).+ to\\W*+")
                : isEnd != OF_COLUMNS.matcher(cell.substring(first.end())).matches();
    }

    private static @Nullable Unit unitIn(String text) {
        Unit last = text.contains("US") || text.matches("(?s).*\\d[ -]\\p{L}++") ? null : Unit.in(text);
        return Stream.of(
                        BRACKETS.matcher(text).results().map(found -> Unit.named(found.group(1))),
                        Stream.ofNullable(last),
                        WORD.matcher(text).results().map(found -> Unit.named(found.group())))
                .flatMap(units -> units)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
