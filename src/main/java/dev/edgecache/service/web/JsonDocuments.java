package dev.edgecache.service.web;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.support.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Opens a JSON document under the limits, and words what the parser objects to. */
public final class JsonDocuments {
    private final Limits limits;
    private final int longestToken;
    private final JsonFactory factory;

    public JsonDocuments(Limits limits) {
        this.limits = limits;
        // The parser holds a token whole, outside the heap budget. Lengths in between are refused by SizeCheck.
        this.longestToken = (int) Math.min(1 << 24, Math.max(10_000, 12L * limits.idLength()));
        this.factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.depth())
                        .maxStringLength(longestToken)
                        .maxNameLength(longestToken)
                        .build())
                // Python writes NaN and Infinity; reading them lets the refusal say where they are.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .build();
    }

    /** Gives {@code reader} the parser on the first token. Pointers in refusals start with {@code base}. */
    public <T> T read(InputStream body, String base, Function<JsonParser, T> reader) {
        try (InputStream in = BoundedStream.inflated(body, limits);
                JsonParser parser = factory.createParser(ObjectReadContext.empty(), in)) {
            return readAll(parser, base, reader);
        } catch (IOException | JacksonException e) {
            throw unreadable(base, e);
        }
    }

    private <T> T readAll(JsonParser parser, String base, Function<JsonParser, T> reader) {
        try {
            if (parser.nextToken() == null) {
                throw malformed(base, "The body is empty. Send JSON, as with curl --json @request.json.");
            }
            T value = reader.apply(parser);
            if (parser.nextToken() != null) {
                throw malformed(
                        base, "More follows the JSON value" + at(parser.currentTokenLocation()) + ". Send one.");
            }
            return value;
        } catch (JacksonIOException e) {
            throw unreadable(base, e);
        } catch (StreamConstraintsException e) {
            throw new TooLargeException(
                    base + parser.streamReadContext().pathAsPointer(),
                    e.getOriginalMessage().contains("nesting depth")
                            ? "The JSON is nested too deep: " + Limits.past(limits.depth(), "depth")
                                    + " A request needs 6 levels."
                            : "A text, key or number is far too long. For an id, "
                                    + Limits.past(limits.idLength(), "id-length") + " Shorten it.");
        } catch (JacksonException e) {
            throw malformed(
                    base + parser.streamReadContext().pathAsPointer(),
                    "The JSON is malformed" + at(e.getLocation()) + ": " + reason(e));
        }
    }

    private static String reason(JacksonException e) {
        String reason = e.getOriginalMessage();
        if (reason.contains("end-of-input")) {
            return "it ends too soon. Check that all of it was sent, and that every bracket and quote is closed.";
        } else if (reason.contains("UTF-8")) {
            return "it is not valid UTF-8. Save it as UTF-8, and use straight quotes.";
        } else if (reason.contains("(non-standard) comment")) {
            return "JSON has no comments, and no '/' outside quotes. Remove it.";
        }
        // The parser's advice on its own features is of no use to a caller.
        String cause = reason.replaceAll(
                        "(?s)(: enable `| \\(not recognized as| \\(consider enabling| \\(for \\w+ starting at).*", "")
                // Its list of values offers NaN and INF, which are read only to be refused.
                .replaceAll(
                        "(was expecting|expected a valid value) \\(JSON String.*",
                        "expected text in double quotes, a number, a list, an object, true, false or null");
        return Wording.printable(cause, 200) + ". Correct it there.";
    }

    private static String at(@Nullable TokenStreamLocation location) {
        return location == null || location.getLineNr() < 1
                ? ""
                : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static RefusalException unreadable(String base, Exception e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        String reason = cause.getMessage() == null ? "it ends too soon" : Wording.printable(cause.getMessage(), 120);
        return malformed(base, "The JSON cannot be read (" + reason + "). Send all of it, as UTF-8, plain or in gzip.");
    }

    private static RefusalException malformed(String pointer, String message) {
        return new RefusalException(HttpStatus.BAD_REQUEST, pointer, message);
    }
}
