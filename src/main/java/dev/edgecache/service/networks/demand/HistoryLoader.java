package dev.edgecache.service.networks.demand;

import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.HistoryStore.Recorded;
import dev.edgecache.service.networks.store.PeriodDemand;
import dev.edgecache.service.web.RequestHeap;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Loads finished periods as the forecaster sees them: only the users and services that the scenario has now. */
@Component
public final class HistoryLoader {
    private final HistoryStore store;

    HistoryLoader(HistoryStore store) {
        this.store = store;
    }

    /** The periods from one to just before another, with the past that their forecasts read. */
    public History forReplay(String networkId, long periodSeconds, ZoneId zone, Scenario scenario, long from, long to) {
        List<Recorded> replayed = store.recorded(networkId, from, to);
        // The seasons of later periods lie among the replayed ones, or before them by less than a month.
        NavigableSet<Long> seasons = Forecaster.seasonsToRead(from, from, periodSeconds, zone);
        NavigableMap<Long, Recorded> wanted = byPeriod(replayed);
        wanted.putAll(byPeriod(store.recorded(networkId, seasons.isEmpty() ? from : seasons.first(), from)));
        wanted.putAll(byPeriod(store.latestFinished(networkId, from, Forecaster.latestToRead(periodSeconds))));
        return load(networkId, periodSeconds, zone, scenario, List.copyOf(wanted.values()));
    }

    /** These latest periods, with the same times on earlier days and weeks for the periods from one to just before another. */
    History forForecasts(
            String networkId,
            long periodSeconds,
            ZoneId zone,
            Scenario scenario,
            List<Recorded> latest,
            NavigableSet<Long> seasons) {
        NavigableMap<Long, Recorded> wanted = byPeriod(latest);
        if (!seasons.isEmpty()) {
            store.recorded(networkId, seasons.first(), wanted.lastKey()).stream()
                    .filter(recorded -> seasons.contains(recorded.period()))
                    .forEach(recorded -> wanted.put(recorded.period(), recorded));
        }
        return load(networkId, periodSeconds, zone, scenario, List.copyOf(wanted.values()));
    }

    private static NavigableMap<Long, Recorded> byPeriod(List<Recorded> periods) {
        NavigableMap<Long, Recorded> byPeriod = new TreeMap<>();
        periods.forEach(recorded -> byPeriod.put(recorded.period(), recorded));
        return byPeriod;
    }

    private History load(String networkId, long periodSeconds, ZoneId zone, Scenario scenario, List<Recorded> wanted) {
        List<Recorded> finished =
                wanted.stream().filter(recorded -> !recorded.unfinished()).toList();
        long most = finished.stream().mapToLong(Recorded::entries).max().orElse(0);
        long pairs = (long) scenario.users().size() * scenario.services().size();
        RequestHeap.reserve(HistoryStore.readingBytes(finished)
                + finished.stream()
                        .mapToLong(recorded -> Period.heapBytes(recorded.entries(), Math.min(most, pairs)))
                        .sum());
        HistoryStore.Rolls rolls = store.rolls(networkId);
        Numbering numbering = new Numbering(scenario, rolls, periodSeconds);
        List<Period> periods = new ArrayList<>();
        store.read(networkId, finished, (demand, index) -> periods.add(numbering.period(index, demand)));
        RequestHeap.reserve(periods.size() * Math.max(0, numbering.all.size() - most) / 3);
        return new History(
                periodSeconds,
                zone,
                numbering.all,
                periods,
                new History.Joined(rolls.users().joined(), rolls.services().joined()));
    }

    /** Numbers the series that have demand in the scenario, and then the others as they occur. */
    private static final class Numbering {
        final List<Series> all = new ArrayList<>();
        private final SeriesKeys keys;
        private final HistoryStore.Rolls rolls;
        private final long periodSeconds;
        /** By user and service, the series' number plus one. A user gets its row when it first occurs. */
        private final int[][] numbers;

        Numbering(Scenario scenario, HistoryStore.Rolls rolls, long periodSeconds) {
            this.keys = new SeriesKeys(scenario);
            this.rolls = rolls;
            this.periodSeconds = periodSeconds;
            numbers = new int[scenario.users().size()][];
            scenario.users()
                    .forEach(user -> user.demand()
                            .keySet()
                            .forEach(service -> numberOf(keys.user(user.id()), keys.service(service))));
        }

        Period period(long index, PeriodDemand demand) {
            int[] users = demand.users().stream().mapToInt(keys::user).toArray();
            int[] services = demand.services().stream().mapToInt(keys::service).toArray();
            int[] series = new int[demand.tasks().length];
            double[] tasks = new double[series.length];
            Map<Integer, Integer> secondsCounted = new HashMap<>();
            int count = 0;
            for (int i = 0; i < series.length; i++) {
                int user = users[demand.user()[i]];
                int service = services[demand.service()[i]];
                if (user >= 0 && service >= 0) {
                    series[count] = numberOf(user, service);
                    PeriodDemand.Part part = demand.part(i);
                    boolean spans = part.to() > part.from() && part.to() <= periodSeconds;
                    // A span whose tasks are unknown is one more gap between the others.
                    if (spans && Double.isNaN(demand.tasks()[i])) {
                        secondsCounted.putIfAbsent(series[count], 0);
                        tasks[count++] = 0;
                        continue;
                    } else if (spans) {
                        secondsCounted.merge(series[count], part.to() - part.from(), Integer::sum);
                    }
                    tasks[count++] = demand.isEarly(i) ? Double.NaN : demand.tasks()[i];
                }
            }
            // Samples that count only some of the period stand for all of it.
            for (int i = 0; i < count && !secondsCounted.isEmpty(); i++) {
                long seconds = Math.min(periodSeconds, secondsCounted.getOrDefault(series[i], Integer.MAX_VALUE));
                tasks[i] = seconds == 0 ? Double.NaN : tasks[i] * periodSeconds / seconds;
            }
            int[] absent = absent(index, demand);
            series = Arrays.copyOf(series, count + absent.length);
            tasks = Arrays.copyOf(tasks, series.length);
            System.arraycopy(absent, 0, series, count, absent.length);
            Arrays.fill(tasks, count, tasks.length, Double.NaN);
            return new Period(index, series, tasks, demand.partial());
        }

        /** The series of users and services that were out of the scenario then, and have no row. */
        private int[] absent(long index, PeriodDemand demand) {
            Set<String> users = rolls.users().absentIn(index);
            Set<String> services = rolls.services().absentIn(index);
            demand.users().forEach(users::remove);
            demand.services().forEach(services::remove);
            return IntStream.range(0, users.isEmpty() && services.isEmpty() ? 0 : all.size())
                    .filter(s -> users.contains(all.get(s).user())
                            || services.contains(all.get(s).service()))
                    .toArray();
        }

        private int numberOf(int user, int service) {
            if (numbers[user] == null) {
                RequestHeap.reserve(16 + 4L * keys.services().size());
                numbers[user] = new int[keys.services().size()];
            }
            if (numbers[user][service] == 0) {
                RequestHeap.reserve(Series.HEAP_BYTES);
                all.add(keys.series(keys.key(user, service)));
                numbers[user][service] = all.size();
            }
            return numbers[user][service] - 1;
        }
    }
}
