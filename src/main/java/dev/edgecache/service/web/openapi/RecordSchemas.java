package dev.edgecache.service.web.openapi;

import dev.edgecache.scenario.Default;
import dev.edgecache.service.web.TextOrFalse;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Says in each record's schema what the request reader holds it to: a field is required unless it is {@link Nullable}
 * or has a {@link Default}. As a converter it only notes which record stands behind which name.
 */
@Component
final class RecordSchemas implements ModelConverter {
    /** Swagger keeps one converter of each class for the whole JVM, which may be that of an earlier context. */
    private static final Map<String, Class<?>> RECORDS = new ConcurrentHashMap<>();

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
        if (raw == TextOrFalse.class) {
            context.defineModel(
                    "TextOrFalse",
                    new JsonSchema()
                            .types(new LinkedHashSet<>(List.of("string", "boolean")))
                            .description("Text, or `false` for none."));
            return new JsonSchema().$ref("TextOrFalse");
        } else if (raw.isRecord()) {
            var annotation = raw.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
            RECORDS.put(
                    annotation == null || annotation.name().isEmpty() ? raw.getSimpleName() : annotation.name(), raw);
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    void complete(Components components) {
        RECORDS.forEach((name, type) -> {
            Schema<?> schema = components.getSchemas().get(name);
            if (schema != null && schema.getProperties() != null) {
                complete(schema, type);
            }
        });
    }

    @SuppressWarnings("rawtypes") // Swagger's model has raw schemas.
    private static void complete(Schema<?> schema, Class<?> type) {
        var annotation = type.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        if (annotation != null) {
            // Otherwise the description of the last field that refers to the record wins.
            schema.setDescription(annotation.description());
        }
        Map<String, Schema> inOrder = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Schema<?> property = schema.getProperties().get(component.getName());
            if (property == null) {
                continue;
            }
            inOrder.put(component.getName(), property);
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (nullable && (component.getType() == List.class || component.getType() == Map.class)) {
                // Otherwise generated clients send an empty one, and 'cached: []' or 'links: []' is not 'absent'.
                property.setTypes(
                        new LinkedHashSet<>(List.of(component.getType() == List.class ? "array" : "object", "null")));
            }
            Default given = component.getAnnotation(Default.class);
            if (given != null && !given.value().isEmpty()) {
                property.setDefault(typed(given.value(), component.getType()));
            } else if (given == null && !nullable) {
                required.add(component.getName());
            }
        }
        schema.getProperties().forEach(inOrder::putIfAbsent);
        schema.setProperties(inOrder);
        schema.setRequired(required);
    }

    private static Object typed(String value, Class<?> type) {
        if (type == boolean.class) {
            return Boolean.valueOf(value);
        }
        return type.isPrimitive() ? new BigDecimal(value) : value;
    }
}
