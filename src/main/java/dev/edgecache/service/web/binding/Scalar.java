package dev.edgecache.service.web.binding;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Reads text, numbers, booleans and enums, also as spreadsheets export them: numbers in quotes, whole numbers as ids,
 * any letter case. Jackson's own coercions would cut 1.5 to 1, or take it for an id.
 */
final class Scalar extends ValueDeserializer<Object> {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d++(\\.0++)?");

    /** A string, and its entry in the table that finds repeated ids. */
    private static final int ID_BYTES = 88;

    private final Class<?> type;

    Scalar(Class<?> type) {
        this.type = ClassUtils.resolvePrimitiveIfNecessary(type);
    }

    @SuppressWarnings("unchecked")
    static SimpleModule addTo(SimpleModule module) {
        for (Class<?> type : List.of(String.class, double.class, int.class, long.class, boolean.class)) {
            Scalar scalar = new Scalar(type);
            module.addDeserializer((Class<Object>) type, scalar).addDeserializer((Class<Object>) scalar.type, scalar);
        }
        return module;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
        Reading in = (Reading) parser;
        JsonToken token = in.currentToken();
        if (type == Double.class) {
            return number(in, token);
        }
        Object value;
        if (!token.isScalarValue()) {
            value = null;
        } else if (type == String.class) {
            value = text(in, token);
        } else if (type.isRecord()) {
            String text = token == JsonToken.VALUE_FALSE ? null : text(in, token);
            value = text != null || token == JsonToken.VALUE_FALSE ? textOrNone(text) : null;
        } else {
            value = parse(in.getString());
        }
        return value != null ? value : in.refuseAsNo(type);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) {
        return ((Reading) context.getParser()).nullFor(type);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
        return null;
    }

    /** The value that this text spells, or null. */
    @Nullable
    Object parse(String text) {
        String bare = text.strip();
        if (type == String.class) {
            return text;
        } else if (type.isEnum() || type == Boolean.class) {
            return Arrays.stream(type.isEnum() ? type.getEnumConstants() : new Object[] {true, false})
                    .filter(constant -> constant.toString().equalsIgnoreCase(bare))
                    .findFirst()
                    .orElse(null);
        } else if (!DECIMAL.matcher(bare).matches() || (type != Double.class && bare.length() >= 100)) {
            return null;
        }
        return type == Double.class ? Double.valueOf(bare) : whole(bare);
    }

    /** What a caller should give, as in "a number". */
    String wanted() {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        return switch (type.getSimpleName()) {
            case "String" -> "text in quotes";
            case "Double" -> "a number, such as 1.5";
            case "Integer" -> "a whole number up to " + Integer.MAX_VALUE;
            case "Long" -> "a whole number up to " + Long.MAX_VALUE;
            case "Boolean" -> "true or false";
            default -> "text in quotes, or false";
        };
    }

    Object standIn() {
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? type.getEnumConstants()[0] : textOrNone(null);
        }
        return type == String.class ? "" : Objects.requireNonNullElse(parse("0"), false);
    }

    private @Nullable Object whole(String decimal) {
        try {
            BigDecimal value = new BigDecimal(decimal);
            return type == Integer.class ? (Object) value.intValueExact() : (Object) value.longValueExact();
        } catch (ArithmeticException notWhole) {
            return null;
        }
    }

    private @Nullable Object number(Reading in, JsonToken token) {
        double value = Double.POSITIVE_INFINITY;
        if (token.isNumeric()) {
            value = in.getDoubleValue();
        } else if (token == JsonToken.VALUE_STRING && in.getString().equalsIgnoreCase("NaN")) {
            value = Double.NaN;
        } else if (token == JsonToken.VALUE_STRING && parse(in.getString()) instanceof Double parsed) {
            value = parsed;
        }
        if (!Double.isFinite(value)) {
            return Double.isNaN(value)
                            && in.keys instanceof RecordShape.Open record
                            && record.field().mayBeNaN()
                    ? (Object) value
                    : in.refuse(type, "Give a finite number, such as 1.5.");
        }
        // Adding 0 turns -0 into 0, which would otherwise show in answers and upset comparisons.
        return in.withinLimit(value + 0.0);
    }

    private static @Nullable String text(Reading in, JsonToken token) {
        String text = in.getString();
        if (token.isNumeric() && WHOLE.matcher(text).matches()) {
            text = text.split("\\.", 2)[0];
        } else if (token != JsonToken.VALUE_STRING) {
            return null;
        }
        if (in.keys instanceof RecordShape.Open record && record.field().name().equals("id")) {
            // It does not recur, so is not worth sharing.
            in.count(ID_BYTES + 2L * text.length());
            return text;
        }
        return in.shared(text);
    }

    private Object textOrNone(@Nullable String text) {
        return RecordShape.of(type).construct(new @Nullable Object[] {text});
    }
}
