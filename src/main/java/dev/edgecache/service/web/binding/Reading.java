package dev.edgecache.service.web.binding;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.util.JsonParserDelegate;

/**
 * The parser as Jackson's deserializers see it: without the keys that an object must not have. It holds the faults
 * back, since the id that they belong to may come after them.
 */
final class Reading extends JsonParserDelegate {

    private static final int SHARED_STRING_BYTES = 96;

    /** A reference, in the growing list and in its copy. */
    private static final int ENTRY_BYTES = 12;

    interface Keys {
        /** The key to go on with, or null to skip it and its value. */
        @Nullable
        String admit(String key);
    }

    /** Those of the innermost object that is open. */
    Keys keys = key -> key;

    private final LongConsumer heap;
    private final double largestAmount;
    private final String amountLimit;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, String> strings = new HashMap<>();
    private @Nullable String key;
    private long uncounted;

    private static final class Finding {
        final String pointer;
        final String message;
        final @Nullable String unread;
        boolean tooLarge;
        String owner = "";

        Finding(String pointer, String message, @Nullable String unread) {
            this.pointer = pointer;
            this.message = message;
            this.unread = unread;
        }
    }

    Reading(JsonParser parser, LongConsumer heap, double largestAmount, String amountLimit) {
        super(parser);
        this.amountLimit = amountLimit;
        this.heap = heap;
        this.largestAmount = largestAmount;
    }

    @Override
    public JsonToken nextToken() {
        while (true) {
            boolean inList = delegate.streamReadContext().inArray();
            JsonToken token = delegate.nextToken();
            if (token == JsonToken.PROPERTY_NAME) {
                key = keys.admit(delegate.currentName());
                if (key != null && !isFull()) {
                    return token;
                }
                delegate.nextToken();
            } else if (!inList || token == JsonToken.END_ARRAY) {
                return token;
            } else if (!isFull()) {
                count(ENTRY_BYTES);
                return token;
            }
            delegate.skipChildren();
        }
    }

    @Override
    public @Nullable String nextName() {
        return nextToken() == JsonToken.PROPERTY_NAME ? key : null;
    }

    @Override
    public @Nullable String currentName() {
        return hasToken(JsonToken.PROPERTY_NAME) ? key : delegate.currentName();
    }

    /** Counts bytes of heap, and passes them on in lots. */
    void count(long bytes) {
        uncounted += bytes;
        if (uncounted > 16 << 10) {
            heap.accept(uncounted);
            uncounted = 0;
        }
    }

    /** One copy of each text that is likely to recur: a service's id is in the demand of every other user. */
    String shared(String text) {
        String known = strings.putIfAbsent(text, text);
        if (known != null) {
            return known;
        }
        count(SHARED_STRING_BYTES + 2L * text.length());
        return text;
    }

    String pointer() {
        return streamReadContext().pathAsPointer().toString();
    }

    @Nullable
    Object refuseAsNo(Class<?> type) {
        return refuse(type, "Give " + RecordShape.wanted(type) + ".");
    }

    /**
     * Reports the current value as not what is wanted, and skips it. A record's field is then as if it were left out.
     * Elsewhere something stands in for it, so that later entries keep their pointers.
     */
    @Nullable
    Object refuse(Class<?> type, String remedy) {
        String pointer = pointer();
        report(pointer, label() + " is " + shownValue() + ". " + remedy, pointer);
        skipChildren();
        return keys instanceof RecordShape.Open && !streamReadContext().inArray() ? null : RecordShape.standIn(type);
    }

    /** In an object, null means absent. */
    @Nullable
    Object nullFor(Class<?> type) {
        return streamReadContext().inArray()
                ? refuse(type, "Remove it, or give " + RecordShape.wanted(type) + ".")
                : null;
    }

    @Nullable
    Object withinLimit(double number) {
        if (Math.abs(number) <= largestAmount) {
            return number;
        }
        Object standIn = refuse(Double.class, "For a number, " + amountLimit + " Use a larger unit.");
        findings.get(findings.size() - 1).tooLarge = true;
        return standIn;
    }

    @Nullable
    String refuseRepeated(String name) {
        if (!isFull()) {
            report(pointer(), "the key " + quote(name) + " is repeated. Give it once.", null);
        }
        return null;
    }

    /** {@code unread} points at a value for which something stands in, so that validation passes over it. */
    void report(String pointer, String message, @Nullable String unread) {
        if (!isFull() && findings.stream().noneMatch(earlier -> earlier.pointer.equals(pointer))) {
            findings.add(new Finding(pointer, message, unread));
        }
    }

    int faultCount() {
        return findings.size();
    }

    boolean isFull() {
        return findings.size() >= Faults.MOST;
    }

    void attribute(int since, String kind, String id) {
        findings.subList(since, findings.size()).forEach(finding -> finding.owner = kind + " " + quote(id) + ": ");
    }

    /** Hands over what was found, with every pointer under {@code base}. */
    void finish(String base, Faults faults) {
        heap.accept(uncounted);
        for (Finding finding : findings) {
            if (finding.tooLarge) {
                throw new TooLargeException(base + finding.pointer, finding.owner + finding.message);
            }
            faults.add(base + finding.pointer, finding.owner + finding.message);
        }
        for (Finding finding : findings) {
            if (finding.unread != null) {
                faults.markUnread(base + finding.unread);
            }
        }
    }

    private String label() {
        TokenStreamContext context = streamReadContext();
        if (currentToken().isStructStart()) {
            context = context.getParent();
        }
        String prefix = context.inArray() ? "an entry of " : "";
        while (context.inArray()) {
            context = context.getParent();
        }
        return context.inRoot() ? "the body" : prefix + Wording.printable(context.currentName(), 80);
    }

    private String shownValue() {
        JsonToken token = currentToken();
        return switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> quote(getString());
            default -> Wording.printable(getString(), 80);
        };
    }
}
