package dev.edgecache.service.networks.store;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.StoredJson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads and writes the demand that came, one row a period. Writers of one network take turns on its row. */
@Component
public final class HistoryStore {
    /** About what a row takes beside its content. Counting it bounds the number of periods. */
    private static final int ROW_BYTES = 256;

    private static final int ENTRIES_PER_QUERY = 100_000;
    private static final int PERIODS_PER_QUERY = 100;
    private static final String ROLLS = "users";

    /**
     * A recorded period, without its demand.
     *
     * @param unfinished whether it has only been posted while it ran
     * @param recordedAt when it was first posted after its end, in milliseconds since the epoch; 0 if that is not known
     * @param changedAt when its tasks last changed, likewise
     */
    public record Recorded(long period, int entries, boolean unfinished, long recordedAt, long changedAt) {}

    /** What a body has of one period, ready to store. */
    public record Posted(long period, int entries, StoredJson content, PeriodDemand.Part covered, boolean ended) {}

    /**
     * What recording did.
     *
     * @param earliest the earliest period that the limits let the history keep
     */
    public record Outcome(long earliest, long replaced) {}

    /** Who has had rows. */
    public record Rolls(Roll users, Roll services) {}

    private record Content(long period, StoredJson json) {}

    /** Rolls a trial back. */
    private static final class TrialOver extends RuntimeException {
        private static final long serialVersionUID = 1;

        TrialOver() {
            super(null, null, false, false);
        }
    }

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
     * @param periods ascending
     * @param answer may throw, and then nothing is recorded
     */
    public <T> T record(
            NetworkRow network,
            List<Posted> periods,
            Roll.Call users,
            Roll.Call services,
            boolean dryRun,
            Function<Outcome, T> answer) {
        List<T> answered = new ArrayList<>();
        try {
            return database.inTransaction(() -> {
                networks.lock(network);
                long replaced = periods.stream()
                        .mapToLong(period -> merge(network, period))
                        .sum();
                Outcome outcome = new Outcome(trim(network), replaced);
                long latest = number("select max(period) from network_periods where network_id = ?", network.id());
                Rolls before = rolls(network.id());
                Rolls after = new Rolls(before.users.after(users, latest), before.services.after(services, latest));
                if (!after.equals(before)) {
                    put(network, after);
                }
                answered.add(answer.apply(outcome));
                if (dryRun) {
                    throw new TrialOver();
                }
                return answered.get(0);
            });
        } catch (TrialOver expected) {
            return answered.get(0);
        }
    }

    /** Gives the number of rows that it replaced. */
    private int merge(NetworkRow network, Posted posted) {
        Optional<PeriodDemand.Merged> merged = demand(network.id(), posted.period)
                .map(old -> old.with(posted.content.parse(PeriodDemand.class), posted.covered, posted.ended));
        byte[] content = merged.map(both -> StoredJson.of(both.demand()))
                .orElse(posted.content)
                .compressed();
        if (content.length + ROW_BYTES > limits.historySize().toBytes()) {
            throw new TooLargeException(
                    "",
                    "The period from " + network.startOf(posted.period()) + " alone takes "
                            + (content.length + ROW_BYTES) + " bytes, and the limit is "
                            + limits.historySize().toBytes()
                            + " (setting planner.networks.history-size). Raise the limit.");
        }
        database.update(
                """
                insert into network_periods (network_id, period, entries, stored_bytes, content, recorded_at, unfinished, changed_at)
                values (?, ?, ?, ?, ?, ?, ?, ?) on conflict (network_id, period) do update
                set entries = excluded.entries, stored_bytes = excluded.stored_bytes, content = excluded.content,
                    unfinished = excluded.unfinished, recorded_at = case when network_periods.unfinished
                        then excluded.recorded_at else network_periods.recorded_at end,
                    changed_at = case when ? then excluded.changed_at else network_periods.changed_at end""",
                network.id(),
                posted.period,
                merged.map(both -> both.demand().tasks().length).orElse(posted.entries),
                content.length + ROW_BYTES,
                content,
                database.now(),
                !posted.ended,
                database.now(),
                merged.map(PeriodDemand.Merged::changed).orElse(true));
        return merged.map(PeriodDemand.Merged::replaced).orElse(0);
    }

    /** The age counts recorded periods and not dates, so that a row with a wrong date costs the history one period at most. */
    private long trim(NetworkRow network) {
        long earliest = number(
                """
                select min(period) from (
                    select period, count(*) over (order by period desc) as periods,
                        sum(stored_bytes) over (order by period desc) as bytes
                    from network_periods where network_id = ?) with_later
                where periods <= ? and bytes <= ?""",
                network.id(),
                Math.max(1, limits.historyAge().toSeconds() / network.periodSeconds()),
                limits.historySize().toBytes());
        database.update("delete from network_periods where network_id = ? and period < ?", network.id(), earliest);
        return earliest;
    }

