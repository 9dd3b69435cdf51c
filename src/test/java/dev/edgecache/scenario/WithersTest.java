package dev.edgecache.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A wither lists every component, so it can put one in another's place and still compile. */
class WithersTest {
    private int counter = 1;

    @ParameterizedTest
    @ValueSource(classes = {Scenario.class, BaseStation.class, Service.class, User.class, Options.class})
    void aCopyHasTheNewValuesAndKeepsAllOthers(Class<?> type) throws ReflectiveOperationException {
        Object original = filled(type);
        List<Method> withers = Arrays.stream(type.getMethods())
                .filter(method -> method.getName().startsWith("with"))
                .toList();

        assertThat(withers).isNotEmpty();
        for (Method wither : withers) {
            List<Object> given = new ArrayList<>();
            for (Class<?> parameter : wither.getParameterTypes()) {
                given.add(parameter == Boolean.class || parameter == boolean.class ? false : filled(parameter));
            }
            Object copy = wither.invoke(original, given.toArray());
            Map<String, Object> changed = new LinkedHashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                Object value = component.getAccessor().invoke(copy);
                if (!component.getAccessor().invoke(original).equals(value)) {
                    changed.put(component.getName().toLowerCase(Locale.ROOT), value);
                }
            }
            assertThat(changed.values()).as(wither.getName()).containsExactlyElementsOf(given);
            if (given.size() == 1) {
                assertThat(changed.keySet().iterator().next())
                        .startsWith(wither.getName().substring("with".length()).toLowerCase(Locale.ROOT));
            }
        }
    }

    /** A value that is no default. */
    private Object filled(Class<?> type) throws ReflectiveOperationException {
        int next = ++counter;
        if (type.isRecord()) {
            Class<?>[] types = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            Object[] values = new Object[types.length];
            for (int i = 0; i < types.length; i++) {
                values[i] = filled(types[i]);
            }
            return type.getConstructor(types).newInstance(values);
        }
        return switch (type.getSimpleName()) {
            case "String" -> "text" + next;
            case "int", "Integer" -> Integer.valueOf(next);
            case "long", "Long" -> Long.valueOf(next);
            case "double", "Double" -> Double.valueOf(next);
            case "boolean", "Boolean" -> true;
            case "List" -> List.of(next);
            case "Map" -> Map.of(next, next);
            default -> type.getEnumConstants()[1];
        };
    }
}
