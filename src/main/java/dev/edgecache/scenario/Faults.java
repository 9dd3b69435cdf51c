package dev.edgecache.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what is wrong with a request, so that the caller hears of it all at once. */
public final class Faults {
    public static final int MOST = 100;

    private final Map<String, Fault> byPointer = new LinkedHashMap<>();

    /** Keeps the first fault at a pointer: later ones are its echoes. */
    public void add(String pointer, String message) {
        if (!isFull()) {
            byPointer.putIfAbsent(pointer, new Fault(pointer, message));
        }
    }

    public boolean isFull() {
        return byPointer.size() >= MOST;
    }

    public boolean isEmpty() {
        return byPointer.isEmpty();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new InvalidRequestException(List.copyOf(byPointer.values()));
        }
    }

    /** Escapes a key for use in a JSON pointer (RFC 6901). */
    public static String token(String key) {
        return key.replace("~", "~0").replace("/", "~1");
    }
}
