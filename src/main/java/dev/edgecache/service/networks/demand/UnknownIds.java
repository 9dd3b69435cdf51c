package dev.edgecache.service.networks.demand;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Warning;
import dev.edgecache.support.Wording;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The ids of users, or of services, that a body has and the scenario has not. Their rows are skipped. */
final class UnknownIds {
    static final int MOST_LISTED = 1000;
    private static final int LONGEST_LISTED = 200;

    private final String kind;
    private final Set<String> known;
    private final Set<String> ids = new LinkedHashSet<>();
    private String firstPointer = "";
    private int rows;

    UnknownIds(String kind, Set<String> known) {
        this.kind = kind;
        this.known = known;
    }

    void add(String id, Supplier<String> pointer) {
        firstPointer = rows++ == 0 ? pointer.get() : firstPointer;
        if (ids.size() < MOST_LISTED) {
            ids.add(id.length() > LONGEST_LISTED ? Wording.printable(id, LONGEST_LISTED) : id);
        }
    }

    List<String> list() {
        return List.copyOf(ids);
    }

    Optional<Warning> warning() {
        return ids.stream()
                .findFirst()
                .map(first -> new Warning(
                        "UNKNOWN_" + kind.toUpperCase(Locale.ROOT),
                        "The network has no " + kind + " " + quote(list()) + ", so those rows were skipped."
                                + Wording.suggestion(first, known),
                        firstPointer,
                        rows));
    }
}
