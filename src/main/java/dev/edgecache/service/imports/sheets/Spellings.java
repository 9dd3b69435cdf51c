package dev.edgecache.service.imports.sheets;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names that a header may spell in any letter case and punctuation. */
public final class Spellings {
    private static final int LONGEST = 1000;

    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Set<String> sharedKeys = new HashSet<>();

    /** The letters and digits, in lower case. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKC)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(c -> key.appendCodePoint(Character.toLowerCase(c)));
        return key.toString();
    }

    public void add(String name) {
        if (names.add(name) && byKey.putIfAbsent(key(name), name) != null) {
            sharedKeys.add(key(name));
        }
    }

    /** The name that is spelt exactly so, or else the only one with these letters and digits. */
    @Nullable
    public String find(String text) {
        if (names.contains(text)) {
            return text;
        }
        String key = key(text);
        return key.isEmpty() || sharedKeys.contains(key) ? null : byKey.get(key);
    }

    public Set<String> names() {
        return names;
    }
}
