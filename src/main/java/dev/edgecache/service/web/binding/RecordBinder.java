package dev.edgecache.service.web.binding;

import dev.edgecache.scenario.Faults;
import java.util.Objects;
import java.util.function.LongConsumer;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Has Jackson bind a JSON value to a record, and reads on after each fault. It is safe for many threads. */
public final class RecordBinder {

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(Scalar.addTo(new SimpleModule().setDeserializerModifier(new Container.Installer())))
            .disable(MapperFeature.USE_ANNOTATIONS)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.WRAP_EXCEPTIONS)
            .build();

    private final double largestAmount;
    private final String amountLimit;

    /** A number past {@code largestAmount} is refused with the words {@code amountLimit}. */
    public RecordBinder(double largestAmount, String amountLimit) {
        this.largestAmount = largestAmount;
        this.amountLimit = amountLimit;
    }

    /** Reads the value at the parser's token, and tells {@code heap} the bytes of what it keeps. */
    public <T> T bind(JsonParser parser, Class<T> type, String base, Faults faults, LongConsumer heap) {
        Reading in = new Reading(parser, heap, largestAmount, amountLimit);
        Object value = parser.hasToken(JsonToken.VALUE_NULL) ? in.refuseAsNo(type) : MAPPER.readValue(in, type);
        in.finish(base, faults);
        return type.cast(Objects.requireNonNull(value));
    }

    /** The record of an empty object: defaults, and stand-ins for what is required. */
    static Object empty(Class<?> type) {
        try (JsonParser parser = MAPPER.createParser("{}")) {
            parser.nextToken();
            return new RecordBinder(0, "").bind(parser, type, "", new Faults(), bytes -> {});
        }
    }
}
