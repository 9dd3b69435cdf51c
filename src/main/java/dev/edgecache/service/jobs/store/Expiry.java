package dev.edgecache.service.jobs.store;

import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Component;

/** Forgets ended plans that are too old, and then, while room is short, the oldest of the caller who holds most. A network's current and held plans stay. */
@Component
public final class Expiry {
    /** However short of room we are, a caller gets this long to fetch its result. */
    static final Duration GRACE = Duration.ofMinutes(5);

    private static final Duration LONGEST_PERIOD = Duration.ofMinutes(1);

    private final Database database;
    private final Retention retention;

    Expiry(Database database, Retention retention) {
        this.database = database;
        this.retention = retention;
    }

    /** How often to sweep. */
    public Duration period() {
        return retention.maxAge().compareTo(LONGEST_PERIOD) < 0 ? retention.maxAge() : LONGEST_PERIOD;
    }

    public long storedBytes() {
        return database.query("select sum(stored_bytes) from plans", row -> row.getLong(1))
                .get(0);
    }

    /** Returns how many plans went. */
    public int sweep() {
        long now = database.now();
        long mostBytes = retention.maxSize().toBytes();
        int old = delete(database.query(
                "select id from plans where status in ('SUCCEEDED', 'FAILED', 'CANCELLED') and finished_at < ?",
                row -> row.getString(1),
                now - retention.maxAge().toMillis()));
        if (storedBytes() <= mostBytes) {
            return old;
        }
        return old + delete(database.query("""
                select id from (
                    select id, finished_at,
                        sum(stored_bytes) over (
                                order by case when finished_at is null then 0 else with_own_newer end, id) as with_all_kept
                            from (
                                select id, finished_at, stored_bytes, sum(stored_bytes) over (
                                    partition by caller order by finished_at desc nulls first, id) as with_own_newer
                                from plans) own) ranked
                        where with_all_kept > ? and finished_at < ?""", row -> row.getString(1), mostBytes, now - GRACE.toMillis()));
    }

    private int delete(List<String> expired) {
        // One at a time, so that no long transaction holds up heartbeats and submissions.
        return expired.stream()
                .mapToInt(id -> database.update(
                        "delete from plans where id = ? and " + JobStore.NOT_CURRENT
                                + " and not exists (select 1 from networks where held_plan = plans.id)",
                        id))
                .sum();
    }
}
