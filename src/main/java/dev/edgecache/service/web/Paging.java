package dev.edgecache.service.web;

import static dev.edgecache.support.Wording.quote;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The parameters {@code limit} and {@code cursor}, which every paged route checks alike. */
public final class Paging {
    private Paging() {}

    public static void checkLimit(int limit, int largest) {
        if (limit < 1 || limit > largest) {
            throw malformed("limit is " + limit + ". Give 1 to " + largest + ", and follow nextCursor for more.");
        }
    }

    /** Empty for the first page. A cursor that {@code parser} cannot read is refused. */
    public static <T> Optional<T> parse(@Nullable String cursor, Function<String, Optional<T>> parser) {
        if (cursor == null || cursor.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(parser.apply(cursor)
                .orElseThrow(() -> malformed("cursor is " + quote(cursor) + ". Give a page's nextCursor unchanged.")));
    }

    private static RefusalException malformed(String parameter) {
        return new RefusalException(HttpStatus.BAD_REQUEST, "", "The parameter " + parameter);
    }
}
