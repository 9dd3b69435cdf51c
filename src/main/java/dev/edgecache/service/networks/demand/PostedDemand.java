package dev.edgecache.service.networks.demand;

import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.imports.history.DemandSink;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.PeriodDemand;
import dev.edgecache.service.networks.store.PeriodDemand.Part;
import dev.edgecache.service.networks.store.Roll;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.support.Wording;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of one body, by period, each with the part of its period that it counts. */
final class PostedDemand implements DemandSink {
    /** A key, a part and a number, and their compressed form. */
    private static final int ROW_BYTES = 32;

    private static final int PERIOD_BYTES = 400;
    private static final long DAY_SECONDS = 86_400;

    /** How far a caller's clock may be ahead. */
    private static final Duration GRACE = Duration.ofMinutes(5);

    /** Those of one period. */
    static final class Rows {
        private long[] keys = new long[0];
        private int[] from = new int[0];
        private int[] to = new int[0];
        private double[] amounts = new double[0];
        int count;
        /** The rows that have a number, and their sum. */
        int known;

        double tasks;

        private void add(long key, Part part, double amount) {
            if (count == keys.length) {
                int room = count + count / 2 + 4;
                RequestHeap.reserve((long) ROW_BYTES * (room - count) + (count == 0 ? PERIOD_BYTES : 0));
                keys = Arrays.copyOf(keys, room);
                from = Arrays.copyOf(from, room);
                to = Arrays.copyOf(to, room);
                amounts = Arrays.copyOf(amounts, room);
            }
            keys[count] = key;
            from[count] = part.from();
            to[count] = part.to();
            amounts[count++] = amount;
            known += amount >= 0 ? 1 : 0;
            tasks += amount >= 0 ? amount : 0;
        }
    }

    private record Cell(long key, Part part) {}

    final UnknownIds unknownUsers;
    final UnknownIds unknownServices;

    private final NetworkRow network;
    private final SeriesKeys keys;
    private final Instant now;
    private final double largestAmount;
    private final @Nullable Long windowSeconds;
    private final NavigableMap<Long, Rows> periods = new TreeMap<>();
    private final Map<String, Long> firstOfUser = new HashMap<>();
    private final Map<String, Long> firstOfService = new HashMap<>();
    private boolean partial;
    private boolean hasRows;
    private boolean allAtMidnight = true;

    /** @param windowSeconds what each row counts from its time on, if the caller has said */
    PostedDemand(NetworkRow network, SeriesKeys keys, Instant now, double largestAmount, @Nullable Long windowSeconds) {
        this.network = network;
        this.keys = keys;
        this.now = now;
        this.largestAmount = largestAmount;
        this.windowSeconds = windowSeconds;
        unknownUsers = new UnknownIds("user", keys.users());
        unknownServices = new UnknownIds("service", keys.services());
    }

    /** The periods before the one of this instant count as ended. A sixtieth of a period allows for the caller's clock. */
    static Instant endedBy(NetworkRow network, Instant now) {
        return now.plusSeconds(Math.min(GRACE.toSeconds(), network.periodSeconds() / 60));
    }

    boolean hasEnded(long period) {
        return period < network.periodOf(endedBy(network, now));
    }

    @Override
    public void row(Instant time, String user, String service, double tasks, Supplier<String> pointer) {
        long second = time.getEpochSecond();
        allAtMidnight =
                allAtMidnight && time.atZone(network.timeZone()).toLocalTime().equals(LocalTime.MIDNIGHT);
        hasRows = true;
        if (windowSeconds == null) {
            span(second, second, user, service, tasks, pointer);
        } else {
            long start = windowSeconds == network.periodSeconds() ? network.periodOf(time) * windowSeconds : second;
            span(start, start + windowSeconds, user, service, tasks, pointer);
        }
    }

