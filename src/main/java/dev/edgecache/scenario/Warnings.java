package dev.edgecache.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects warnings, one entry a kind, in the order in which the kinds first occur. */
public final class Warnings {
    private final Map<String, Warning> byCode = new LinkedHashMap<>();

    /** Counts one case. Only the first of a kind is described. */
    public void add(String code, String pointer, Supplier<String> message) {
        Warning first = byCode.get(code);
        add(first == null ? new Warning(code, message.get(), pointer, 1) : new Warning(code, "", pointer, 1));
    }

    public void add(Warning warning) {
        byCode.merge(
                warning.code(),
                warning,
                (first, more) ->
                        new Warning(first.code(), first.message(), first.pointer(), first.count() + more.count()));
    }

    public List<Warning> list() {
        return List.copyOf(byCode.values());
    }
}
