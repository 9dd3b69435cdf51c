package dev.edgecache.service.web.binding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/** Lets Jackson read a list, a map or a record only from the right bracket, and makes the result immutable. */
final class Container extends DelegatingDeserializer {

    private static final int LIST_BYTES = 40;

    private final Class<?> type;
    private final JsonToken bracket;

    private Container(ValueDeserializer<?> jacksons, Class<?> type) {
        super(jacksons);
        this.type = type;
        this.bracket = type == List.class ? JsonToken.START_ARRAY : JsonToken.START_OBJECT;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> jacksons) {
        return new Container(jacksons, type);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
        Reading in = (Reading) parser;
        if (!in.hasToken(bracket)) {
            return in.refuseAsNo(type);
        } else if (type == List.class) {
            in.count(LIST_BYTES);
            return List.copyOf((List<?>) super.deserialize(in, context));
        }
        Reading.Keys outer = in.keys;
        Object value = type == Map.class ? map(in, context) : record(in, context);
        in.keys = outer;
        return value;
    }

    private Object record(Reading in, DeserializationContext context) {
        in.keys = RecordShape.of(type).open(in);
        return super.deserialize(in, context);
    }

    /** The keys keep their order. A null value is no entry. */
    private Map<String, ?> map(Reading in, DeserializationContext context) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        in.keys = key -> {
            if (map.containsKey(key)) {
                return in.refuseRepeated(key);
            }
            in.count(map.size() < Amounts.MOST ? 0 : Amounts.HASHED_ENTRY_BYTES);
            return in.shared(key);
        };
        super.deserialize(in, context, map);
        map.values().removeIf(Objects::isNull);
        if (map.isEmpty()) {
            return Map.of();
        }
        boolean small = map.size() <= Amounts.MOST && map.values().iterator().next() instanceof Double;
        in.count(
                small
                        ? Amounts.bytes(map.size())
                        : (3L + Math.min(map.size(), Amounts.MOST)) * Amounts.HASHED_ENTRY_BYTES);
        return small ? new Amounts(map) : Collections.unmodifiableMap(map);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) {
        return ((Reading) context.getParser()).nullFor(type);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
        return null;
    }

    static final class Installer extends ValueDeserializerModifier {

        @Override
        public ValueDeserializer<?> modifyCollectionDeserializer(
                DeserializationConfig config,
                CollectionType type,
                BeanDescription.Supplier bean,
                ValueDeserializer<?> own) {
            return new Container(own, List.class);
        }

        @Override
        public ValueDeserializer<?> modifyMapDeserializer(
                DeserializationConfig config, MapType type, BeanDescription.Supplier bean, ValueDeserializer<?> own) {
            return new Container(own, Map.class);
        }

        @Override
        public ValueDeserializer<?> modifyEnumDeserializer(
                DeserializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueDeserializer<?> own) {
            return new Scalar(type.getRawClass());
        }

        @Override
        public ValueDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> own) {
            Class<?> type = bean.getBeanClass();
            if (type.isAnnotationPresent(FalseForNone.class)) {
                return new Scalar(type);
            }
            return type.isRecord() ? new Container(own, type) : own;
        }

        @Override
        public BeanDeserializerBuilder updateBuilder(
                DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
            builder.setValueInstantiator(new Completing(builder.getValueInstantiator()));
            return builder;
        }
    }

    /** Has what was left out filled in. Jackson's own call of the constructor would also take half of all the time. */
    private static final class Completing extends ValueInstantiator.Delegating {

        Completing(ValueInstantiator jacksons) {
            super(jacksons);
        }

        @Override
        public Object createFromObjectWith(
                DeserializationContext context, SettableBeanProperty[] fields, PropertyValueBuffer given) {
            return ((RecordShape.Open) ((Reading) context.getParser()).keys)
                    .create(given.getParameters(context, fields));
        }
    }
}
