package dev.edgecache.service.jobs.work;

import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.web.RefusalException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Tells any number of waiting clients how their plans stand, with one thread and one query. What happens in this
 * replica wakes the thread at once; what happens in another is found by polling.
 */
@Component
public final class JobWatch implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(JobWatch.class);
    private static final long POLL_MS = 200;

    /** Its methods must not block, and may be called again after they have asked for no more. */
    public interface Observer {
        /** Called at every poll, also when nothing has changed. */
        void saw(JobRow plan);

        void deleted();

        /** This replica is shutting down. */
        void closing();
    }

    private final JobStore plans;
    private final Map<Observer, String> observed = new ConcurrentHashMap<>();
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final Semaphore wakeUps = new Semaphore(0);
    private volatile boolean closed;

    JobWatch(JobStore plans) {
        this.plans = plans;
        Thread thread = new Thread(this::watch, "plan-watch");
        thread.setDaemon(true);
        thread.start();
    }

    public void add(String planId, Observer observer) {
        observed.put(observer, planId);
        if (closed) {
            observer.closing();
        }
        refresh(planId);
    }

    public void remove(Observer observer) {
        observed.remove(observer);
    }

    /** Call after committing a change to the plan. */
    public void refresh(String planId) {
        changed.add(planId);
        wakeUps.release();
    }

    public int observers() {
        return observed.size();
    }

    private void watch() {
        long nextPoll = System.nanoTime();
        try {
            while (!closed) {
                wakeUps.tryAcquire(nextPoll - System.nanoTime(), TimeUnit.NANOSECONDS);
                wakeUps.drainPermits();
                Set<String> due = new HashSet<>(changed);
                changed.removeAll(due);
                Set<String> ids = new HashSet<>(observed.values());
                if (System.nanoTime() - nextPoll >= 0) {
                    nextPoll = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POLL_MS);
                } else {
                    ids.retainAll(due);
                }
                tell(ids);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void tell(Set<String> ids) {
        try {
            Map<String, JobRow> rows = plans.findOfAnyCaller(ids);
            observed.forEach((observer, id) -> {
                JobRow row = rows.get(id);
                if (row != null) {
                    observer.saw(row);
                } else if (ids.contains(id)) {
                    observer.deleted();
                }
            });
        } catch (RefusalException databaseIsAway) {
            // The clients keep waiting, and the next poll tries again.
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("Telling the waiting clients failed", e);
        }
    }

    @Override
    public void start() {
        // The thread runs from the start, since requests come in before this phase.
    }

    @Override
    public void stop() {
        closed = true;
        observed.keySet().forEach(Observer::closing);
    }

    @Override
    public boolean isRunning() {
        return !closed;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }

    /** After the workers have given their plans back, and before the web server waits for its open requests. */
    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE + 1;
    }
}
