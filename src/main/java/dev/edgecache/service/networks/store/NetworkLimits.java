package dev.edgecache.service.networks.store;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code planner.networks}.
 *
 * @param perCaller how many networks one caller may store
 * @param historyAge how much recorded time a network's history keeps; its revisions and bills last as long
 * @param historySize how much one network's history may take, compressed
 * @param namedMetrics whether the metrics, which need no key, name the networks of callers who do need one
 */
@ConfigurationProperties(prefix = "planner.networks", ignoreUnknownFields = false)
public record NetworkLimits(
        @DefaultValue("100") int perCaller,
        @DefaultValue("400d") Duration historyAge,
        @DefaultValue("256MB") DataSize historySize,
        @DefaultValue("false") boolean namedMetrics) {
    public NetworkLimits {
        if (perCaller < 0 || historyAge.toSeconds() < 1 || historySize.toKilobytes() < 1) {
            throw new IllegalArgumentException(
                    "planner.networks needs a per-caller of 0 or more, a history-age of a second or more, and a"
                            + " history-size of 1KB or more. Give their units, as in 90d and 64MB.");
        }
    }
}
