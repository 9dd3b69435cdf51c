package dev.edgecache.service.jobs.store;

import com.github.kagkarlsson.scheduler.exceptions.DbSchedulerException;
import com.github.kagkarlsson.shaded.jdbc.SQLRuntimeException;
import dev.edgecache.service.web.RefusalException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs SQL. Whatever goes wrong in the database comes out as a {@link RefusalException} with status 503. */
@Component
@DependsOnDatabaseInitialization
public final class Database {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final Clock clock;
    private final AtomicLong quietUntil = new AtomicLong();

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    Database(DataSource dataSource, Clock clock) {
        this.jdbc = new JdbcTemplate(dataSource);
        var manager = new DataSourceTransactionManager(dataSource);
        // Or turning autocommit back on would commit what the caller is told has failed.
        manager.setRollbackOnCommitFailure(true);
        this.transactions = new TransactionTemplate(manager);
        this.clock = clock;
    }

    public long now() {
        return clock.millis();
    }

    public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
        return guarded(() -> jdbc.query(sql, (row, number) -> reader.read(row), values));
    }

    public int update(String sql, @Nullable Object... values) {
        return guarded(() -> jdbc.update(sql, values));
    }

    /** Returns only after the commit. The work must write before it reads, which takes SQLite's lock. */
    public <T> T inTransaction(Supplier<T> work) {
        return guarded(() -> Objects.requireNonNull(transactions.execute(transaction -> work.get())));
    }

    /** The first statement of a transaction that must take turns with its like on every replica. */
    public void takeTurn() {
        update("update submission_lock set submissions = submissions + 1");
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (DataAccessException | TransactionException | DbSchedulerException | SQLRuntimeException e) {
            logNowAndThen(e);
            RefusalException refusal = new RefusalException(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "",
                    "The database cannot be reached or written to; the service's log has the cause. Try again"
                            + " shortly, with the same Idempotency-Key if this was a new plan.",
                    RETRY_AFTER);
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** An outage fails every request and poll in the same way. */
    private void logNowAndThen(RuntimeException failure) {
        long now = now();
        long until = quietUntil.get();
        if (now >= until && quietUntil.compareAndSet(until, now + RETRY_AFTER.toMillis())) {
            LOG.error("The database failed: {}", String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure)));
        }
    }
}
