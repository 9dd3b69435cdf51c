package dev.edgecache.service.web.binding;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads an object whose keys are the caller's own, keeping their order. A null value is no entry. */
record MapReader(ValueReader values) implements ValueReader {
    private static final int MAP_BYTES = 160;
    private static final int ENTRY_BYTES = 72;
    private static final int AMOUNTS_BYTES = 72;
    private static final int AMOUNT_BYTES = 12;

    @Override
    public @Nullable Object read(Reading in) {
        if (!in.parser.hasToken(JsonToken.START_OBJECT)) {
            return in.refuseValue("Give " + wanted() + ".");
        }
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String name = in.parser.nextName(); name != null; name = in.parser.nextName()) {
            JsonToken token = in.parser.nextToken();
            if (in.isFull() || map.containsKey(name)) {
                in.refuseRepeatedKey(name);
                continue;
            }
            Object value = null;
            if (token != JsonToken.VALUE_NULL) {
                value = Objects.requireNonNullElseGet(values.read(in), values::standIn);
            }
            map.put(in.shared(name), value);
            if (map.size() > Amounts.MOST) {
                in.heap.accept(ENTRY_BYTES);
            }
        }
        return frozen(map, in.heap);
    }

    private Map<String, ?> frozen(Map<String, @Nullable Object> map, LongConsumer heap) {
        if (map.isEmpty()) {
            return Map.of();
        }
        if (values != ScalarReader.NUMBER || map.size() > Amounts.MOST) {
            heap.accept(MAP_BYTES + (long) ENTRY_BYTES * Math.min(map.size(), Amounts.MOST));
            map.values().removeIf(Objects::isNull);
            return Collections.unmodifiableMap(map);
        }
        heap.accept(AMOUNTS_BYTES + (long) AMOUNT_BYTES * map.size());
        String[] keys = new String[map.size()];
        double[] amounts = new double[map.size()];
        int count = 0;
        for (Map.Entry<String, @Nullable Object> entry : map.entrySet()) {
            if (entry.getValue() instanceof Double amount) {
                keys[count] = entry.getKey();
                amounts[count++] = amount;
            }
        }
        return count == keys.length
                ? new Amounts(keys, amounts)
                : new Amounts(Arrays.copyOf(keys, count), Arrays.copyOf(amounts, count));
    }

    @Override
    public Object standIn() {
        return Map.of();
    }

    @Override
    public String wanted() {
        return values == ScalarReader.NUMBER
                ? "an object of names and numbers, such as {\"name\": 1}"
                : "an object in { }";
    }
}
