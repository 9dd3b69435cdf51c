package dev.edgecache.service.plans;

import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.work.JobWatch;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/**
 * One client's events. Each is the whole plan without its result, so a slow client simply skips some: there is at most
 * one write under way, and none on the thread that watches the plans.
 */
final class EventStream implements JobWatch.Observer {
    /** Keeps proxies from closing a quiet stream, and finds clients that have gone: the second write to one fails. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(10);

    record Deleted(String id) {}

    private final SseEmitter emitter = new SseEmitter();
    private final AtomicBoolean writing = new AtomicBoolean();
    private final String planId;
    private final JobWatch watch;
    private final Executor writers;
    private volatile @Nullable Plan sent;
    private volatile long sentAtNanos;

    private EventStream(String planId, JobWatch watch, Executor writers) {
        this.planId = planId;
        this.watch = watch;
        this.writers = writers;
    }

    static SseEmitter open(JobRow plan, JobWatch watch, Executor writers) {
        EventStream stream = new EventStream(plan.id(), watch, writers);
        stream.emitter.onCompletion(() -> watch.remove(stream));
        // The emitter only keeps what it is given until the route returns, so this cannot block.
        stream.send(Plan.withoutResult(plan));
        if (!plan.status().hasEnded()) {
            watch.add(plan.id(), stream);
        }
        return stream.emitter;
    }

    @Override
    public void saw(JobRow row) {
        Plan plan = Plan.withoutResult(row);
        if (!plan.equals(sent)) {
            write(() -> send(plan));
        } else if (System.nanoTime() - sentAtNanos > KEEP_ALIVE.toNanos()) {
            write(() -> send(SseEmitter.event().comment("")));
        }
    }

    @Override
    public void deleted() {
        write(() -> {
            send(event("deleted", new Deleted(planId)));
            end();
        });
    }

    @Override
    public void closing() {
        writers.execute(this::end);
    }

    /** What is skipped here comes again with the next poll. */
    private void write(Runnable write) {
        if (writing.compareAndSet(false, true)) {
            writers.execute(() -> {
                try {
                    write.run();
                } finally {
                    writing.set(false);
                }
            });
        }
    }

    private void send(Plan plan) {
        sent = plan;
        send(event(plan.status().hasEnded() ? "end" : "progress", plan));
        if (plan.status().hasEnded()) {
            end();
        }
    }

    private void send(SseEmitter.SseEventBuilder event) {
        sentAtNanos = System.nanoTime();
        try {
            emitter.send(event);
        } catch (IOException | IllegalStateException clientHasGone) {
            watch.remove(this);
        }
    }

    private void end() {
        watch.remove(this);
        emitter.complete();
    }

    private static SseEmitter.SseEventBuilder event(String name, Object data) {
        return SseEmitter.event().name(name).data(data, MediaType.APPLICATION_JSON);
    }
}
