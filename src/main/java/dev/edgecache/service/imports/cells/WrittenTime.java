package dev.edgecache.service.imports.cells;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and a time of day as some country or program writes them: {@code 2026-03-13T08:00Z}, {@code 13.03.2026 08:00},
 * {@code Mar 13, 2026 8:00 AM} or {@code 2026年3月13日 8:00}.
 *
 * @param needsOrder whether the three numbers stand as they were written. If not, they are year, month and day.
 */
public record WrittenTime(
        int first,
        int second,
        int third,
        boolean needsOrder,
        LocalTime time,
        @Nullable ZoneOffset offset) {
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    private static final int LONGEST = 80;
    private static final String GAP = "(?:[-/.,年月년월] ?| | de )";
    private static final Pattern FORM = Pattern.compile("(?iu)(?:\\p{L}{2,10}\\.?,? )??"
            + "(?:(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)"
            + "|(?<a>\\d{1,4}|\\p{L}{3,10})(?:st|nd|rd|th)?\\.?" + GAP
            + "(?<b>\\d\\d?|\\p{L}{3,10})(?:st|nd|rd|th)?\\.?" + GAP + "(?<c>\\d{4}|\\d\\d?)[.日일]?)"
            + "(?:(?:T|,? (?:at |@ )?|(?<=[日일])|(?<=\\d{8}))(?<before>[上下]午|午[前後]|오[전후])? ?(?<hour>\\d\\d?)"
            + "(?:[:.h時时]?(?<minute>\\d\\d)(?:[:.分]?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9})\\d{0,9})?)?)?[時时分秒]?"
            + " ?(?<after>[ap]\\.? ?m\\.?|Uhr)? ?(?<utc>Z|UTC|GMT)?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)?(?: UTC)?)?");
    private static final Map<String, Integer> MONTHS = new HashMap<>();

    static {
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    MONTHS.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
                }
            }
        }
        // As Excel shortens März.
        MONTHS.put("mrz", 3);
    }

    /** Null for any other text. */
    public static @Nullable WrittenTime of(String text) {
        Matcher form = FORM.matcher(text.length() > LONGEST ? "" : text.replaceAll("\\h++", " "));
        if (!form.matches()) {
            return null;
        }
        try {
            String given = form.group("offset");
            ZoneOffset offset = given != null
                    ? ZoneOffset.of(given.replaceFirst("^(.)(\\d:)", "$10$2"))
                    : form.group("utc") != null ? ZoneOffset.UTC : null;
            LocalTime time = time(form);
            if (form.group("year") != null) {
                return new WrittenTime(
                        number(form, "year"), number(form, "month"), number(form, "day"), false, time, offset);
            }
            int a = number(form, "a");
            int b = number(form, "b");
            int c = number(form, "c");
            if (form.group("a").matches("\\d{4}")) {
                return new WrittenTime(a, b, c, false, time, offset);
            } else if (Character.isLetter(form.group("a").charAt(0))) {
                return new WrittenTime(c, a, b, false, time, offset);
            }
            return Character.isLetter(form.group("b").charAt(0))
                    ? new WrittenTime(c, b, a, false, time, offset)
                    : new WrittenTime(a, b, c, true, time, offset);
        } catch (DateTimeException | NumberFormatException noSuchTime) {
            return null;
        }
    }

    private static LocalTime time(Matcher form) {
        String half = requireNonNullElse(form.group("before"), requireNonNullElse(form.group("after"), ""));
        int hour = number(form, "hour");
        if (hour <= 12 && !half.isEmpty() && !half.equalsIgnoreCase("Uhr")) {
            hour = hour % 12 + (half.matches("[pP].*|下午|午後|오후") ? 12 : 0);
        }
        int nanos = Integer.parseInt((requireNonNullElse(form.group("fraction"), "") + "000000000").substring(0, 9));
        return LocalTime.of(hour, number(form, "minute"), number(form, "second"), nanos);
    }

    private static int number(Matcher form, String group) {
        String text = requireNonNullElse(form.group(group), "0");
        Integer month = MONTHS.get(text.toLowerCase(Locale.ROOT));
        return month != null ? month : Integer.parseInt(text);
    }

    /** Null if there is no such day in that order. */
    public @Nullable LocalDateTime in(Order order) {
        try {
            return switch (needsOrder ? order : Order.YMD) {
                case YMD -> date(first, second, third).atTime(time);
                case DMY -> date(third, second, first).atTime(time);
                case MDY -> date(third, first, second).atTime(time);
            };
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static LocalDate date(int year, int month, int day) {
        return LocalDate.of(year < 100 ? 2000 + year : year, month, day);
    }

    public ZoneId zoneOr(ZoneId otherwise) {
        return offset == null ? otherwise : offset;
    }
}
