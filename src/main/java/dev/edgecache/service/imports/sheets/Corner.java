package dev.edgecache.service.imports.sheets;

import dev.edgecache.service.imports.cells.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
    private static final Pattern START = Pattern.compile("from|sources?|src|origins?");
    private static final Pattern END = Pattern.compile("to|destinations?|dest|dst|targets?");
    private static final Pattern OTHER =
            Pattern.compile("distances?|bandwidth|throughput|gain|costs?|prices?|hops|loss");

    static Corner of(Header header) {
        String cell = header.cells().isEmpty() ? "" : header.cells().get(0);
        Unit unit = unitIn(cell) != null ? unitIn(cell) : unitIn(header.title());
        List<String> words = words(cell).toList();
        // In 'to\from' the first word is the rows', as it stands nearer to them.
        boolean rowsAreEnds = words.stream()
                .filter(START.asMatchPredicate().or(END.asMatchPredicate()))
                .findFirst()
                .filter(END.asMatchPredicate())
                .isPresent();
        String other = unit == null
                ? words.stream().filter(OTHER.asMatchPredicate()).findFirst().orElse(null)
                : unit.dimension() == Unit.Dimension.TIME ? null : unit.name();
        return new Corner(unit, rowsAreEnds, other);
    }

    /** A word of one or two letters may be anything, as in 'US regions', so it counts only at the end. */
    private static @Nullable Unit unitIn(String text) {
        Unit last = text.contains("US") ? null : Unit.in(text);
        return last != null
                ? last
                : words(text)
                        .filter(word -> word.length() > 2 || word.matches("ms|km"))
                        .map(Unit::named)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\P{L}+"));
    }
}
