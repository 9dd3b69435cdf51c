package dev.edgecache.service.web.server;

import dev.edgecache.support.Wording;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.properties.ConfigurationPropertiesBean;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.stereotype.Component;

/** Warns of a misspelt setting, which Spring would pass over in silence. */
@Component
final class UnknownSettings implements ApplicationListener<ApplicationStartedEvent> {
    private static final Logger LOG = LoggerFactory.getLogger(UnknownSettings.class);
    private static final ConfigurationPropertyName OURS = ConfigurationPropertyName.of("planner");

    @Override
    public void onApplicationEvent(ApplicationStartedEvent started) {
        List<String> known = known(started.getApplicationContext());
        for (ConfigurationPropertySource source :
                ConfigurationPropertySources.get(started.getApplicationContext().getEnvironment())) {
            // Kubernetes sets PLANNER_PORT and the like for a Service named planner.
            if (source instanceof IterableConfigurationPropertySource names
                    && !(source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource)) {
                names.stream()
                        .filter(name -> OURS.isAncestorOf(name) && !isAmong(known, name))
                        .forEach(name -> LOG.warn(
                                "There is no setting {}, so it has no effect.{}",
                                name,
                                Wording.nearest(name.toString(), known)
                                        .map(near -> " The nearest is " + near + ".")
                                        .orElse("")));
            }
        }
    }

    /** The names of all of the service's own settings. */
    static List<String> known(ApplicationContext context) {
        List<String> names = new ArrayList<>();
        for (ConfigurationPropertiesBean bean :
                ConfigurationPropertiesBean.getAll(context).values()) {
            String prefix = bean.getAnnotation().prefix();
            Class<?> type = bean.asBindTarget().getType().toClass();
            if (prefix.startsWith(OURS.toString()) && type.isRecord()) {
                for (RecordComponent setting : type.getRecordComponents()) {
                    names.add(prefix + "." + DataObjectPropertyName.toDashedForm(setting.getName()));
                }
            }
        }
        return names;
    }

    private static boolean isAmong(List<String> known, ConfigurationPropertyName name) {
        return known.stream()
                .map(ConfigurationPropertyName::of)
                .anyMatch(setting -> setting.equals(name) || setting.isAncestorOf(name));
    }
}