    /** Takes the tasks of the seconds from one to just before another, and spreads them evenly over their periods. */
    void span(long from, long to, String user, String service, double tasks, Supplier<String> pointer) {
        int userIndex = keys.userOrStation(user);
        int serviceIndex = keys.service(service);
        if (userIndex < 0) {
            unknownUsers.add(user, pointer);
        }
        if (serviceIndex < 0) {
            unknownServices.add(service, pointer);
        }
        long length = network.periodSeconds();
        long last = Math.floorDiv(Math.max(from, to - 1), length);
        if (last > network.periodOf(now.plus(GRACE))) {
            throw refusal(
                    pointer.get(),
                    "This row is for the period from " + network.startOf(last) + ", which has not begun: it is now "
                            + Instant.ofEpochSecond(now.getEpochSecond()) + ". Check its date and its time zone.");
        }
        for (long period = Math.floorDiv(from, length);
                period <= last && userIndex >= 0 && serviceIndex >= 0;
                period++) {
            long start = period * length;
            var part = new Part((int) Math.max(0, from - start), (int) Math.min(length, to - start));
            double share =
                    part.to() - part.from() == to - from ? tasks : tasks * (part.to() - part.from()) / (to - from);
            if (share > largestAmount) {
                throw tooLarge(pointer.get(), "tasks is ", share);
            }
            periods.computeIfAbsent(period, first -> new Rows()).add(keys.key(userIndex, serviceIndex), part, share);
        }
    }

    /** The series that the body leaves out are unknown. */
    void partial() {
        partial = true;
    }

    NavigableMap<Long, Rows> periods() {
        return periods;
    }

    /** Call these after {@link #encode}. */
    Roll.Call users() {
        return new Roll.Call(firstOfUser, keys.users());
    }

    Roll.Call services() {
        return new Roll.Call(firstOfService, keys.services());
    }

    /** Ascending, with the rows of one series and part added up. */
    List<HistoryStore.Posted> encode() {
        if (hasRows && allAtMidnight && windowSeconds == null) {
            takeAsDays();
        }
        RequestHeap.reserve((long) PeriodDemand.WORKING_BYTES
                * periods.values().stream().mapToInt(rows -> rows.count).max().orElse(0));
        boolean wholePeriods = rowsAreWholePeriods();
        List<HistoryStore.Posted> encoded = new ArrayList<>();
        periods.forEach((period, rows) -> {
            List<PeriodDemand.Entry> entries = entries(period, rows, wholePeriods);
            encoded.add(new HistoryStore.Posted(
                    period,
                    entries.size(),
                    StoredJson.of(PeriodDemand.of(entries, partial || rows.known == 0)),
                    wholePeriods ? Part.WHOLE : covered(period, rows),
                    hasEnded(period)));
        });
        return encoded;
    }

    /** A dashboard exports a long range at a step of its own choosing, which the table does not state. */
    void refuseLongerStep() {
        if (windowSeconds != null || allAtMidnight || periods.size() < 4) {
            return;
        }
        long step = (periods.lastKey() - periods.firstKey()) / (periods.size() - 1);
        if (step > 1
                && periods.headMap(periods.lastKey()).keySet().stream()
                        .allMatch(period -> periods.containsKey(period + step))) {
            long seconds = step * network.periodSeconds();
            throw refusal(
                    "",
                    "The rows are " + seconds + " s apart, but a period is " + network.periodSeconds()
                            + " s. Say what a row counts in the parameter windowSeconds: " + seconds
                            + " spreads it over the time until the next, and " + network.periodSeconds()
                            + " leaves the periods between unknown.");
        }
    }

