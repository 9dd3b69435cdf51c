package dev.edgecache.service.networks.store;

import static java.util.Objects.requireNonNull;

import dev.edgecache.billing.Bill;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** The one bill of each settled period of a network. */
@Component
public final class BillStore {
    @Schema(description = "A period that is settled.")
    public record SettledPeriod(
            @Schema(description = "When it begins.") Instant periodStart,
            @Schema(description = "When it ends.") Instant periodEnd,

            @Schema(description = "The id of the settlement that is billed. It may have expired since.")
            String settlement) {}

    /** A bill, and when its settlement read the demand and the fetches. */
    public record Billed(SettledPeriod period, long cutOff, StoredJson bill) {}

    private static final int BILLS_PER_QUERY = 24;

    private final Database database;
    private final NetworkLimits limits;

    BillStore(Database database, NetworkLimits limits) {
        this.limits = limits;
        this.database = database;
    }

    /** The present. It waits for the network's writers, so what is read afterwards has all that is dated earlier. */
    public long cutOff(NetworkRow network) {
        long now = database.now();
        lock(network.id());
        return now;
    }

    private boolean lock(String networkId) {
        return database.update("update networks set version = version where id = ?", networkId) > 0;
    }

    /** Call it in a transaction. The settlement with the later {@link #cutOff} has the later demand, so it stands. */
    public void put(JobRow settlement, long cutOff, Bill bill) {
        JobOrigin.NetworkPeriods period = requireNonNull(settlement.origin().network());
        String id = period.id();
        long start = period.start().toEpochMilli();
        long end = period.end().toEpochMilli();

        // Periods overlap if periodSeconds was changed.
        String overlapping = " from network_bills where network_id = ? and period_start < ? and period_end > ?";
        if (!lock(id)
                || !database.query(
                                "select 1" + overlapping + " and created_at > ?", row -> true, id, end, start, cutOff)
                        .isEmpty()) {
            return;
        }
        database.update("delete" + overlapping, id, end, start);
        database.update(
                "insert into network_bills values (?, ?, ?, ?, ?, ?)",
                id,
                start,
                end,
                settlement.id(),
                cutOff,
                StoredJson.of(bill).compressed());
        database.update("""
                update networks set settled_cost = ? where id = ?
                and not exists (select 1 from network_bills where network_id = ? and period_start > ?)""", bill.totals().cost(), id, id, start);
    }

    /** Hands over the bills of the periods that begin in the time, in order, without holding them all or a connection. */
    public void read(String networkId, long fromMillis, long toMillis, Consumer<Billed> reader) {
        long from = fromMillis;
        List<Billed> rows;
        do {
            rows = database.query(
                    """
                    select period_start, period_end, settlement, created_at, content from network_bills
                    where network_id = ? and period_start >= ? and period_start < ? order by period_start limit ?""",
                    row -> new Billed(
                            new SettledPeriod(
                                    Instant.ofEpochMilli(row.getLong(1)),
                                    Instant.ofEpochMilli(row.getLong(2)),
                                    row.getString(3)),
                            row.getLong(4),
                            new StoredJson(row.getBytes(5))),
                    networkId,
                    from,
                    toMillis,
                    BILLS_PER_QUERY);
            for (Billed row : rows) {
                reader.accept(row);
                from = row.period().periodEnd().toEpochMilli();
            }
        } while (rows.size() == BILLS_PER_QUERY);
    }

    /** False if the period has a bill, or was planned so long ago that its bill may be forgotten. */
    public boolean neverHad(String networkId, Instant periodStart, long plannedAt) {
        return plannedAt >= database.now() - limits.historyAge().toMillis()
                && firstUnbilled(networkId, periodStart).equals(periodStart);
    }

    /** The start of this period, or of the first after it that has no bill. */
    Instant firstUnbilled(String networkId, Instant periodStart) {
        long start = periodStart.toEpochMilli();
        for (long[] bill : database.query(
                "select period_start, period_end from network_bills where network_id = ? and period_start >= ? order by period_start",
                row -> new long[] {row.getLong(1), row.getLong(2)},
                networkId,
                start)) {
            start = bill[0] == start ? bill[1] : start;
        }
        return Instant.ofEpochMilli(start);
    }

    void forgetBefore(String networkId, long time) {
        database.update(
                "delete from network_bills where network_id = ? and period_start < ? and created_at < ?",
                networkId,
                time,
                time);
    }
}
