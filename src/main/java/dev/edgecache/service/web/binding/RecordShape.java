package dev.edgecache.service.web.binding;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Wording;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a record. One is required unless it is {@link Nullable} or has a {@link Default}. */
final class RecordShape {

    private static final int HEADER_BYTES = 16;
    private static final int FIELD_BYTES = 5;
    private static final int BOX_BYTES = 24;

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(type);
        }
    };

    /** {@code absent} is what the record gets if the field is left out: a default, a stand-in or null. */
    record Field(
            int index,
            String name,
            String component,
            Class<?> type,
            boolean required,
            boolean mayBeNaN,
            @Nullable Object absent) {}

    private final Class<?> type;
    private final Map<String, Field> byName = new LinkedHashMap<>();
    private final List<Field> fields;
    private final Constructor<?> constructor;

    private RecordShape(Class<?> type) {
        this.type = type;
        for (RecordComponent component : type.getRecordComponents()) {
            Field field = field(byName.size(), component);
            byName.put(field.name(), field);
        }
        fields = List.copyOf(byName.values());
        try {
            constructor =
                    type.getDeclaredConstructor(fields.stream().map(Field::type).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Every record has its canonical constructor", e);
        }
    }

    Object construct(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create a " + type, e);
        }
    }

    static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    private static Field field(int index, RecordComponent component) {
        Class<?> type = component.getType();
        Default given = component.getAnnotation(Default.class);
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        Object absent = null;
        if (!nullable) {
            absent = given == null || given.value().isEmpty() ? standIn(type) : new Scalar(type).parse(given.value());
        }
        boolean mayBeNaN = component.isAnnotationPresent(MayBeNaN.class);
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return new Field(
                index,
                renamed == null ? component.getName() : renamed.value(),
                component.getName(),
                type,
                !nullable && given == null,
                mayBeNaN,
                absent);
    }

    /** What takes the place of a value that is needed and could not be read, so that the rest can be validated. */
    static Object standIn(Class<?> type) {
        if (type == List.class || type == Map.class) {
            return type == List.class ? List.of() : Map.of();
        }
        return isObject(type) ? RecordBinder.empty(type) : new Scalar(type).standIn();
    }

    /** What a caller should give, as in "a number". */
    static String wanted(Class<?> type) {
        if (type == List.class || type == Map.class) {
            return type == List.class ? "a list in [ ]" : "an object of names and values, such as {\"name\": 1}";
        } else if (!isObject(type)) {
            return new Scalar(type).wanted();
        }
        List<String> required = of(type).fields.stream()
                .filter(Field::required)
                .map(Field::name)
                .toList();
        return required.isEmpty()
                ? "an object with some of " + String.join(", ", of(type).byName.keySet())
                : "an object with " + String.join(", ", required);
    }

    private static boolean isObject(Class<?> type) {
        return type.isRecord() && !type.isAnnotationPresent(FalseForNone.class);
    }

    Open open(Reading in) {
        return new Open(in);
    }

    /** One object that is being read. Jackson never sees its unknown fields, since it would buffer their values. */
    final class Open implements Reading.Keys {
        private final Reading in;
        private final int faultsBefore;
        private List<String> unknown = List.of();
        private long seen;
        private int current;

        private Open(Reading in) {
            this.in = in;
            this.faultsBefore = in.faultCount();
        }

        @Override
        public @Nullable String admit(String name) {
            Field field = byName.get(name);
            if (field == null) {
                unknown = unknown.isEmpty() ? new ArrayList<>() : unknown;
                if (unknown.size() < Faults.MOST) {
                    unknown.add(name);
                }
                return null;
            } else if ((seen & 1L << field.index()) != 0) {
                return in.refuseRepeated(name);
            }
            seen |= 1L << field.index();
            current = field.index();
            return field.component();
        }

        Field field() {
            return fields.get(current);
        }

        /** Reports unknown and missing fields, and fills in those that are null. */
        Object create(@Nullable Object[] values) {
            long misspelt = unknown.isEmpty() || in.isFull() ? 0 : reportUnknown(values);
            long bytes = HEADER_BYTES + (long) FIELD_BYTES * values.length;
            for (int i = 0; i < values.length; i++) {
                Field field = fields.get(i);
                if (values[i] == null) {
                    values[i] = field.absent();
                    if (field.required() && (misspelt & 1L << i) == 0 && !in.isFull()) {
                        String missing = in.pointer() + "/" + field.name();
                        in.report(missing, field.name() + " is required. Give " + wanted(field.type()) + ".", missing);
                    }
                } else if (values[i] instanceof Number && !field.type().isPrimitive()) {
                    bytes += BOX_BYTES;
                }
            }
            in.count(bytes);
            Field id = in.faultCount() > faultsBefore ? byName.get("id") : null;
            if (id != null && values[id.index()] instanceof String text && !text.isEmpty()) {
                in.attribute(faultsBefore, type == BaseStation.class ? "Station" : type.getSimpleName(), text);
            }
            return construct(values);
        }

        /** Gives the bits of the fields that were meant, since a misspelt field is one fault and not two. */
        private long reportUnknown(@Nullable Object[] values) {
            long misspelt = 0;
            for (String name : unknown) {
                Field nearest = requireNonNull(
                        byName.get(Wording.nearest(name, byName.keySet()).orElseThrow()));
                boolean close = Wording.isClose(name, nearest.name());
                boolean meant = close && values[nearest.index()] == null;
                misspelt |= meant ? 1L << nearest.index() : 0;
                String remedy = close ? "Did you mean " + quote(nearest.name()) + "?" : remedy(name, nearest);
                in.report(
                        in.pointer() + "/" + Faults.token(name),
                        quote(name) + " is an unknown field. " + remedy,
                        meant ? in.pointer() + "/" + nearest.name() : null);
            }
            return misspelt;
        }
    }

    private String remedy(String unknown, Field nearest) {
        if (type == Scenario.class
                && List.of("previousPlan", "strategy", "options").contains(unknown)) {
            return "Move it to the top level, beside 'scenario'.";
        }
        for (Field field : fields) {
            if (isObject(field.type()) && of(field.type()).byName.containsKey(unknown)) {
                return "Move it into " + quote(field.name()) + ".";
            }
        }
        return "The nearest is " + quote(nearest.name()) + ". Remove it, or use one of "
                + String.join(", ", byName.keySet()) + ".";
    }
}
