package dev.edgecache.service.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;

@ExtendWith(OutputCaptureExtension.class)
class SettingsTest extends RunningService {
    @Autowired
    ConfigurableApplicationContext context;

    @Test
    void theManualHasARowForEverySettingAndForNoOther() throws IOException {
        Stream<String> rows = Pattern.compile("(?m)^\\| `(planner\\.[a-z.-]*[a-z])")
                .matcher(Files.readString(Path.of("docs/settings.md")))
                .results()
                .map(row -> row.group(1));

        assertThat(rows).containsExactlyInAnyOrderElementsOf(UnknownSettings.known(context));
    }

    @Test
    void aMisspeltSettingIsWarnedOfAndAnotherSpellingIsNot(CapturedOutput log) {
        var sources = context.getEnvironment().getPropertySources();
        sources.addLast(new MapPropertySource(
                "typed", Map.of("planner.worker", 3, "planner.queueCapacity", 5, "planner.auth.api-keys.ci", "x")));
        try {
            new UnknownSettings()
                    .onApplicationEvent(new ApplicationStartedEvent(new SpringApplication(), null, context, null));
        } finally {
            sources.remove("typed");
        }

        assertThat(log.getOut().lines().filter(line -> line.contains("no setting")))
                .singleElement()
                .asString()
                .endsWith("no setting planner.worker, so it has no effect. The nearest is planner.workers.");
    }
}
