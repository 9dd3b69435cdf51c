package dev.edgecache.web;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

final class TextOrFalseReader implements ValueReader {
    @Override
    public @Nullable Object read(Reading in) {
        if (in.parser.hasToken(JsonToken.VALUE_FALSE)) {
            return new TextOrFalse(null);
        } else if (in.parser.hasToken(JsonToken.VALUE_STRING) || in.parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            return new TextOrFalse(in.shared(in.parser.getString()));
        }
        return in.refuseValue("Give " + wanted() + ".");
    }

    @Override
    public Object standIn() {
        return new TextOrFalse(null);
    }

    @Override
    public String wanted() {
        return "text in quotes, or false";
    }
}
