package dev.edgecache.service.web.binding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads an enum's constant in any letter case. */
final class EnumReader implements ValueReader {
    private final List<Object> constants;

    EnumReader(Class<?> type) {
        constants = Arrays.asList((Object[]) type.getEnumConstants());
    }

    @Override
    public @Nullable Object read(Reading in) {
        Object value = in.parser.hasToken(JsonToken.VALUE_STRING) ? parse(in.parser.getString()) : null;
        return value != null ? value : in.refuseValue("Give " + wanted() + ".");
    }

    @Nullable
    Object parse(String text) {
        return constants.stream()
                .filter(constant -> constant.toString().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElse(null);
    }

    @Override
    public Object standIn() {
        return constants.get(0);
    }

    @Override
    public String wanted() {
        return constants.stream().map(Object::toString).collect(Collectors.joining(", ", "one of ", ""));
    }
}
