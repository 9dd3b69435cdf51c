package dev.edgecache.service.jobs.store;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code planner.retention}.
 *
 * @param maxAge how long a plan is kept after it has ended
 * @param maxSize how much all plans may take, compressed
 */
@ConfigurationProperties(prefix = "planner.retention", ignoreUnknownFields = false)
public record Retention(
        @DefaultValue("7d") Duration maxAge,
        @DefaultValue("1GB") DataSize maxSize) {
    public Retention {
        if (maxAge.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new IllegalArgumentException("planner.retention.max-age is " + maxAge.toMillis()
                    + " ms. Give a second or more, with its unit, such as 12h or 7d.");
        }
        if (maxSize.toKilobytes() < 1) {
            throw new IllegalArgumentException("planner.retention.max-size is " + maxSize.toBytes()
                    + " bytes. Give 1KB or more, with its unit, such as 500MB or 2GB.");
        }
    }
}
