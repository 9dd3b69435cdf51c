package dev.edgecache.service.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.HttpStatus;

class SqliteStoreTest extends StoreSuite {
    @TempDir
    Path folder;

    @Override
    String emptyDatabase() {
        return "jdbc:sqlite:" + folder.resolve("plans.db");
    }

    @Test
    void aCommitReachesTheDisk() {
        assertThat(store.sql.queryForObject("pragma journal_mode", String.class))
                .isEqualTo("wal");
        assertThat(store.sql.queryForObject("pragma synchronous", Integer.class))
                .as("FULL")
                .isEqualTo(2);
    }

    @Test
    void aFullDiskGives503AndDamagesNothing() {
        JobRow attempt = begin(submit(ADA).id());
        // SQLite cannot go below its present size, and from there gives the same error as for a full disk.
        store.sql.queryForObject("pragma max_page_count = 1", Integer.class);

        assertRefused(
                HttpStatus.SERVICE_UNAVAILABLE,
                "database",
                () -> store.queue.submit(plan(ADA, "key", 50), JobOrigin.POSTED, null));
        assertRefused(
                HttpStatus.SERVICE_UNAVAILABLE, "database", () -> store.attempts.succeed(attempt, () -> noise(50)));
        assertThat(store.plans.list(ADA, null, null, null, 9)).containsExactly(attempt);

        store.sql.queryForObject("pragma max_page_count = 100000", Integer.class);
        assertThat(store.attempts.succeed(attempt, () -> noise(50))).isTrue();
        assertThat(store.queue
                        .submit(plan(ADA, "key", 50), JobOrigin.POSTED, null)
                        .isNew())
                .isTrue();
        assertThat(store.sql.queryForObject("pragma integrity_check", String.class))
                .isEqualTo("ok");
        store.sql.execute("drop table scheduled_tasks");
        assertRefused(HttpStatus.SERVICE_UNAVAILABLE, "database", () -> submit(BEN));
        assertThat(store.count("plans")).as("transactions still roll back").isEqualTo(2);
    }
}
