package dev.edgecache.service.web.binding;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads text, numbers and booleans, also as spreadsheets export them: numbers in quotes, whole numbers as ids. */
enum ScalarReader implements ValueReader {
    TEXT("text in quotes", ""),
    /** Text that does not recur, so is not worth sharing. */
    ID("text in quotes", ""),
    NUMBER("a number, such as 1.5", 0.0),
    NUMBER_OR_NAN("a number, such as 1.5", 0.0),
    INT("a whole number up to " + Integer.MAX_VALUE, 0),
    LONG("a whole number up to " + Long.MAX_VALUE, 0L),
    BOOLEAN("true or false", false);

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d++\\.0++");
    /** A string, and its entry in the table that finds repeated ids. */
    private static final int ID_BYTES = 88;

    private final String wanted;

    @SuppressWarnings("ImmutableEnumChecker") // Strings and boxes only.
    private final Object standIn;

    ScalarReader(String wanted, Object standIn) {
        this.wanted = wanted;
        this.standIn = standIn;
    }

    static ScalarReader of(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "String" -> TEXT;
            case "double", "Double" -> NUMBER;
            case "int", "Integer" -> INT;
            case "long", "Long" -> LONG;
            case "boolean", "Boolean" -> BOOLEAN;
            default -> throw new IllegalArgumentException("No reader for " + type);
        };
    }

    @Override
    public @Nullable Object read(Reading in) {
        JsonToken token = in.parser.currentToken();
        if (this == NUMBER_OR_NAN
                && (token == JsonToken.VALUE_STRING
                        ? in.parser.getString().equalsIgnoreCase("NaN")
                        : token.isNumeric() && Double.isNaN(in.parser.getDoubleValue()))) {
            return Double.NaN;
        } else if (this == NUMBER || this == NUMBER_OR_NAN) {
            return number(in, token);
        }
        Object value = null;
        if (this == TEXT || this == ID) {
            value = text(in, token);
        } else if (token.isScalarValue()) {
            value = parse(in.parser.getString());
        }
        return value != null ? value : in.refuseValue("Give " + wanted + ".");
    }

    @Override
    public Object standIn() {
        return standIn;
    }

    @Override
    public String wanted() {
        return wanted;
    }

    /** The value that this text spells, or null. */
    @Nullable
    Object parse(String text) {
        String bare = text.strip();
        return switch (this) {
            case TEXT, ID -> text;
            case NUMBER, NUMBER_OR_NAN -> DECIMAL.matcher(bare).matches() ? Double.valueOf(bare) : null;
            case INT, LONG -> bare.length() < 100 && DECIMAL.matcher(bare).matches() ? whole(bare) : null;
            case BOOLEAN ->
                (bare.equalsIgnoreCase("true") || bare.equalsIgnoreCase("false")) ? Boolean.valueOf(bare) : null;
        };
    }

    private @Nullable Object whole(String decimal) {
        try {
            BigDecimal value = new BigDecimal(decimal);
            return this == INT ? (Object) value.intValueExact() : (Object) value.longValueExact();
        } catch (ArithmeticException notWhole) {
            return null;
        }
    }

    private @Nullable Object number(Reading in, JsonToken token) {
        double value = Double.NaN;
        if (token.isNumeric()) {
            value = in.parser.getDoubleValue();
        } else if (token == JsonToken.VALUE_STRING && parse(in.parser.getString()) instanceof Double parsed) {
            value = parsed;
        }
        if (!Double.isFinite(value)) {
            return in.refuseValue("Give a finite number, such as 1.5.");
        } else if (Math.abs(value) > in.largestAmount) {
            in.refuseAmount();
            return null;
        }
        // Adding 0 turns -0 into 0, which would otherwise show in answers and upset comparisons.
        return value + 0.0;
    }

    private @Nullable String text(Reading in, JsonToken token) {
        String text;
        if (token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT) {
            text = in.parser.getString();
        } else if (token == JsonToken.VALUE_NUMBER_FLOAT
                && WHOLE.matcher(in.parser.getString()).matches()) {
            text = in.parser.getString().substring(0, in.parser.getString().indexOf('.'));
        } else {
            return null;
        }
        if (this == TEXT) {
            return in.shared(text);
        }
        in.heap.accept(ID_BYTES + 2L * text.length());
        return text;
    }
}
