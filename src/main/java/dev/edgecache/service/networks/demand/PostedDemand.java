package dev.edgecache.service.networks.demand;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.imports.history.DemandSink;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.PeriodDemand;
import dev.edgecache.service.web.Limits;
import dev.edgecache.support.HeapMeter;
import dev.edgecache.support.Wording;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The rows of one body, by period. It skips and counts those that the network cannot use. */
final class PostedDemand implements DemandSink {
    /** A key and a number in arrays that double, and their compressed form. */
    private static final int ROW_BYTES = 40;

    private static final int PERIOD_BYTES = 400;

    private static final class Rows {
        long[] keys = new long[4];
        double[] tasks = new double[4];
        int count;

        void add(long key, double amount) {
            if (count == keys.length) {
                keys = Arrays.copyOf(keys, 2 * count);
                tasks = Arrays.copyOf(tasks, 2 * count);
            }
            keys[count] = key;
            tasks[count++] = amount;
        }
    }

    private final NetworkRow network;
    private final SeriesKeys keys;
    private final Instant now;
    private final double largestAmount;
    private final HeapMeter heap;
    private final Warnings warnings;
    private final NavigableMap<Long, Rows> periods = new TreeMap<>();
    private final Map<String, Long> users = new HashMap<>();

    PostedDemand(
            NetworkRow network, SeriesKeys keys, Instant now, double largestAmount, HeapMeter heap, Warnings warnings) {
        this.network = network;
        this.keys = keys;
        this.now = now;
        this.largestAmount = largestAmount;
        this.heap = heap;
        this.warnings = warnings;
    }

    @Override
    public void row(Instant time, String user, String service, double tasks, Supplier<String> pointer) {
        int userIndex = keys.user(user);
        int serviceIndex = keys.service(service);
        if (userIndex < 0) {
            warnings.add(
                    "UNKNOWN_USER",
                    pointer.get(),
                    () -> "The network has no user " + quote(user) + ", so its rows were skipped."
                            + keys.userSuggestion(user));
        } else if (serviceIndex < 0) {
            warnings.add(
                    "UNKNOWN_SERVICE",
                    pointer.get(),
                    () -> "The network has no service " + quote(service) + ", so its rows were skipped."
                            + keys.serviceSuggestion(service));
        } else if (Double.isNaN(tasks)) {
            warnings.add(
                    "NOT_A_NUMBER",
                    pointer.get(),
                    () -> "The tasks of user " + quote(user) + " for " + quote(service)
                            + " are NaN, so that row was skipped.");
        } else if (tasks > largestAmount) {
            throw tooLarge(pointer.get(), "tasks is ", tasks);
        } else {
            if (network.periodOf(time) > network.periodOf(now) + 1) {
                warnings.add(
                        "DEMAND_IN_THE_FUTURE",
                        pointer.get(),
                        () -> time + " has not come yet, and plans will now be for the period after it."
                                + " If it is a mistake, remove it with DELETE on this path, and the parameter from.");
            }
            heap.charge(ROW_BYTES + (users.containsKey(user) ? 0 : 3L * SeriesKeys.ID_BYTES));
            users.merge(user, network.periodOf(time), Math::max);
            periods.computeIfAbsent(network.periodOf(time), first -> {
                        heap.charge(PERIOD_BYTES);
                        return new Rows();
                    })
                    .add(keys.key(userIndex, serviceIndex), tasks);
        }
    }

    /** For each user, the last period in which it has a row. */
    Map<String, Long> users() {
        return users;
    }

    /** The rows in this period and later ones. */
    long rowsFrom(long period) {
        return periods.tailMap(period).values().stream()
                .mapToLong(rows -> rows.count)
                .sum();
    }

    /** Ascending, with the rows of one user and service added up. */
    List<HistoryStore.Encoded> encode() {
        heap.charge((long) PeriodDemand.WORKING_BYTES
                * periods.values().stream().mapToInt(rows -> rows.count).max().orElse(0));
        List<HistoryStore.Encoded> encoded = new ArrayList<>();
        periods.forEach((period, rows) -> {
            Map<Series, Double> sums = new LinkedHashMap<>();
            for (int i = 0; i < rows.count; i++) {
                double sum = sums.merge(keys.series(rows.keys[i]), rows.tasks[i], Double::sum);
                if (sum > largestAmount) {
                    throw tooLarge("", "Rows of one period, user and service add up to ", sum);
                }
            }
            encoded.add(HistoryStore.Encoded.of(period, PeriodDemand.of(sums)));
        });
        return encoded;
    }

    private TooLargeException tooLarge(String pointer, String what, double tasks) {
        return new TooLargeException(
                pointer,
                what + Wording.number(tasks) + ", and " + Limits.past(Wording.number(largestAmount), "amount")
                        + " Use a larger unit.");
    }
}