    /** Rows that are all at local midnight are dates. Each belongs to the period that holds most of its day. */
    private void takeAsDays() {
        if (periods.size() >= 3 && network.periodSeconds() < DAY_SECONDS) {
            throw refusal(
                    "",
                    "Every row is at midnight, as if it counted a day, but a period is " + network.periodSeconds()
                            + " s. Say what a row counts in the parameter windowSeconds: " + DAY_SECONDS
                            + " spreads it over its day.");
        } else if (network.periodSeconds() >= DAY_SECONDS) {
            NavigableMap<Long, Rows> posted = new TreeMap<>(periods);
            periods.clear();
            posted.forEach((period, rows) -> {
                for (int i = 0; i < rows.count; i++) {
                    Instant midnight = network.startOf(period).plusSeconds(rows.from[i]);
                    long own = network.periodOf(midnight.plusSeconds(DAY_SECONDS / 2));
                    int second = own == period ? rows.from[i] : 0;
                    periods.computeIfAbsent(own, first -> new Rows())
                            .add(rows.keys[i], new Part(second, second), rows.amounts[i]);
                }
            });
        }
    }

    /**
     * A row that says only when it was counts its whole period if the body's times are a period or more apart. A lone
     * time may begin a part, unless it is not on the minute: that is a clock's reading, and a retry would have another.
     */
    private boolean rowsAreWholePeriods() {
        long previous = Long.MIN_VALUE;
        for (var period : periods.entrySet()) {
            Rows rows = period.getValue();
            Instant time = network.startOf(period.getKey()).plusSeconds(rows.from[0]);
            for (int i = 0; i < rows.count; i++) {
                if (rows.to[i] != rows.from[0] || rows.from[i] != rows.from[0]) {
                    return false;
                }
            }
            if (time.getEpochSecond() < previous + network.periodSeconds()) {
                return false;
            }
            previous = time.getEpochSecond();
        }
        return periods.size() > 1 || previous % 60 != 0;
    }

    /** A body covers the time from its first row to its last. */
    private Part covered(long period, Rows rows) {
        int from = Arrays.stream(rows.from, 0, rows.count).min().orElseThrow();
        int to = Arrays.stream(rows.to, 0, rows.count).max().orElseThrow();
        boolean instants = Arrays.equals(rows.from, rows.to);
        return whole(new Part(
                period > periods.firstKey() ? 0 : from,
                period < periods.lastKey()
                        ? (int) network.periodSeconds()
                        : instants && (to > from || period > periods.firstKey()) ? to + 1 : to));
    }

    private Part whole(Part part) {
        return part.from() == 0 && part.to() == network.periodSeconds() ? Part.WHOLE : part;
    }

    private List<PeriodDemand.Entry> entries(long period, Rows rows, boolean wholePeriods) {
        Map<Cell, Double> cells = new LinkedHashMap<>();
        Map<Long, Double> sums = new HashMap<>();
        for (int i = 0; i < rows.count; i++) {
            double tasks = rows.amounts[i];
            Part part = wholePeriods ? Part.WHOLE : whole(new Part(rows.from[i], rows.to[i]));
            cells.merge(new Cell(rows.keys[i], part), tasks, (a, b) -> a.isNaN() ? b : b.isNaN() ? a : a + b);
            if (tasks >= 0 && sums.merge(rows.keys[i], tasks, Double::sum) > largestAmount) {
                throw tooLarge(
                        "", "Rows of one period, user and service add up to ", sums.getOrDefault(rows.keys[i], 0.0));
            }
        }
        List<PeriodDemand.Entry> entries = new ArrayList<>();
        boolean ended = hasEnded(period);
        cells.forEach((cell, tasks) -> {
            Series series = keys.series(cell.key);
            entries.add(new PeriodDemand.Entry(series, cell.part, tasks, !ended));
            if (ended && !tasks.isNaN()) {
                firstOfUser.putIfAbsent(series.user(), period);
                firstOfService.putIfAbsent(series.service(), period);
            }
        });
        return entries;
    }

    static InvalidRequestException refusal(String pointer, String message) {
        return new InvalidRequestException(List.of(new Fault(pointer, message)));
    }

    private TooLargeException tooLarge(String pointer, String what, double tasks) {
        return new TooLargeException(
                pointer,
                what + Wording.number(tasks) + ", and " + Limits.past(Wording.number(largestAmount), "amount")
                        + " Use a larger unit.");
    }
}
