package dev.edgecache.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what is wrong with a request, so that the caller hears of it all at once. */
public final class Faults {
    public static final int MOST = 100;

    private final Map<String, Fault> byPointer = new LinkedHashMap<>();
    private final List<String> unread = new ArrayList<>();

    /** Keeps the first fault at a pointer, and none in a value that could not be read: the others are echoes. */
    public void add(String pointer, String message) {
        if (!isFull() && unread.stream().noneMatch(outer -> isWithin(pointer, outer))) {
            byPointer.putIfAbsent(pointer, new Fault(pointer, message));
        }
    }

    /** Notes that the value here could not be read, so that what stands in for it is not judged. */
    public void markUnread(String pointer) {
        if (!isFull()) {
            unread.add(pointer);
        }
    }

    /** Whether the value here, or one around it, could not be read. */
    boolean isUnread(String pointer) {
        return unread.stream().anyMatch(outer -> isWithin(pointer, outer));
    }

    /** Whether the value here is in doubt: it, a value around it or a part of it could not be read. */
    boolean isInDoubt(String pointer) {
        return unread.stream().anyMatch(other -> isWithin(pointer, other) || isWithin(other, pointer));
    }

    int count() {
        return byPointer.size();
    }

    public boolean isFull() {
        return byPointer.size() >= MOST;
    }

    public boolean isEmpty() {
        return byPointer.isEmpty();
    }

    public List<Fault> list() {
        return List.copyOf(byPointer.values());
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new InvalidRequestException(list());
        }
    }

    /** Escapes a key for use in a JSON pointer (RFC 6901). */
    public static String token(String key) {
        return key.replace("~", "~0").replace("/", "~1");
    }

    private static boolean isWithin(String pointer, String outer) {
        return pointer.startsWith(outer)
                && (pointer.length() == outer.length() || pointer.charAt(outer.length()) == '/');
    }
}
