package dev.edgecache.service.jobs.work;

import dev.edgecache.service.jobs.store.Expiry;
import dev.edgecache.service.jobs.store.JobQueue;
import dev.edgecache.service.jobs.store.JobQueue.Backlog;
import dev.edgecache.service.web.RefusalException;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.stereotype.Component;

/** Expires plans, and reads the store's figures ahead of a scrape, which so never waits for the database. */
@Component
final class Housekeeping implements SchedulingConfigurer {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);

    private final JobQueue queue;
    private final Expiry expiry;
    private volatile Backlog backlog = new Backlog(0, Duration.ZERO);
    private volatile long storedBytes;

    Housekeeping(JobQueue queue, Expiry expiry) {
        this.queue = queue;
        this.expiry = expiry;
    }

    @Override
    public void configureTasks(ScheduledTaskRegistrar chores) {
        chores.addFixedDelayTask(this::measureQueue, Duration.ofSeconds(1));
        chores.addFixedDelayTask(this::expire, expiry.period());
    }

    private void measureQueue() {
        unlessDatabaseIsAway(() -> backlog = queue.backlog());
    }

    private void expire() {
        unlessDatabaseIsAway(() -> {
            int expired = expiry.sweep();
            if (expired > 0) {
                LOG.info("{} plans have expired", expired);
            }
            storedBytes = expiry.storedBytes();
        });
    }

    Backlog backlog() {
        return backlog;
    }

    long storedBytes() {
        return storedBytes;
    }

    private static void unlessDatabaseIsAway(Runnable chore) {
        try {
            chore.run();
        } catch (RefusalException databaseIsAway) {
            // The store has logged it, and the chore comes round again.
        }
    }
}
