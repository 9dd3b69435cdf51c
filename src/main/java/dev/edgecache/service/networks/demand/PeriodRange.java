package dev.edgecache.service.networks.demand;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.history.Instants;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.web.RefusalException;
import java.time.Instant;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The periods from one to just before another. */
public record PeriodRange(long from, long to) {
    /** The periods that overlap the time from {@code from} to just before {@code to}. One that is absent sets no bound. */
    public static PeriodRange of(
            NetworkRow network,
            @Nullable String from,
            @Nullable String to,
            BiFunction<String, String, RuntimeException> refusal) {
        Instant start = instant(network, "from", from, refusal);
        Instant end = instant(network, "to", to, refusal);
        if (start != null && end != null && !start.isBefore(end)) {
            throw refusal.apply(
                    "to",
                    "to is " + end + ", which is not after from, " + start
                            + ". Give the end of the last period that you want.");
        }
        return new PeriodRange(
                start == null ? Long.MIN_VALUE : network.periodOf(start),
                end == null ? Long.MAX_VALUE : network.periodOf(end.minusNanos(1)) + 1);
    }

    public static PeriodRange ofQuery(NetworkRow network, @Nullable String from, @Nullable String to) {
        // A query turns the plus of an offset into a space.
        UnaryOperator<String> mended =
                text -> text.replaceFirst("(?<=:\\d\\d(\\.\\d{1,9})?) (?=\\d\\d(:?\\d\\d)?$)", "+");
        return of(
                network,
                from == null ? null : mended.apply(from),
                to == null ? null : mended.apply(to),
                (name, message) -> new RefusalException(HttpStatus.BAD_REQUEST, "", "The parameter " + message));
    }

    private static @Nullable Instant instant(
            NetworkRow network,
            String name,
            @Nullable String text,
            BiFunction<String, String, RuntimeException> refusal) {
        return text == null
                ? null
                : Instants.parse(text, network.timeZone()).orElseThrow(() -> refusal.apply(name, notATime(name, text)));
    }

    public static String notATime(String name, String text) {
        return name + " is " + quote(text) + ". Give a time in ISO 8601, such as 2026-03-01T14:00:00Z.";
    }
}
