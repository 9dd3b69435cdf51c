package dev.edgecache.service.web.binding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads a list. Something stands in for a faulty entry, so that later entries keep their pointers. */
record ListReader(ValueReader entries) implements ValueReader {
    private static final int LIST_BYTES = 40;
    /** A reference, in the growing list and in its copy. */
    private static final int ENTRY_BYTES = 12;

    @Override
    public @Nullable Object read(Reading in) {
        if (!in.parser.hasToken(JsonToken.START_ARRAY)) {
            return in.refuseValue("Give " + wanted() + ".");
        }
        in.heap.accept(LIST_BYTES);
        List<Object> list = new ArrayList<>();
        while (in.parser.nextToken() != JsonToken.END_ARRAY) {
            if (in.isFull()) {
                in.parser.skipChildren();
                continue;
            }
            in.heap.accept(ENTRY_BYTES);
            Object entry = in.parser.hasToken(JsonToken.VALUE_NULL)
                    ? in.refuseValue("Remove it, or give " + entries.wanted() + ".")
                    : entries.read(in);
            list.add(entry != null ? entry : entries.standIn());
        }
        return List.copyOf(list);
    }

    @Override
    public Object standIn() {
        return List.of();
    }

    @Override
    public String wanted() {
        return "a list in [ ]";
    }
}
