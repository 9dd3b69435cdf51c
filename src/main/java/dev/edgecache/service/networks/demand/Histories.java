package dev.edgecache.service.networks.demand;

import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.PeriodDemand;
import dev.edgecache.support.HeapMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Loads recorded periods as the forecaster sees them: only the users and services that the scenario has now. */
@Component
public final class Histories {
    /** An index and a number. */
    private static final int ENTRY_BYTES = 12;

    private static final int PERIOD_BYTES = 100;
    private static final int SERIES_BYTES = 110;

    private final HistoryStore store;

    Histories(HistoryStore store) {
        this.store = store;
    }

    /** The heap that a request takes for demand in every series. */
    public static long demandBytes(History history) {
        return (long) SERIES_BYTES * history.series().size();
    }

    public History load(
            String networkId,
            long periodSeconds,
            Scenario scenario,
            List<HistoryStore.Recorded> wanted,
            HeapMeter heap) {
        return loadLatest(networkId, periodSeconds, scenario, wanted, Long.MAX_VALUE, heap);
    }

    /**
     * The last period, and as many before it as can be held and forecast in {@code roomBytes}. A user who has a history,
     * but no row in these periods, gets an empty series, so that its forecast is no demand.
     */
    History loadLatest(
            String networkId,
            long periodSeconds,
            Scenario scenario,
            List<HistoryStore.Recorded> wanted,
            long roomBytes,
            HeapMeter heap) {
        heap.charge(HistoryStore.readingBytes(wanted));
        Numbering series = new Numbering(new SeriesKeys(scenario, heap), roomBytes, heap);
        Set<String> silent = store.usersWithHistory(networkId);
        List<HistoryStore.Recorded> latestFirst = new ArrayList<>(wanted);
        Collections.reverse(latestFirst);
        List<Period> periods = new ArrayList<>();
        store.read(
                networkId,
                latestFirst,
                (demand, index) -> series.period(index, demand).ifPresent(period -> {
                    periods.add(period);
                    demand.users().forEach(silent::remove);
                }));
        Collections.reverse(periods);
        for (String user : silent) {
            if (series.keys.user(user) >= 0 && !scenario.services().isEmpty()) {
                series.indexOf(series.keys.user(user), 0);
            }
        }
        return new History(periodSeconds, series.all, periods);
    }

    /** Numbers series in the order in which they first occur. */
    private static final class Numbering {
        final SeriesKeys keys;
        final List<Series> all = new ArrayList<>();
        private final Map<Long, Integer> indices = new HashMap<>();
        private final HeapMeter heap;

        private final long roomBytes;
        private long periodBytes;
        private boolean full;

        Numbering(SeriesKeys keys, long roomBytes, HeapMeter heap) {
            this.roomBytes = roomBytes;
            this.keys = keys;
            this.heap = heap;
        }

        /** Empty once a period has not fitted. The first always does. */
        Optional<Period> period(long index, PeriodDemand demand) {
            int[] users = demand.users().stream().mapToInt(keys::user).toArray();
            int[] services = demand.services().stream().mapToInt(keys::service).toArray();
            long bytes = PERIOD_BYTES + (long) ENTRY_BYTES * demand.tasks().length;
            full = full || (periodBytes > 0 && !fits(bytes, demand, users, services));
            if (full) {
                return Optional.empty();
            }
            periodBytes += bytes;
            heap.charge(bytes);
            int[] series = new int[demand.tasks().length];
            double[] tasks = new double[series.length];
            int count = 0;
            for (int i = 0; i < series.length; i++) {
                int user = users[demand.user()[i]];
                int service = services[demand.service()[i]];
                if (user >= 0 && service >= 0) {
                    series[count] = indexOf(user, service);
                    tasks[count++] = demand.tasks()[i];
                }
            }
            return Optional.of(new Period(index, Arrays.copyOf(series, count), Arrays.copyOf(tasks, count)));
        }

        private boolean fits(long bytes, PeriodDemand demand, int[] users, int[] services) {
            long left = (roomBytes - periodBytes - bytes) / (SERIES_BYTES + Forecaster.heapBytes(1)) - all.size();
            return left >= users.length * (long) services.length
                    || left
                            >= IntStream.range(0, demand.tasks().length)
                                    .filter(i -> !indices.containsKey(
                                            keys.key(users[demand.user()[i]], services[demand.service()[i]])))
                                    .count();
        }

        int indexOf(int user, int service) {
            return indices.computeIfAbsent(keys.key(user, service), key -> {
                heap.charge(SERIES_BYTES);
                all.add(keys.series(key));
                return all.size() - 1;
            });
        }
    }
}
