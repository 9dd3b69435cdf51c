package dev.edgecache.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Numbers distinct ids from 0, in the order in which they first occur. */
public final class IdIndex {
    private final List<String> ids;
    private final Map<String, Integer> indices = new HashMap<>();

    public IdIndex(Stream<String> occurrences) {
        ids = occurrences.distinct().toList();
        for (int i = 0; i < ids.size(); i++) {
            indices.put(ids.get(i), i);
        }
    }

    public int count() {
        return ids.size();
    }

    public String id(int index) {
        return ids.get(index);
    }

    public List<String> ids(int[] indices) {
        return Arrays.stream(indices).mapToObj(ids::get).toList();
    }

    /** -1 for an unknown id. */
    public int indexOf(String id) {
        return indices.getOrDefault(id, -1);
    }

    /** The known ones, ascending and without repeats. */
    public int[] indicesOf(Collection<String> some) {
        return some.isEmpty()
                ? new int[0]
                : some.stream()
                        .mapToInt(this::indexOf)
                        .filter(i -> i >= 0)
                        .sorted()
                        .distinct()
                        .toArray();
    }
}
