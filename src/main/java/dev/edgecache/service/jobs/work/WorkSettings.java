package dev.edgecache.service.jobs.work;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How one replica solves plans.
 *
 * @param workers plans at once, not counting the worker that is kept for small ones
 * @param threads CPU threads for solving, shared by all plans
 * @param timeCeiling ends every plan, with or without a limit of its own
 * @param heartbeat how often a worker shows that it lives; after four are missed its plan is taken over
 */
@ConfigurationProperties("planner")
record WorkSettings(
        @Nullable Integer workers,
        @Nullable Integer threads,
        @DefaultValue("1h") Duration timeCeiling,
        @DefaultValue("1s") Duration heartbeat) {

    private static final int MOST_THREADS = 1024;
    private static final Duration SHORTEST = Duration.ofMillis(100);
    private static final Duration LONGEST = Duration.ofDays(7);

    WorkSettings {
        checkCount("workers", workers);
        checkCount("threads", threads);
        checkDuration("time-ceiling", timeCeiling);
        checkDuration("heartbeat", heartbeat);
    }

    /** One plan keeps several CPUs busy, and two workers let a short plan pass a long one. */
    int workersOrDefault() {
        return workers != null ? workers : Math.max(2, Math.min(8, threadsOrDefault() / 2));
    }

    int threadsOrDefault() {
        return threads != null ? threads : Runtime.getRuntime().availableProcessors();
    }

    private static void checkCount(String setting, @Nullable Integer count) {
        if (count != null && (count < 1 || count > MOST_THREADS)) {
            throw new IllegalArgumentException("planner." + setting + " is " + count + ". Give 1 to " + MOST_THREADS
                    + ", or leave it out to follow the CPUs.");
        }
    }

    private static void checkDuration(String setting, Duration duration) {
        if (duration.compareTo(SHORTEST) < 0 || duration.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("planner." + setting + " is " + duration.toMillis()
                    + " ms. Give 100ms to 7d, with the unit, such as 5s or 10m.");
        }
    }
}
