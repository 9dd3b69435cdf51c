package dev.edgecache.service.jobs.store;

import com.zaxxer.hikari.HikariDataSource;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.unit.DataSize;

/** One replica's view of a database, with no Spring context and a clock that the test moves. */
final class TestStore implements AutoCloseable {
    static final int QUEUE_CAPACITY = 6;
    static final Retention RETENTION = new Retention(Duration.ofDays(7), DataSize.ofKilobytes(100));

    final JdbcTemplate sql;
    final JobStore plans;
    final JobQueue queue;
    final Attempts attempts;
    final Expiry expiry;

    private final HikariDataSource pool;
    private volatile Instant now = Instant.parse("2027-03-01T00:00:00Z");

    TestStore(String url) {
        pool = DataSources.open(url);
        Flyway.configure().dataSource(pool).load().migrate();
        Database database = new Database(pool, new Clock() {
            @Override
            public Instant instant() {
                return now;
            }

            @Override
            public ZoneId getZone() {
                return ZoneOffset.UTC;
            }

            @Override
            public Clock withZone(ZoneId zone) {
                return this;
            }
        });
        sql = new JdbcTemplate(pool);
        plans = new JobStore(database);
        queue = new JobQueue(database, pool, plans, new QueueCapacity(QUEUE_CAPACITY, null), RETENTION);
        attempts = new Attempts(database, plans);
        expiry = new Expiry(database, RETENTION);
    }

    void pass(Duration time) {
        now = now.plus(time);
    }

    int count(String table) {
        return sql.queryForObject("select count(*) from " + table, Integer.class);
    }

    @Override
    public void close() {
        pool.close();
    }
}
