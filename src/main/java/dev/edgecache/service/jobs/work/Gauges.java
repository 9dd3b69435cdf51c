package dev.edgecache.service.jobs.work;

import dev.edgecache.service.jobs.store.QueueCapacity;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** How full the queue, the workers and the store are. */
@Component
record Gauges(Housekeeping store, QueueCapacity capacity, Supervisor supervisor, WorkSettings settings, JobWatch watch)
        implements MeterBinder {

    @Override
    public void bindTo(MeterRegistry meters) {
        gauge(
                meters,
                "queue.depth",
                "Queued plans, over all replicas",
                () -> store.backlog().plans());
        gauge(meters, "queue.capacity", "The most plans that may be queued", capacity::queueCapacity);
        gauge(
                meters,
                "queue.oldest.seconds",
                "The age of the oldest queued plan",
                () -> store.backlog().longestWait().toSeconds());
        gauge(meters, "store.bytes", "All stored requests and results, compressed", store::storedBytes);
        gauge(meters, "workers", "Workers, with the one for small plans", () -> settings.workersOrDefault() + 1);
        gauge(meters, "workers.busy", "Workers that are solving a plan", supervisor::running);
        gauge(meters, "clients.waiting", "Open waits and event streams", watch::observers);
    }

    private static void gauge(MeterRegistry meters, String name, String description, Supplier<Number> value) {
        Gauge.builder("planner." + name, value).description(description).register(meters);
    }
}
