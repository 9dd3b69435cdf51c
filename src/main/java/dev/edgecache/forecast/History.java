package dev.edgecache.forecast;

import dev.edgecache.scenario.Scenario;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A network's recorded demand.
 *
 * @param zone whose clock the daily and weekly patterns follow
 * @param periods ascending; one that is missing is unknown, not empty
 */
public record History(long periodSeconds, ZoneId zone, List<Series> series, List<Period> periods, Joined joined) {
    /** By id, a period in which a user or a service had a row. It tells of rows from before the periods that were read. */
    public record Joined(Map<String, Long> users, Map<String, Long> services) {
        public static final Joined NONE = new Joined(Map.of(), Map.of());
    }

    /** A whole history, in UTC. */
    public static History whole(long periodSeconds, List<Series> series, List<Period> periods) {
        return new History(periodSeconds, ZoneOffset.UTC, series, periods, Joined.NONE);
    }

    public Instant startOf(long period) {
        return Instant.ofEpochSecond(period * periodSeconds);
    }

    public long heapBytes() {
        return Series.HEAP_BYTES * series.size()
                + periods.stream()
                        .mapToLong(period -> Period.heapBytes(period.size(), series.size()))
                        .sum();
    }

    /** The scenario with the demand that is known to have come in the period, and no other. */
    public Scenario actual(Scenario scenario, Period period) {
        Map<String, Map<String, Double>> demand = byUser(period::tasks);
        return scenario.withUsers(scenario.users().stream()
                .map(user -> user.withDemand(demand.getOrDefault(user.id(), Map.of())))
                .toList());
    }

    /** The tasks above 0, by user and then by service. */
    Map<String, Map<String, Double>> byUser(IntToDoubleFunction tasksOfSeries) {
        Map<String, Map<String, Double>> demand = new HashMap<>();
        for (int s = 0; s < series.size(); s++) {
            double tasks = tasksOfSeries.applyAsDouble(s);
            if (tasks > 0) {
                demand.computeIfAbsent(series.get(s).user(), user -> new LinkedHashMap<>())
                        .put(series.get(s).service(), Period.rounded(tasks));
            }
        }
        return demand;
    }
}
