package dev.edgecache.service.web.binding;

import dev.edgecache.scenario.Faults;
import java.util.Objects;
import java.util.function.LongConsumer;
import tools.jackson.core.JsonParser;

/** Reads a JSON value into a record. It is safe for many threads. */
public final class RecordBinder {
    private static final ClassValue<ValueReader> READERS = new ClassValue<>() {
        @Override
        protected ValueReader computeValue(Class<?> type) {
            return ValueReader.of(type);
        }
    };

    private final double largestAmount;
    private final String amountLimit;

    /** A number past {@code largestAmount} is refused with the words {@code amountLimit}. */
    public RecordBinder(double largestAmount, String amountLimit) {
        this.largestAmount = largestAmount;
        this.amountLimit = amountLimit;
    }

    /** Reads the value at the parser's token, and tells {@code heap} the bytes of each thing that it allocates. */
    public <T> T bind(JsonParser parser, Class<T> type, String base, Faults faults, LongConsumer heap) {
        ValueReader reader = READERS.get(type);
        Reading reading = new Reading(parser, heap, largestAmount, amountLimit);
        Object value = reader.read(reading);
        reading.finish(base, faults);
        return type.cast(Objects.requireNonNullElseGet(value, reader::standIn));
    }
}
