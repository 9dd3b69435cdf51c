package dev.edgecache.service.networks.store;

import dev.edgecache.forecast.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The demand of one period, as it is stored. Entry i says that {@code users[user[i]]} asked for {@code tasks[i]} of
 * {@code services[service[i]]}. It has its own ids, so that it outlasts changes to the scenario.
 */
@SuppressWarnings("ArrayRecordComponent") // A history holds millions of entries.
public record PeriodDemand(List<String> users, List<String> services, int[] user, int[] service, double[] tasks) {
    /** The heap of one entry while periods are parsed, merged and written, if each has a user of its own. */
    public static final int WORKING_BYTES = 300;

    public static PeriodDemand of(Map<Series, Double> demand) {
        Map<String, Integer> users = new LinkedHashMap<>();
        Map<String, Integer> services = new LinkedHashMap<>();
        int[] user = demand.keySet().stream()
                .mapToInt(series -> indexOf(series.user(), users))
                .toArray();
        int[] service = demand.keySet().stream()
                .mapToInt(series -> indexOf(series.service(), services))
                .toArray();
        double[] tasks =
                demand.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new PeriodDemand(List.copyOf(users.keySet()), List.copyOf(services.keySet()), user, service, tasks);
    }

    public Series series(int entry) {
        return new Series(users.get(user[entry]), services.get(service[entry]));
    }

    /** Where both have a (user, service), the later one's stands. */
    PeriodDemand replacedBy(PeriodDemand later) {
        Map<Series, Double> merged = new LinkedHashMap<>();
        for (PeriodDemand demand : List.of(this, later)) {
            for (int i = 0; i < demand.tasks.length; i++) {
                merged.put(demand.series(i), demand.tasks[i]);
            }
        }
        return of(merged);
    }

    private static int indexOf(String id, Map<String, Integer> known) {
        return known.computeIfAbsent(id, first -> known.size());
    }
}
