package dev.edgecache.service.imports.history;

import dev.edgecache.service.imports.cells.WrittenTime;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/** Reads a time that starts with its year, as in ISO 8601, also as databases and spreadsheets write it. */
public final class Instants {
    private Instants() {}

    public static Optional<Instant> parse(String text) {
        return parse(text, ZoneOffset.UTC);
    }

    /** A time with no offset is in this zone, and a date alone is its midnight. */
    public static Optional<Instant> parse(String text, ZoneId zone) {
        WrittenTime time = WrittenTime.of(text.strip());
        return time == null || time.needsOrder()
                ? Optional.empty()
                : Optional.ofNullable(time.in(WrittenTime.Order.YMD))
                        .map(local -> local.atZone(time.zoneOr(zone)).toInstant());
    }
}
