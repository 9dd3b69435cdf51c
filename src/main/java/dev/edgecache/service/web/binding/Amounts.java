package dev.edgecache.service.web.binding;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A small immutable map that keeps its order in two arrays. Every user has one, so its size is what counts. */
final class Amounts extends AbstractMap<String, Double> {
    /** Beyond this, looking through the keys is slower than hashing. */
    static final int MOST = 16;

    static final int HASHED_ENTRY_BYTES = 72;

    private final String[] keys;
    private final double[] values;

    /** All values must be numbers. */
    Amounts(Map<String, ?> numbers) {
        keys = numbers.keySet().toArray(new String[numbers.size()]);
        values = new double[keys.length];
        int i = 0;
        for (Object number : numbers.values()) {
            values[i++] = (Double) number;
        }
    }

    static long bytes(int size) {
        return 72 + 12L * size;
    }

    @Override
    public int size() {
        return keys.length;
    }

    @Override
    public @Nullable Double get(Object key) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].equals(key)) {
                return values[i];
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Double> action) {
        for (int i = 0; i < keys.length; i++) {
            action.accept(keys[i], values[i]);
        }
    }

    @Override
    public Set<Map.Entry<String, Double>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return keys.length;
            }

            @Override
            public Iterator<Map.Entry<String, Double>> iterator() {
                return new Entries();
            }
        };
    }

    private final class Entries implements Iterator<Map.Entry<String, Double>> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < keys.length;
        }

        @Override
        public Map.Entry<String, Double> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            int i = next++;
            return Map.entry(keys[i], values[i]);
        }
    }
}
