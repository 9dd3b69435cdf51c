package dev.edgecache.service.web.binding;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

record TextOrFalseReader(Class<?> type) implements ValueReader {
    @Override
    public @Nullable Object read(Reading in) {
        if (in.parser.hasToken(JsonToken.VALUE_FALSE)) {
            return create(null);
        } else if (in.parser.hasToken(JsonToken.VALUE_STRING) || in.parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            return create(in.shared(in.parser.getString()));
        }
        return in.refuseValue("Give " + wanted() + ".");
    }

    @Override
    public Object standIn() {
        return create(null);
    }

    @Override
    public String wanted() {
        return "text in quotes, or false";
    }

    private Object create(@Nullable String text) {
        try {
            return type.getConstructor(String.class).newInstance(text);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create a " + type, e);
        }
    }
}
