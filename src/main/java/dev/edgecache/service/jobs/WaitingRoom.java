package dev.edgecache.service.jobs;

import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.work.JobWatch;
import dev.edgecache.service.web.RefusalException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Bounds the open waits and event streams. They hold no thread, but each holds about 100 KiB of Tomcat's buffers. */
@Component
public final class WaitingRoom {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    @ConfigurationProperties("planner")
    record Size(@Nullable Integer waitingClients) {
        Size {
            if (waitingClients != null && waitingClients < 1) {
                throw new IllegalArgumentException("planner.waiting-clients is " + waitingClients
                        + ". Give 1 or more, or leave it out to follow the heap.");
            }
        }
    }

    private final JobWatch watch;
    private final long seats;

    WaitingRoom(JobWatch watch, Size size, TomcatServerProperties tomcat) {
        this.watch = watch;
        long wanted = size.waitingClients() != null
                ? size.waitingClients()
                : Runtime.getRuntime().maxMemory() >> 20;
        // At its limit of connections Tomcat accepts no more, not even a probe's.
        this.seats = tomcat.getMaxConnections() < 0 ? wanted : Math.min(wanted, tomcat.getMaxConnections() * 3L / 4);
    }

    boolean isFull() {
        return watch.observers() >= seats;
    }

    /** Refuses with 429 if the client would have to wait for this plan, and cannot. */
    public JobRow admit(JobRow plan) {
        if (!plan.status().hasEnded() && isFull()) {
            throw new RefusalException(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "",
                    "Too many clients wait for plans: the limit is " + seats
                            + " (setting planner.waiting-clients). Try again shortly, or get the plan without Prefer.",
                    RETRY_AFTER);
        }
        return plan;
    }
}
