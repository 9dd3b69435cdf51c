package dev.edgecache.service.web;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.util.unit.DataSize;

/**
 * The most that one request may ask for. Past a limit, the answer is 413 and names the setting.
 *
 * @param bodySize of a body, after inflating
 * @param depth of nesting in JSON
 * @param idLength characters in an id, an owner, a resource or a plan's name
 * @param resources different resources in sizes and capacities
 * @param pairs of a demand and a station in its reach
 * @param feasibleSets entries of {@code feasibleSets}, over all stations
 * @param amount the magnitude of any number but the seed
 * @param heap what all requests and plans together may reserve; by default it follows from the JVM's heap
 * @param heapWait how long an HTTP request waits for heap before it gets 429
 */
@ConfigurationProperties(Limits.PREFIX)
public record Limits(
        @DefaultValue("256MB") DataSize bodySize,
        @DefaultValue("32") int depth,
        @DefaultValue("253") int idLength,
        @DefaultValue("100000") int baseStations,
        @DefaultValue("1000000") int users,
        @DefaultValue("10000") int services,
        @DefaultValue("32") int resources,
        @DefaultValue("50000000") long pairs,
        @DefaultValue("1000000") long feasibleSets,
        @DefaultValue("1e18") double amount,
        @Nullable DataSize heap,
        @DefaultValue("10s") Duration heapWait) {

    static final String PREFIX = "planner.limits";

    public static Limits defaults() {
        return with(Map.of());
    }

    /** The defaults but for these settings, named as under {@code planner.limits}. */
    public static Limits with(Map<String, String> settings) {
        MapConfigurationPropertySource source = new MapConfigurationPropertySource();
        settings.forEach((name, value) -> source.put(PREFIX + "." + name, value));
        return new Binder(source).bindOrCreate(PREFIX, Limits.class);
    }

    /** The end of a refusal: the limit, and the setting that moves it. */
    public static String past(Object limit, String setting) {
        return "the limit is " + limit + " (setting " + PREFIX + "." + setting + ").";
    }

    static String mebibytes(long bytes) {
        return bytes < 1 << 20 ? bytes + " bytes" : (bytes >> 20) + " MiB";
    }
}
