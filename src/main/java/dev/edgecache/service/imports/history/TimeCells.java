package dev.edgecache.service.imports.history;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.cells.WrittenTime;
import dev.edgecache.service.imports.cells.WrittenTime.Order;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.imports.sheets.Vocabulary;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one table. Whether the day or the month comes first is settled for the whole of it. */
final class TimeCells {
    /** Seconds, or thousandths of them and so on, from 2001 to 2033. 2026031308 is a date and an hour. */
    private static final Pattern EPOCH = Pattern.compile("(1\\d{9})(\\d{3}|\\d{6}|\\d{9})?(?:[.,]\\d{1,9})?");

    /** Days as a spreadsheet counts them, from 2009 to 2064. It saves those where a cell has lost its format. */
    private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}(?:[.,]\\d{1,20})?");

    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]?\\d*+E\\+?\\d++");

    private static final Pattern SPAN = Pattern.compile("(?<!\\S)(\\d\\d?(?::\\d\\d)?) ?[-–] ?(\\d\\d?(?::\\d\\d)?)$");

    /** A year of hours. */
    private static final int MOST_REMEMBERED = 10_000;

    private final Sheet sheet;
    private ZoneId zone;
    private boolean zoneIsSettled;
    private final boolean hasSpans;
    /** The field whose cells have the date. */
    private final String field;

    private final Set<List<Object>> seenInRepeatedHour = new HashSet<>();
    /** Every series has the same times, and parsing one takes longer than the rest of its row. */
    private final Map<String, ZonedDateTime> parsed = new HashMap<>();

    private @Nullable Order order;

    TimeCells(Sheet sheet, ZoneId zone, boolean zoneIsGiven, @Nullable Order order) {
        this.sheet = sheet;
        this.zone = zone;
        this.order = order;
        this.field = sheet.has("date") ? "date" : "time";
        this.zoneIsSettled = zoneIsGiven;
        this.hasSpans = hasSpans();
    }

    /** In 08:00-09:00 the second time could be an offset. An offset stays as the hours go by, and an end moves on. */
    private boolean hasSpans() {
        int column = sheet.columns().getOrDefault("time", sheet.columns().getOrDefault(field, 0));
        if (sheet.firstCells(column).stream()
                .noneMatch(cell -> SPAN.matcher(cell).find())) {
            return false;
        }
        Set<String> starts = new HashSet<>();
        Set<String> ends = new HashSet<>();
        sheet.forEachCell(
                column,
                cell -> SPAN.matcher(cell).results().forEach(span -> {
                    starts.add(span.group(1));
                    ends.add(span.group(2));
                }));
        return starts.size() == ends.size() && (ends.size() > 1 || (sheet.has("date") && sheet.has("time")));
    }

    /** That of times with no offset: the caller's, or else the one that the file names, or else the network's. */
    private ZoneId zone(Row row) {
        if (zoneIsSettled) {
            return zone;
        }
        zoneIsSettled = true;
        Set<String> named = new LinkedHashSet<>();
        for (String column : List.of("date", "time")) {
            Vocabulary.ZONE
                    .matcher(String.valueOf(sheet.place(-1, column).header()))
                    .results()
                    .forEach(found -> named.add(found.group().replace(" ", "").replaceFirst("^(?i)utc|^gmt", "UTC")));
        }
        sheet.ignoredColumnCalled("timezone|tz")
                .ifPresent(header -> sheet.forEachCell(sheet.headers().indexOf(header), cell -> {
                    if (!cell.isEmpty() && named.size() < 2) {
                        named.add(cell);
                    }
                }));
        try {
            if (named.size() < 2) {
                zone = named.isEmpty()
                        ? zone
                        : ZoneId.of(named.iterator().next().replaceFirst("([-+])(\\d:)", "$10$2"));
                return zone;
            }
        } catch (DateTimeException unknown) {
            // CST, for one, is the name of several zones.
        }
        throw row.fatal(
                field,
                "the times are in " + quote(named)
                        + ", which is not one known zone. Name theirs in the parameter timeZone, as in America/Chicago, or give each its offset.");
    }

    static boolean isTime(String cell) {
        WrittenTime time = WrittenTime.of(SPAN.matcher(cell).replaceFirst("$1"));
        return EPOCH.matcher(cell).matches()
                || (time != null && (time.in(Order.DMY) != null || time.in(Order.MDY) != null));
    }

    /** Null once the cell is refused. */
    @Nullable
    ZonedDateTime read(Row row) {
        String date = row.text(field);
        String clock = field.equals("date") ? row.text("time") : null;
        if (date == null || (clock == null && field.equals("date") && sheet.has("time"))) {
            row.refuse(date == null ? field : "time", "the cell is blank. Fill it, or remove the row.");
            return null;
        }
        String cell = clock == null ? date : date + " " + clock;
        if (parsed.size() > MOST_REMEMBERED) {
            parsed.clear();
        }
        return parsed.computeIfAbsent(cell, first -> parse(row, start(cell)));
    }

    private String start(String cell) {
        return hasSpans ? SPAN.matcher(cell).replaceFirst("$1") : cell;
    }

    /** When clocks go back, an hour is written twice. A series' second row for such a time is the later one. */
    Instant instant(ZonedDateTime time, String user, String service) {
        ZonedDateTime later = time.withLaterOffsetAtOverlap();
        return (later.equals(time) || seenInRepeatedHour.add(List.of(time, user, service)) ? time : later).toInstant();
    }

    private @Nullable ZonedDateTime parse(Row row, String cell) {
        Matcher epoch = EPOCH.matcher(cell);
        if (epoch.matches()) {
            return Instant.ofEpochSecond(Long.parseLong(epoch.group(1))).atZone(ZoneOffset.UTC);
        }
        WrittenTime time = WrittenTime.of(SERIAL.matcher(cell).matches() ? ofSerial(cell) : cell);
        LocalDateTime local = time == null ? null : time.in(time.needsOrder() ? order(row) : Order.YMD);
        if (time == null || local == null) {
            row.refuse(
                    field,
                    quote(cell)
                            + (ROUNDED.matcher(cell).matches()
                                    ? " is a time whose last digits a spreadsheet has cut off. Upload the file as it was exported."
                                    : time != null && time.needsOrder()
                                            ? " is no date in the order " + order
                                                    + ", which the others have. Correct it, or set the parameter dateOrder."
                                            : " is not a time. Write one as 2026-03-01T14:00:00Z, as 01.03.2026 14:00, or in seconds since 1970."));
            return null;
        }
        ZonedDateTime zoned = local.atZone(time.offset() != null ? time.offset() : zone(row));
        if (!zoned.toLocalDateTime().equals(local) && local.toLocalTime().toSecondOfDay() > 0) {
            row.refuse(
                    field,
                    quote(cell) + " is no time in " + zone
                            + ", where the clocks skipped it. Name the file's own zone in the parameter timeZone.");
            return null;
        }
        return zoned;
    }

    /** To the minute, since it may have been saved with few decimals. */
    private static String ofSerial(String cell) {
        long minutes = Math.round(Double.parseDouble(cell.replace(',', '.')) * 24 * 60);
        return LocalDateTime.of(1899, 12, 30, 0, 0).plusMinutes(minutes).toString();
    }

    /** The first call reads the file once more. */
    private Order order(Row row) {
        if (order == null) {
            Set<Order> shown = EnumSet.noneOf(Order.class);
            List<String> open = new ArrayList<>();
            String[] before = {""};
            sheet.forEachCell(sheet.columns().getOrDefault(field, 0), cell -> {
                WrittenTime time = shown.isEmpty() && !cell.equals(before[0]) ? WrittenTime.of(start(cell)) : null;
                before[0] = cell;
                if (time == null || !time.needsOrder()) {
                    return;
                } else if ((time.in(Order.DMY) == null) != (time.in(Order.MDY) == null)) {
                    shown.add(time.in(Order.DMY) == null ? Order.MDY : Order.DMY);
                } else if (open.isEmpty() && time.first() != time.second() && time.in(Order.DMY) != null) {
                    open.add(cell);
                }
            });
            if (shown.isEmpty() && !open.isEmpty()) {
                throw row.fatal(
                        field,
                        quote(open.get(0))
                                + " is ambiguous, and no date in the file shows whether the day or the month comes first. Set the parameter dateOrder to DMY or MDY.");
            }
            order = shown.contains(Order.MDY) ? Order.MDY : Order.DMY;
        }
        return order;
    }
}