    /** Forgets the periods from the first to just before the second. */
    public void delete(NetworkRow network, long from, long to) {
        database.inTransaction(() -> {
            networks.lock(network);
            int forgotten = database.update(
                    "delete from network_periods where network_id = ? and period >= ? and period < ?",
                    network.id(),
                    from,
                    to);
            Rolls rolls = rolls(network.id());
            put(network, new Rolls(rolls.users.without(from, to), rolls.services.without(from, to)));
            return forgotten == 0
                    ? 0
                    : database.update(
                            "update networks set forgotten_at = ? where id = ?", database.now(), network.id());
        });
    }

    public Rolls rolls(String networkId) {
        Roll.Stored stored = networks.body(networkId, ROLLS)
                .map(json -> json.parse(Roll.Stored.class))
                .orElse(Roll.Stored.NONE);
        return new Rolls(stored.users(), stored.services());
    }

    private void put(NetworkRow network, Rolls rolls) {
        networks.putBody(network.id(), ROLLS, StoredJson.of(Roll.Stored.of(rolls.users, rolls.services)));
    }

    /** Ascending, from the first period to just before the second. */
    public List<Recorded> recorded(String networkId, long from, long to) {
        return list("network_id = ? and period >= ? and period < ? order by period", networkId, from, to);
    }

    /** The last so many finished periods before this one, the latest first. */
    public List<Recorded> latestFinished(String networkId, long before, int count) {
        return list(
                "network_id = ? and period < ? and not unfinished order by period desc limit ?",
                networkId,
                before,
                count);
    }

    private List<Recorded> list(String where, Object... values) {
        return database.query(
                "select period, entries, unfinished, recorded_at, changed_at from network_periods where " + where,
                row -> new Recorded(row.getLong(1), row.getInt(2), row.getBoolean(3), row.getLong(4), row.getLong(5)),
                values);
    }

    /** The most heap that {@link #read} holds at once. */
    public static long readingBytes(List<Recorded> periods) {
        long largest = periods.stream().mapToLong(Recorded::entries).max().orElse(0);
        long all = periods.stream().mapToLong(Recorded::entries).sum();
        return PeriodDemand.WORKING_BYTES * largest + 16 * Math.min(all, ENTRIES_PER_QUERY);
    }

    /** The tasks above 0 that are recorded for a period, exactly, by user and service. Empty if it is not recorded. */
    public Map<String, Map<String, Double>> tasks(String networkId, long period) {
        Map<String, Map<String, Double>> tasks = new LinkedHashMap<>();
        demand(networkId, period).map(PeriodDemand::sums).orElse(Map.of()).forEach((series, sum) -> {
            if (sum > 0) {
                tasks.computeIfAbsent(series.user(), user -> new TreeMap<>()).put(series.service(), sum);
            }
        });
        return tasks;
    }

    /** Hands over these periods, ascending, without holding them all or a connection. One that has gone meanwhile is left out. */
    public void read(String networkId, List<Recorded> periods, ObjLongConsumer<PeriodDemand> reader) {
        for (int next = 0; next < periods.size(); ) {
            List<Long> batch = new ArrayList<>();
            for (long entries = 0;
                    next < periods.size() && entries < ENTRIES_PER_QUERY && batch.size() < PERIODS_PER_QUERY;
                    next++) {
                batch.add(periods.get(next).period());
                entries += periods.get(next).entries();
            }
            contents(networkId, batch)
                    .forEach(content -> reader.accept(content.json.parse(PeriodDemand.class), content.period));
        }
    }

    private Optional<PeriodDemand> demand(String networkId, long period) {
        return contents(networkId, List.of(period)).stream()
                .findFirst()
                .map(content -> content.json.parse(PeriodDemand.class));
    }

    private List<Content> contents(String networkId, List<Long> periods) {
        return database.query(
                "select period, content from network_periods where network_id = ? and period in (?"
                        + ", ?".repeat(periods.size() - 1) + ") order by period",
                row -> new Content(row.getLong(1), new StoredJson(row.getBytes(2))),
                Stream.concat(Stream.of(networkId), periods.stream()).toArray());
    }

    private long number(String sql, @Nullable Object... values) {
        return database.query(sql, row -> row.getLong(1), values).get(0);
    }
}
