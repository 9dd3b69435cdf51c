package dev.edgecache.service.imports.history;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ISO 8601 instants, also with a space for the T, as databases and spreadsheets write them. */
public final class Instants {
    private static final Pattern ISO = Pattern.compile(
            "(?i)(\\d{4})([-/]?)(\\d\\d)\\2(\\d\\d)(?:[T ](\\d\\d?)(?::?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,9})\\d{0,9})?)?)? ?(?:Z|UTC|GMT|([-+]\\d\\d(?::?\\d\\d)?))?)?");

    private Instants() {}

    /** A time with no offset is in UTC, and a date alone is its midnight. */
    public static Optional<Instant> parse(String text) {
        Matcher iso = ISO.matcher(text.strip());
        if (!iso.matches()) {
            return Optional.empty();
        }
        try {
            int nanos = Integer.parseInt((requireNonNullElse(iso.group(8), "") + "000000000").substring(0, 9));
            return Optional.of(LocalDate.of(number(iso, 1), number(iso, 3), number(iso, 4))
                    .atTime(number(iso, 5), number(iso, 6), number(iso, 7), nanos)
                    .toInstant(ZoneOffset.of(requireNonNullElse(iso.group(9), "Z"))));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    public static boolean hasOffset(String text) {
        return text.matches("(?i).*(Z|UTC|GMT|[T ].*[-+]\\d\\d(:?\\d\\d)?)");
    }

    private static int number(Matcher iso, int group) {
        return Integer.parseInt(requireNonNullElse(iso.group(group), "0"));
    }
}
