package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.support.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ids of one list of a scenario, for finding repeats and references to nothing. */
final class Ids<T> {
    private final Map<String, T> byId;
    private final String noun;
    private final String list;
    private boolean complete;

    Ids(String noun, String list, int expected, Faults faults) {
        this.byId = new HashMap<>(expected * 4 / 3 + 1);
        this.noun = noun;
        this.list = list;
        this.complete = !faults.isUnread("/scenario/" + list);
    }

    void declare(Subject subject, T item) {
        String id = subject.id();
        subject.name("id", "id", id);
        if (id.isBlank()) {
            // Any reference may have meant this one.
            complete = false;
        } else if (byId.putIfAbsent(id, item) != null) {
            subject.refuse("id", "an earlier " + noun + " has the same id. Give each its own id, or merge them.");
        }
    }

    @Nullable
    T get(String id) {
        return byId.get(id);
    }

    boolean lacks(String id) {
        return complete && !byId.containsKey(id);
    }

    void refuseReference(Subject subject, String path, String field, String id) {
        if (!subject.faults().isFull()) {
            subject.refuse(
                    path,
                    field + " names " + quote(id) + ", but no " + noun + " has that id."
                            + Wording.suggestion(id, byId.keySet()) + " Correct it, or add it to " + list + ".");
        }
    }

    /** Checks a list that stands for a set of these ids. */
    void checkSet(Subject subject, String path, String field, List<String> ids) {
        for (int i = 0; i < ids.size(); i++) {
            if (lacks(ids.get(i))) {
                refuseReference(subject, path + "/" + i, field, ids.get(i));
            }
        }
        checkDistinct(subject, path, field, ids);
    }

    static void checkDistinct(Subject subject, String path, String field, List<String> ids) {
        if (ids.size() < 2) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < ids.size() && !subject.faults().isFull(); i++) {
            if (!seen.add(ids.get(i))) {
                subject.refuse(path + "/" + i, field + " names " + quote(ids.get(i)) + " twice. Name it once.");
            }
        }
    }
}
