package dev.edgecache.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How a caller's values appear in faults and warnings: short, and safe to print or store. */
public final class Wording {
    private static final int LONGEST_SHOWN = 80;
    private static final int MOST_LISTED = 8;
    private static final int MOST_COMPARED = 2_000;

    private Wording() {}

    public static String quote(String text) {
        return "'" + printable(text, LONGEST_SHOWN) + "'";
    }

    public static String quote(Collection<String> texts) {
        return quote(texts.stream(), texts.size());
    }

    /** Reads only the few of the {@code count} texts that it shows. */
    public static String quote(Stream<String> texts, int count) {
        String shown = texts.limit(MOST_LISTED).map(Wording::quote).collect(Collectors.joining(", "));
        return count > MOST_LISTED ? shown + " and " + (count - MOST_LISTED) + " more" : shown;
    }

    /** The text with its control characters escaped, cut after so many characters. */
    public static String printable(String text, int longest) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(longest).forEach(c -> shown.append(isPrintable(c) ? Character.toString(c) : escape(c)));
        return text.codePointCount(0, text.length()) > longest ? shown + "…" : shown.toString();
    }

    /** A number as people write it: 7200000 and not 7200000.0 or 7.2E6. */
    public static String number(double value) {
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-6 && size < 1e15);
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /** A sum of numbers, without the noise in its last digits. */
    public static String rounded(double sum) {
        return Double.isFinite(sum)
                ? number(BigDecimal.valueOf(sum).round(new MathContext(12)).doubleValue())
                : number(sum);
    }

    /** The candidate that is the fewest edits away, whatever the letter case. */
    public static Optional<String> nearest(String text, Collection<String> candidates) {
        return candidates.stream().limit(MOST_COMPARED).min(Comparator.comparingInt(other -> edits(text, other)));
    }

    /** Whether one could be a slip of the pen for the other. */
    public static boolean isClose(String text, String other) {
        int edits = edits(text, other);
        // Any one letter is one edit from any other.
        return edits <= Math.max(1, Math.min(text.length(), other.length()) / 3)
                && edits < Math.max(text.length(), other.length());
    }

    /** " Did you mean 'x'?" if a candidate is close, else nothing. */
    public static String suggestion(String text, Collection<String> candidates) {
        if (candidates.size() > MOST_COMPARED) {
            return "";
        }
        return candidates.stream()
                .filter(other -> isClose(text, other))
                .min(Comparator.comparingInt(other -> edits(text, other)))
                .map(other -> " Did you mean " + quote(other) + "?")
                .orElse("");
    }

    /** False for a control character and for half of a surrogate pair, which databases and YAML cannot hold. */
    public static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (!isPrintable(c)) {
                return false;
            }
            i += Character.charCount(c);
        }
        return true;
    }

    private static boolean isPrintable(int c) {
        return !Character.isISOControl(c) && (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE);
    }

    private static String escape(int c) {
        return String.format(Locale.ROOT, "\\u%04X", c);
    }

    private static int edits(String text, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(comparable(text), comparable(other));
    }

    /** Without leading zeros, which a spreadsheet drops from an id. */
    private static String comparable(String text) {
        int end = Math.min(text.length(), 40);
        int start = 0;
        while (start < end - 1 && text.charAt(start) == '0') {
            start++;
        }
        return text.substring(start, end).toLowerCase(Locale.ROOT);
    }
}
