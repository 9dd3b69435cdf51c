package dev.edgecache.support;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The threads that solving shares. The caller always works too, so a job finishes even while other plans hold every
 * pool thread, and jobs may nest. Tasks write to numbered slots, so results never depend on the number of threads.
 */
public final class Parallel implements AutoCloseable {
    private static final int RANGE = 1_024;
    private static final int SPINS_BEFORE_YIELD = 2_000;
    private static final int SPINS_BEFORE_PARK = 4_000;
    private static final int CHUNKS_PER_THREAD = 16;

    private static final Parallel CALLER_ONLY = new Parallel(1);

    private final int threads;
    private final ExecutorService pool;

    public Parallel(int threads) {
        this.threads = threads;
        var number = new AtomicInteger();
        ThreadFactory factory = work -> {
            var thread = new Thread(work, "solver-" + number.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        };
        int helpers = Math.max(1, threads - 1);
        // An offer of help that finds the queue full is dropped, since the caller does whatever is left.
        pool = new ThreadPoolExecutor(
                helpers,
                helpers,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(2 * threads),
                factory,
                new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Runs everything on the caller's thread. It starts none, so it needs no closing. */
    public static Parallel callerOnly() {
        return CALLER_ONLY;
    }

    public int threads() {
        return threads;
    }

    /** Runs tasks 0 to {@code count - 1} in any order, and returns when all have ended. */
    public void forEach(int count, IntConsumer task) {
        if (threads == 1 || count == 1) {
            IntStream.range(0, count).forEach(task);
            return;
        }
        int chunk = Math.max(1, count / (threads * CHUNKS_PER_THREAD));
        inPhases(new int[] {(count + chunk - 1) / chunk}, i -> {
            for (int j = i * chunk; j < Math.min(count, (i + 1) * chunk); j++) {
                task.accept(j);
            }
        });
    }

    /** Works on the numbers from {@code from} up to {@code to}. */
    public interface Range {
        void accept(int from, int to);
    }

    /** As {@link #forEach}, for many small tasks: a call for each would cost as much as its work. */
    public void forEachRange(int count, Range range) {
        forEach((count + RANGE - 1) / RANGE, i -> range.accept(i * RANGE, Math.min(count, (i + 1) * RANGE)));
    }

    /** As {@link #forEach}, but no task starts before all those of earlier phases have ended. */
    public void inPhases(int[] phaseEnds, IntConsumer task) {
        var job = new Job(phaseEnds, task);
        for (int helper = 1; helper < Math.min(threads, job.count); helper++) {
            pool.execute(job::work);
        }
        job.work();
        job.finish();
    }

    /** Starts the work if a thread is free. Whoever asks for the result first does it otherwise. */
    public <T> Supplier<T> later(Supplier<T> work) {
        var task = new FutureTask<>(work::get);
        if (threads > 1) {
            pool.execute(task);
        }
        return () -> {
            task.run();
            try {
                return task.get();
            } catch (ExecutionException e) {
                rethrow(e.getCause());
                throw new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        };
    }

    private static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private static final class Job {
        private final int[] phaseEnds;
        private final int count;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        /** Dropped at the end, so that a helper still in the pool's queue keeps no network alive. */
        private volatile IntConsumer task;

        Job(int[] phaseEnds, IntConsumer task) {
            this.phaseEnds = phaseEnds;
            this.count = phaseEnds.length == 0 ? 0 : phaseEnds[phaseEnds.length - 1];
            this.task = task;
        }

        void work() {
            int phase = 0;
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                while (i >= phaseEnds[phase]) {
                    phase++;
                }
                awaitEnded(phase == 0 ? 0 : phaseEnds[phase - 1]);
                try {
                    if (failure.get() == null) {
                        task.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
                ended.incrementAndGet();
            }
        }

        void finish() {
            awaitEnded(count);
            task = i -> {};
            rethrow(failure.get());
        }

        /** Spins first: a phase lasts about as long as it takes to wake a parked thread. */
        @SuppressWarnings("ThreadPriorityCheck")
        private void awaitEnded(int tasks) {
            for (long spins = 0; ended.get() < tasks; spins++) {
                if (spins < SPINS_BEFORE_YIELD) {
                    Thread.onSpinWait();
                } else if (spins < SPINS_BEFORE_PARK) {
                    Thread.yield();
                } else {
                    LockSupport.parkNanos(50_000);
                }
            }
        }
    }
}
