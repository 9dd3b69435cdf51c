package dev.edgecache.service.web.binding;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Faults;
import dev.edgecache.support.Wording;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads an object into a record. A component is required unless it is {@link Nullable} or has a {@link Default}. */
final class RecordReader implements ValueReader {
    private static final int HEADER_BYTES = 16;
    private static final int BOX_BYTES = 24;

    /** {@code absent} is what the record gets if the field is left out: a default, a stand-in or null. */
    private record Field(
            int index,
            String name,
            ValueReader reader,
            boolean required,
            boolean boxed,
            @Nullable Object absent) {}

    private final String kind;
    private final Constructor<?> constructor;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final @Nullable Object[] absent;
    private final int bytes;
    private final long requiredMask;

    RecordReader(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        kind = type == BaseStation.class ? "Station" : type.getSimpleName();
        for (RecordComponent component : components) {
            fields.put(component.getName(), field(fields.size(), component));
        }
        absent = fields.values().stream().map(Field::absent).toArray();
        bytes = HEADER_BYTES
                + Arrays.stream(components)
                        .mapToInt(c -> c.getType().isPrimitive() ? 8 : 4)
                        .sum();
        requiredMask = fields.values().stream()
                .filter(Field::required)
                .mapToLong(f -> 1L << f.index())
                .sum();
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " has no canonical constructor", e);
        }
    }

    private static Field field(int index, RecordComponent component) {
        String name = component.getName();
        ValueReader reader = name.equals("id") ? ScalarReader.ID : ValueReader.of(component.getGenericType());
        if (component.isAnnotationPresent(MayBeNaN.class)) {
            reader = ScalarReader.NUMBER_OR_NAN;
        }
        boolean boxed = Number.class.isAssignableFrom(component.getType());
        if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            return new Field(index, name, reader, false, boxed, null);
        }
        Default given = component.getAnnotation(Default.class);
        Object absent = reader.standIn();
        if (given != null && reader instanceof ScalarReader scalar) {
            absent = Objects.requireNonNull(scalar.parse(given.value()));
        } else if (given != null && reader instanceof EnumReader constants) {
            absent = Objects.requireNonNull(constants.parse(given.value()));
        }
        return new Field(index, name, reader, given == null, boxed, absent);
    }

    @Override
    public @Nullable Object read(Reading in) {
        if (!in.parser.hasToken(JsonToken.START_OBJECT)) {
            return in.refuseValue("Give " + wanted() + ".");
        }
        in.heap.accept(bytes);
        int faultsBefore = in.faultCount();
        @Nullable Object[] values = absent.clone();
        long seen = 0;
        long given = 0;
        List<String> unknown = null;
        for (String name = in.parser.nextName(); name != null; name = in.parser.nextName()) {
            JsonToken token = in.parser.nextToken();
            Field field = fields.get(name);
            if (field == null) {
                unknown = unknown == null ? new ArrayList<>() : unknown;
                if (unknown.size() < Faults.MOST) {
                    unknown.add(name);
                }
                in.parser.skipChildren();
            } else if ((seen & 1L << field.index()) != 0) {
                in.refuseRepeatedKey(name);
            } else {
                seen |= 1L << field.index();
                if (token != JsonToken.VALUE_NULL) {
                    given |= 1L << field.index();
                    readField(in, field, values);
                }
            }
        }
        if (unknown != null || (given & requiredMask) != requiredMask) {
            reportNames(in, unknown == null ? List.of() : unknown, given);
        }
        if (in.faultCount() > faultsBefore) {
            attribute(in, faultsBefore, values);
        }
        return create(values);
    }

    private static void readField(Reading in, Field field, @Nullable Object[] values) {
        Object value = field.reader().read(in);
        if (value != null) {
            values[field.index()] = value;
            in.heap.accept(field.boxed() ? BOX_BYTES : 0);
        }
    }

    /** Reports unknown and missing fields. A misspelt field is one fault, not one of each. */
    private void reportNames(Reading in, List<String> unknown, long given) {
        String pointer = in.pointer();
        long accounted = given;
        for (String name : in.isFull() ? List.<String>of() : unknown) {
            Field nearest = Objects.requireNonNull(
                    fields.get(Wording.nearest(name, fields.keySet()).orElseThrow()));
            boolean close = Wording.isClose(name, nearest.name());
            boolean meant = close && (given & 1L << nearest.index()) == 0;
            accounted |= meant ? 1L << nearest.index() : 0;
            String remedy = close ? "Did you mean " + quote(nearest.name()) + "?" : remedy(name, nearest);
            in.report(
                    pointer + "/" + Faults.token(name),
                    quote(name) + " is an unknown field. " + remedy,
                    meant ? pointer + "/" + nearest.name() : null);
        }
        for (Field field : fields.values()) {
            if (field.required() && (accounted & 1L << field.index()) == 0) {
                String missing = pointer + "/" + field.name();
                in.report(
                        missing,
                        field.name() + " is required. Give " + field.reader().wanted() + ".",
                        missing);
            }
        }
    }

    private String remedy(String unknown, Field nearest) {
        if (kind.equals("Scenario")
                && List.of("previousPlan", "strategy", "options").contains(unknown)) {
            return "Move it to the top level, beside 'scenario'.";
        }
        for (Field field : fields.values()) {
            if (field.reader() instanceof RecordReader inner && inner.fields.containsKey(unknown)) {
                return "Move it into " + quote(field.name()) + ".";
            }
        }
        return "The nearest is " + quote(nearest.name()) + ". Remove it, or use one of "
                + String.join(", ", fields.keySet()) + ".";
    }

    private void attribute(Reading in, int since, @Nullable Object[] values) {
        Field id = fields.get("id");
        if (id != null && values[id.index()] instanceof String text && !text.isEmpty()) {
            in.attribute(since, kind, text);
        }
    }

    @Override
    public Object standIn() {
        return create(absent);
    }

    @Override
    public String wanted() {
        List<String> required = fields.values().stream()
                .filter(Field::required)
                .map(Field::name)
                .toList();
        return required.isEmpty()
                ? "an object with some of " + String.join(", ", fields.keySet())
                : "an object with " + String.join(", ", required);
    }

    private Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create a " + kind, e);
        }
    }
}
