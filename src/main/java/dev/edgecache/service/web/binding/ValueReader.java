package dev.edgecache.service.web.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one Java type from JSON. Readers hold no state, so one serves all threads. */
interface ValueReader {
    /** Reads the value at the parser's token and leaves the parser on its last. Null once a fault is reported. */
    @Nullable
    Object read(Reading in);

    /** What takes the place of a value that is needed and could not be read, so that the rest can be validated. */
    Object standIn();

    /** What a caller should give, as in "a number". */
    String wanted();

    static ValueReader of(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return new ListReader(of(generic.getActualTypeArguments()[0]));
        } else if (type instanceof ParameterizedType generic && generic.getRawType() == Map.class) {
            return new MapReader(of(generic.getActualTypeArguments()[1]));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isAnnotationPresent(FalseForNone.class)) {
            return new TextOrFalseReader(plain);
        } else if (plain.isRecord()) {
            return new RecordReader(plain);
        }
        return plain.isEnum() ? new EnumReader(plain) : ScalarReader.of(plain);
    }
}
