package dev.edgecache.service.jobs.store;

import dev.edgecache.service.web.auth.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How many plans may wait for a worker, over all replicas.
 *
 * @param queueCapacityPerCaller by default half, so that no caller can lock the others out
 */
@ConfigurationProperties("planner")
public record QueueCapacity(
        @DefaultValue("1000") int queueCapacity, @Nullable Integer queueCapacityPerCaller) {
    public QueueCapacity {
        if (queueCapacity < 1 || (queueCapacityPerCaller != null && queueCapacityPerCaller < 1)) {
            throw new IllegalArgumentException("planner.queue-capacity and planner.queue-capacity-per-caller must be"
                    + " 1 or more: every plan passes through the queue.");
        }
    }

    int of(Caller caller) {
        if (queueCapacityPerCaller != null) {
            return queueCapacityPerCaller;
        }
        return caller.equals(Caller.ANONYMOUS) ? queueCapacity : queueCapacity - queueCapacity / 2;
    }
}
