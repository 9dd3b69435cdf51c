package dev.edgecache.service.jobs.work;

import dev.edgecache.planning.Planner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

@Configuration(proxyBeanMethods = false)
@EnableScheduling
class WorkConfiguration {
    @Bean
    Planner planner(WorkSettings settings) {
        return new Planner(settings.threadsOrDefault());
    }
}
