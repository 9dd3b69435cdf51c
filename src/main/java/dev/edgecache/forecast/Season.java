package dev.edgecache.forecast;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;

/** A pattern that repeats on the local clock, and how many of its repeats a forecast reads. */
enum Season {
    DAY(1, 7),
    WEEK(7, 4);

    private final long days;
    private final int repeats;

    Season(long days, int repeats) {
        this.days = days;
        this.repeats = repeats;
    }

    /** The earlier periods at the same local time, the latest first. */
    long[] before(long period, long periodSeconds, ZoneId zone) {
        ZonedDateTime middle = Instant.ofEpochSecond(period * periodSeconds + periodSeconds / 2)
                .atZone(zone);
        return IntStream.rangeClosed(1, repeats)
                .mapToLong(
                        repeat -> Math.floorDiv(middle.minusDays(repeat * days).toEpochSecond(), periodSeconds))
                .filter(earlier -> earlier < period)
                .distinct()
                .toArray();
    }
}
