package dev.edgecache.service.networks.store;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.StoredJson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Reads and writes the demand that came, one row a period. Writers of one network take turns on its row. */
@Component
public final class HistoryStore {
    /** About what a row takes beside its content. Counting it bounds the number of periods. */
    private static final int ROW_BYTES = 256;

    private static final int ENTRIES_PER_QUERY = 100_000;
    private static final int PERIODS_PER_QUERY = 100;
    private static final String USERS = "users";

    /** A recorded period, without its demand. */
    public record Recorded(long period, int entries) {}

    /** A period's demand, ready to store. */
    public record Encoded(long period, int entries, StoredJson content) {
        public static Encoded of(long period, PeriodDemand demand) {
            return new Encoded(period, demand.tasks().length, StoredJson.of(demand));
        }

        PeriodDemand decode() {
            return content.parse(PeriodDemand.class);
        }
    }

    /** For each user with a history, one period that shows it. Deleting that period takes the user out. */
    record Seen(Map<String, Long> periodByUser) {}

    private final Database database;
    private final NetworkStore networks;
    private final NetworkLimits limits;

    HistoryStore(Database database, NetworkStore networks, NetworkLimits limits) {
        this.database = database;
        this.networks = networks;
        this.limits = limits;
    }

    /**
     * Merges the periods into the history, all or none, and forgets what is then past the limits.
     *
     * @param users for each user who has an entry in these periods, the last such period
     * @param isUser whether the scenario still has a user
     * @return the earliest period that is kept
     */
    public long record(NetworkRow network, List<Encoded> periods, Map<String, Long> users, Predicate<String> isUser) {
        return database.inTransaction(() -> {
            networks.lock(network);
            periods.forEach(period -> merge(network, period));
            long earliest = trim(network);
            Map<String, Long> known = seen(network.id());
            int before = known.size();
            users.forEach((user, period) -> {
                if (period >= earliest) {
                    known.putIfAbsent(user, period);
                }
            });
            if (known.size() > before) {
                known.keySet().removeIf(isUser.negate());
                networks.putBody(network.id(), USERS, StoredJson.of(new Seen(known)));
            }
            return earliest;
        });
    }

    private void merge(NetworkRow network, Encoded posted) {
        Encoded merged = encoded(network.id(), List.of(posted.period())).stream()
                .findFirst()
                .map(earlier -> Encoded.of(posted.period(), earlier.decode().replacedBy(posted.decode())))
                .orElse(posted);
        byte[] content = merged.content().compressed();
        if (content.length + ROW_BYTES > limits.historySize().toBytes()) {
            throw new TooLargeException(
                    "",
                    "The period from " + network.startOf(posted.period()) + " alone takes "
                            + (content.length + ROW_BYTES) + " bytes, and the limit is "
                            + limits.historySize().toBytes()
                            + " (setting planner.networks.history-size). Raise the limit.");
        }
        database.update("""
                insert into network_periods values (?, ?, ?, ?, ?) on conflict (network_id, period) do update
                set entries = excluded.entries, stored_bytes = excluded.stored_bytes, content = excluded.content""", network.id(), merged.period(), merged.entries(), content.length + ROW_BYTES, content);
    }

    private long trim(NetworkRow network) {
        record Size(long last, long bytes) {}
        Size size = database.query(
                        "select max(period), sum(stored_bytes) from network_periods where network_id = ?",
                        row -> new Size(row.getLong(1), row.getLong(2)),
                        network.id())
                .get(0);
        // A mistyped year must not age all that is real.
        long latest = Math.min(size.last(), network.periodOf(Instant.ofEpochMilli(database.now())));
        long earliest = latest + 1 - Math.max(1, limits.historyAge().toSeconds() / network.periodSeconds());
        if (size.bytes() > limits.historySize().toBytes()) {
            earliest = Math.max(
                    earliest,
                    database.query(
                                    """
                    select min(period) from (
                        select period, sum(stored_bytes) over (order by period desc) as with_later
                        from network_periods where network_id = ?) sizes
                    where with_later <= ?""",
                                    row -> row.getLong(1),
                                    network.id(),
                                    limits.historySize().toBytes())
                            .get(0));
        }
        database.update("delete from network_periods where network_id = ? and period < ?", network.id(), earliest);
        return earliest;
    }

    /** Forgets the periods from the first to just before the second. */
    public void delete(NetworkRow network, long from, long to) {
        database.inTransaction(() -> {
            networks.lock(network);
            Map<String, Long> known = seen(network.id());
            if (known.values().removeIf(period -> period >= from && period < to)) {
                networks.putBody(network.id(), USERS, StoredJson.of(new Seen(known)));
            }
            return database.update(
                    "delete from network_periods where network_id = ? and period >= ? and period < ?",
                    network.id(),
                    from,
                    to);
        });
    }

    /** Those who have had an entry, even if only in periods that are now too old to read. */
    public Set<String> usersWithHistory(String networkId) {
        return seen(networkId).keySet();
    }

    private Map<String, Long> seen(String networkId) {
        return new TreeMap<>(networks.body(networkId, USERS)
                .map(json -> json.parse(Seen.class).periodByUser())
                .orElse(Map.of()));
    }

    /** Ascending, from the first period to just before the second. */
    public List<Recorded> recorded(String networkId, long from, long to) {
        return database.query(
                "select period, entries from network_periods where network_id = ? and period >= ? and period < ? order by period",
                row -> new Recorded(row.getLong(1), row.getInt(2)),
                networkId,
                from,
                to);
    }

    /** The most heap that {@link #read} holds at once. */
    public static long readingBytes(List<Recorded> periods) {
        long largest = periods.stream().mapToLong(Recorded::entries).max().orElse(0);
        long all = periods.stream().mapToLong(Recorded::entries).sum();
        return PeriodDemand.WORKING_BYTES * largest + 16 * Math.min(all, ENTRIES_PER_QUERY);
    }

    /** Hands over the periods in the order given, without holding them all or a connection. One that has gone meanwhile is left out. */
    public void read(String networkId, List<Recorded> periods, ObjLongConsumer<PeriodDemand> reader) {
        for (int next = 0; next < periods.size(); ) {
            List<Long> batch = new ArrayList<>();
            for (long entries = 0;
                    next < periods.size() && entries < ENTRIES_PER_QUERY && batch.size() < PERIODS_PER_QUERY;
                    next++) {
                batch.add(periods.get(next).period());
                entries += periods.get(next).entries();
            }
            encoded(networkId, batch).stream()
                    .sorted(Comparator.comparing(period -> batch.indexOf(period.period())))
                    .forEach(period -> reader.accept(period.decode(), period.period()));
        }
    }

    private List<Encoded> encoded(String networkId, List<Long> periods) {
        return database.query(
                "select period, entries, content from network_periods where network_id = ? and period in (?"
                        + ", ?".repeat(periods.size() - 1) + ")",
                row -> new Encoded(row.getLong(1), row.getInt(2), new StoredJson(row.getBytes(3))),
                Stream.concat(Stream.of(networkId), periods.stream()).toArray());
    }
}
