package dev.edgecache.released;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** The settings that classes bind, as users write them. */
final class SettingPromises {
    private SettingPromises() {}

    static SortedSet<String> of(Collection<Class<?>> classes) {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> type : classes) {
            var bound = AnnotatedElementUtils.findMergedAnnotation(type, ConfigurationProperties.class);
            if (bound != null) {
                for (RecordComponent setting : type.getRecordComponents()) {
                    lines.add(bound.prefix() + "." + DataObjectPropertyName.toDashedForm(setting.getName()));
                }
            }
        }
        return lines;
    }
}
