package dev.edgecache.service.plans;

import static org.mockito.Mockito.spy;

import dev.edgecache.EdgeCachePlanner;
import dev.edgecache.planning.Planner;
import dev.edgecache.service.web.ApiClient;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** The service in this JVM, with settings of its own. Its planner is a spy, through which a test can make it fail. */
public final class Replica implements AutoCloseable {
    public final ApiClient api;
    public final PlanClient plans;
    public final FaultyDatabase faults = new FaultyDatabase();
    private final ConfigurableApplicationContext context;

    /** Settings are {@code name=value}. */
    public Replica(Path dataDir, String... settings) {
        this(dataDir, Clock.systemUTC(), settings);
    }

    public Replica(Path dataDir, Clock clock, String... settings) {
        String[] arguments = Stream.concat(
                        Stream.of("server.port=0", "planner.data-dir=" + dataDir), Stream.of(settings))
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        context = new SpringApplicationBuilder(EdgeCachePlanner.class)
                .initializers(starting -> {
                    starting.getBeanFactory().addBeanPostProcessor(new StandIns(clock));
                    starting.getBeanFactory().addBeanPostProcessor(faults);
                })
                .run(arguments);
        api = new ApiClient(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        plans = new PlanClient(api);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public JdbcTemplate sql() {
        return new JdbcTemplate(bean(DataSource.class));
    }

    @Override
    public void close() {
        context.close();
    }

    private record StandIns(Clock clock) implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof Planner planner) {
                return spy(planner);
            }
            return bean instanceof Clock ? clock : bean;
        }
    }
}
