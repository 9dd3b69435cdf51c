package dev.edgecache.forecast.replay;

import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.User;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** What has been asked for so far, in the network and by each station's home users: all that the simple policies know. */
final class Popularity {
    private static final class Count {
        double tasks;
        long lastPeriod = Long.MIN_VALUE;
        double lastTasks;

        void add(long period, double more) {
            tasks += more;
            lastTasks = (period == lastPeriod ? lastTasks : 0) + more;
            lastPeriod = period;
        }
    }

    /** The scenario's own demand stands in for history, as it does for the planner, until a period is recorded. */
    private static final long BEFORE_HISTORY = Long.MIN_VALUE + 1;

    private final int[] homeOf;
    private final int[] serviceOf;
    private final Map<Integer, Count> inNetwork = new HashMap<>();
    private final List<Map<Integer, Count>> atStation = new ArrayList<>();
    private boolean recorded;

    Popularity(Network network, History history) {
        for (int n = 0; n < network.stations().count(); n++) {
            atStation.add(new HashMap<>());
        }
        Map<String, Integer> homes = new HashMap<>();
        for (int m = 0; m < network.userCount(); m++) {
            User user = network.scenario().users().get(m);
            int home = network.terminal(m).home();
            homes.put(user.id(), home);
            user.demand()
                    .forEach((id, tasks) ->
                            add(BEFORE_HISTORY, home, network.services().indexOf(id), tasks));
        }
        homeOf = history.series().stream()
                .map(series -> homes.get(series.user()))
                .mapToInt(Integer::intValue)
                .toArray();
        serviceOf = history.series().stream()
                .mapToInt(series -> network.services().indexOf(series.service()))
                .toArray();
    }

    void record(Period period) {
        if (!recorded) {
            inNetwork.clear();
            atStation.forEach(Map::clear);
            recorded = true;
        }
        period.forEach((series, tasks) -> add(period.index(), homeOf[series], serviceOf[series], tasks));
    }

    /** The services that were asked for, the best first. A tie goes to what the station holds. */
    List<Integer> ranking(Policy policy, int station, IntPredicate holds) {
        Comparator<Count> order = policy == Policy.LRU
                ? Comparator.<Count>comparingLong(count -> count.lastPeriod)
                        .thenComparingDouble(count -> count.lastTasks)
                : Comparator.comparingDouble(count -> count.tasks);
        return (policy == Policy.MOST_POPULAR ? inNetwork : atStation.get(station))
                .entrySet().stream()
                        .sorted(Map.Entry.<Integer, Count>comparingByValue(order.reversed())
                                .thenComparing(entry -> !holds.test(entry.getKey()))
                                .thenComparing(Map.Entry::getKey))
                        .map(Map.Entry::getKey)
                        .toList();
    }

    private void add(long period, int station, int service, double tasks) {
        if (tasks > 0) {
            inNetwork.computeIfAbsent(service, first -> new Count()).add(period, tasks);
            atStation
                    .get(station)
                    .computeIfAbsent(service, first -> new Count())
                    .add(period, tasks);
        }
    }
}
