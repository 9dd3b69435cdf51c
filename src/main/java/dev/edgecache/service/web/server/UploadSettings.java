package dev.edgecache.service.web.server;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * How slowly a body may arrive. Only the time for which the service waits for the client counts.
 *
 * @param pause the longest silence, and how far a client may fall behind the least rate
 * @param leastRate in a second
 * @param deadline for the whole body
 */
@ConfigurationProperties(prefix = "planner.uploads", ignoreUnknownFields = false)
record UploadSettings(
        @DefaultValue("10s") Duration pause,
        @DefaultValue("8KB") DataSize leastRate,
        @DefaultValue("5m") Duration deadline) {
    UploadSettings {
        if (pause.toMillis() < 100 || deadline.compareTo(pause) < 0 || leastRate.toBytes() < 1) {
            throw new IllegalArgumentException(
                    "planner.uploads needs a pause of 100ms or more, a deadline that is no shorter,"
                            + " and a least-rate above 0. Give their units, as in 10s, 5m and 8KB.");
        }
    }
}
