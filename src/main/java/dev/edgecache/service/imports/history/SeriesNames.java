package dev.edgecache.service.imports.history;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.sheets.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the user and the service in a series' name: by its labels, or by the pattern that the caller gave. */
final class SeriesNames {
    /** Null where the name does not say. */
    record Whose(@Nullable String user, @Nullable String service) {
        static final Whose NONE = new Whose(null, null);
    }

    private static final int LONGEST = 1000;
    private static final int MOST_PLACES = 4;
    /** {@code site="north"} as Prometheus writes it, {@code site=north}, or {@code site: north}. */
    private static final Pattern LABEL =
            Pattern.compile("(?<![\\w.])([\\w.]++)\\h?[=:]\\h?(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,;}\"]++))");

    private static final Pattern PLACE = Pattern.compile("\\{user}|\\{service}|\\*");

    private final DemandLayout layout;
    private final Vocabulary vocabulary;
    private final List<String> places;
    private final List<String> between;

    SeriesNames(DemandLayout layout, Vocabulary vocabulary, Conversion conversion) {
        this.layout = layout;
        this.vocabulary = vocabulary;
        String pattern = Objects.requireNonNullElse(layout.series(), "");
        places = PLACE.matcher(pattern).results().map(place -> place.group()).toList();
        between = List.of(PLACE.split(pattern, -1));
        if (!pattern.isEmpty()
                && (places.stream().allMatch("*"::equals)
                        || places.size() > MOST_PLACES
                        || between.subList(1, places.size()).contains(""))) {
            conversion
                    .faults()
                    .add(
                            "",
                            "series is " + quote(pattern)
                                    + ". Give a pattern such as {user} {service}, with some text between its parts and at most "
                                    + MOST_PLACES + " of them.");
        }
    }

    Whose of(String name) {
        if (name.length() > LONGEST) {
            return Whose.NONE;
        }
        return places.isEmpty() ? byLabels(name) : byPattern(name);
    }

    /** The names of a series' labels. */
    static List<String> labels(String name) {
        return name.length() > LONGEST
                ? List.of()
                : LABEL.matcher(name).results().map(label -> label.group(1)).toList();
    }

    private Whose byLabels(String name) {
        return new Whose(label(name, "user", layout.userLabel()), label(name, "service", layout.serviceLabel()));
    }

    /** As with columns, a label of the field's own name wins, and two of its other names leave it open. */
    private @Nullable String label(String name, String field, @Nullable String given) {
        List<String> found = new ArrayList<>();
        for (Matcher label = LABEL.matcher(name); label.find(); ) {
            Vocabulary.Meaning meaning = vocabulary.of(label.group(1));
            String value = label.group(2) != null ? label.group(2).replaceAll("\\\\(.)", "$1") : label.group(3);
            if (meaning != null && meaning.field().equals(field)) {
                if (meaning.rank() < (given == null ? 1 : 0)) {
                    return value;
                }
                found.add(value);
            }
        }
        return given == null && found.size() == 1 ? found.get(0) : null;
    }

    /** Each part ends where the text after it first stands, and the last takes the rest. */
    private Whose byPattern(String name) {
        String end = between.get(places.size());
        int at = between.get(0).length();
        if (!name.startsWith(between.get(0)) || !name.substring(at).endsWith(end)) {
            return Whose.NONE;
        }
        String inner = name.substring(0, name.length() - end.length());
        Map<String, String> parts = new HashMap<>();
        for (int place = 0; place < places.size(); place++) {
            String after = between.get(place + 1);
            int stop = place == places.size() - 1 ? inner.length() : inner.indexOf(after, at);
            if (stop < 0) {
                return Whose.NONE;
            }
            parts.put(places.get(place), inner.substring(at, stop).strip());
            at = stop + after.length();
        }
        return new Whose(parts.get("{user}"), parts.get("{service}"));
    }
}
