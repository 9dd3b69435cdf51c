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

/** One pass over one JSON document. Faults are held back, since the id that they belong to may come after them. */
final class Reading {
    private static final int SHARED_STRING_BYTES = 96;

    final JsonParser parser;
    final LongConsumer heap;
    final double largestAmount;
    private final String amountLimit;

    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, String> strings = new HashMap<>();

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
        this.amountLimit = amountLimit;
        this.parser = parser;
        this.heap = heap;
        this.largestAmount = largestAmount;
    }

    /** One copy of each text that is likely to recur: a service's id is in the demand of every other user. */
    String shared(String text) {
        String known = strings.putIfAbsent(text, text);
        if (known != null) {
            return known;
        }
        heap.accept(SHARED_STRING_BYTES + 2L * text.length());
        return text;
    }

    String pointer() {
        return parser.streamReadContext().pathAsPointer().toString();
    }

    /** Reports the current value as not what is wanted, and skips it. Returns null, for a reader to pass on. */
    @Nullable
    Object refuseValue(String remedy) {
        if (!isFull()) {
            String pointer = pointer();
            report(pointer, label() + " is " + shownValue() + ". " + remedy, pointer);
        }
        parser.skipChildren();
        return null;
    }

    void refuseAmount() {
        if (!isFull()) {
            refuseValue("For a number, " + amountLimit + " Use a larger unit.");
            findings.get(findings.size() - 1).tooLarge = true;
        }
    }

    /** Reports the key that the parser has just passed, and skips its value. */
    void refuseRepeatedKey(String key) {
        if (!isFull()) {
            report(pointer(), "the key " + quote(key) + " is repeated. Give it once.", null);
        }
        parser.skipChildren();
    }

    /** {@code unread} points at a value for which something stands in, so that validation passes over it. */
    void report(String pointer, String message, @Nullable String unread) {
        if (!isFull()) {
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
        TokenStreamContext context = parser.streamReadContext();
        if (parser.currentToken().isStructStart()) {
            context = context.getParent();
        }
        String prefix = context.inArray() ? "an entry of " : "";
        while (context.inArray()) {
            context = context.getParent();
        }
        return context.inRoot() ? "the body" : prefix + Wording.printable(context.currentName(), 80);
    }

    private String shownValue() {
        JsonToken token = parser.currentToken();
        return switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> quote(parser.getString());
            default -> Wording.printable(parser.getString(), 80);
        };
    }
}
