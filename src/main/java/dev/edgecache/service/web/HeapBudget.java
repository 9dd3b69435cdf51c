package dev.edgecache.service.web;

import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.TooLargeException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Hands out the heap before it is used, so that a burst of large requests waits or is refused instead of killing the
 * process.
 *
 * <p>An eighth is kept for small reservations, which so never wait for large ones. A request's reservation grows as its
 * body is read; if all that hold heap are waiting for more, one of them is refused, which frees the others. A
 * worker reserves all that it needs at once.
 *
 * <p>A cache {@linkplain Reservation#lend lends} its heap back while nobody uses it. That counts as free, and the cache
 * is told to forget what it holds when the heap is needed.
 */
@Component
public final class HeapBudget {
    private static final long KEPT_FOR_THE_SERVICE = 64L << 20;
    private static final long POLL_MS = 50;
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final boolean followsHeap;
    private final long capacity;
    private final long largeCapacity;
    private final long largestSmall;
    private final Duration wait;
    private final Deque<Reservation> largeWorkers = new ArrayDeque<>();
    private final Map<Reservation, Long> growing = new HashMap<>();
    private final Map<Reservation, Loan> loans = new LinkedHashMap<>();

    private long lent;
    private volatile long reserved;
    private long reservedByLarge;

    private record Loan(long bytes, Runnable forget) {}

    public HeapBudget(Limits limits) {
        long heap = Runtime.getRuntime().maxMemory();
        followsHeap = limits.heap() == null;
        // The last quarter is room for the collector.
        capacity = limits.heap() != null
                ? limits.heap().toBytes()
                : Math.max(heap / 4, (heap - KEPT_FOR_THE_SERVICE) / 4 * 3);
        largeCapacity = capacity - capacity / 8;
        largestSmall = capacity / 64;
        wait = limits.heapWait();
    }

    /** An empty reservation for an HTTP thread, to {@linkplain Reservation#grow grow}. */
    public Reservation forRequest() {
        return new Reservation();
    }

    /**
     * Reserves all that a plan needs at once, waiting for as long as that takes.
     *
     * @throws TooLargeException if it can never fit
     * @throws CancellationException once {@code cancelled} says so, or the thread is interrupted
     */
    public synchronized Reservation forWorker(long bytes, BooleanSupplier cancelled) {
        checkFits(bytes);
        Reservation reservation = new Reservation();
        boolean large = bytes > largestSmall;
        if (large) {
            largeWorkers.add(reservation);
        }
        try {
            while ((large && !reservation.equals(largeWorkers.peek())) || !tryResize(reservation, bytes)) {
                if (cancelled.getAsBoolean() || !pause(POLL_MS)) {
                    throw new CancellationException("Stopped while waiting for heap");
                }
            }
            return reservation;
        } finally {
            largeWorkers.remove(reservation);
        }
    }

    /** Throws {@link TooLargeException} if so many bytes can never be reserved. */
    public void checkFits(long bytes) {
        if (bytes > largeCapacity || bytes < 0) {
            throw tooLarge(bytes, bytes);
        }
    }

    /** The refusal of a request that needs {@code least} bytes so far, and is expected to do with {@code enough}. */
    TooLargeException tooLarge(long least, long enough) {
        return new TooLargeException(
                "",
                "The request needs at least " + Limits.mebibytes(least) + " of heap, and for one request "
                        + Limits.past(Limits.mebibytes(largeCapacity), "heap")
                        + " Send a smaller network, or " + remedy(enough));
    }

    private String remedy(long bytes) {
        double usable = bytes * 8.0 / 7 * 4 / 3 + KEPT_FOR_THE_SERVICE;
        // The serial and parallel collectors keep up to a ninth of -Xmx empty, for survivors.
        long mebibytes = (long) Math.ceil(usable * 8 / 7 / (1 << 20));
        return followsHeap && bytes > 0
                ? "give the service more heap: -Xmx" + mebibytes + "m, or in a container a memory limit of "
                        + (mebibytes * 10 / 7 + 1) + "Mi."
                : "raise that setting, and the heap (-Xmx) with it.";
    }

    /** The most that one reservation may hold, which is also the most that all large ones may hold together. */
    public long largestBytes() {
        return largeCapacity;
    }

    /** Whether so many bytes come from the share that large reservations cannot take. */
    public boolean isSmall(long bytes) {
        return bytes <= largestSmall;
    }

    public synchronized boolean hasRoomFor(long bytes) {
        return fits(new Reservation(), bytes);
    }

    /** Reserves so many bytes if they are free now. */
    public synchronized Optional<Reservation> tryReserve(long bytes) {
        Reservation reservation = new Reservation();
        return tryResize(reservation, bytes) ? Optional.of(reservation) : Optional.empty();
    }

    public long reservedBytes() {
        return reserved;
    }

    private synchronized void grow(Reservation reservation, long more) {
        long wanted = reservation.bytes + more;
        checkFits(wanted);
        long started = System.nanoTime();
        growing.put(reservation, wanted);
        try {
            while (!tryResize(reservation, wanted)) {
                long leftMs = TimeUnit.NANOSECONDS.toMillis(wait.toNanos() - (System.nanoTime() - started));
                if (leftMs <= 0 || (reservation.bytes > 0 && isDeadlocked()) || !pause(Math.min(leftMs, POLL_MS))) {
                    throw busy();
                }
            }
        } finally {
            growing.remove(reservation);
        }
    }

    /** Whether all who hold heap wait for more, and none of them can have it. */
    private boolean isDeadlocked() {
        return growing.keySet().stream().mapToLong(waiting -> waiting.bytes).sum() == reserved
                && growing.entrySet().stream().noneMatch(waiting -> fits(waiting.getKey(), waiting.getValue()));
    }

    private static RefusalException busy() {
        return new RefusalException(
                HttpStatus.TOO_MANY_REQUESTS,
                "",
                "Other requests hold the heap that this one needs (setting planner.limits.heap). Try again shortly.",
                RETRY_AFTER);
    }

    private boolean fits(Reservation reservation, long bytes) {
        return reserved - reservation.bytes + bytes <= capacity
                && reservedByLarge - ifLarge(reservation.bytes) + ifLarge(bytes) <= largeCapacity;
    }

    private boolean tryResize(Reservation reservation, long bytes) {
        if (!fits(reservation, bytes)) {
            return false;
        }
        reserved = reserved + bytes - reservation.bytes;
        reservedByLarge += ifLarge(bytes) - ifLarge(reservation.bytes);
        reservation.bytes = bytes;
        while (reserved + lent > capacity) {
            requireNonNull(endLoan(loans.keySet().iterator().next())).forget().run();
        }
        return true;
    }

    private synchronized void lend(Reservation reservation, Runnable forget) {
        Loan loan = new Loan(reservation.bytes, forget);
        release(reservation);
        loans.put(reservation, loan);
        lent += loan.bytes();
    }

    private synchronized boolean retake(Reservation reservation) {
        Loan loan = endLoan(reservation);
        return loan != null && tryResize(reservation, loan.bytes());
    }

    private @Nullable Loan endLoan(Reservation reservation) {
        Loan loan = loans.remove(reservation);
        lent -= loan == null ? 0 : loan.bytes();
        return loan;
    }

    private long ifLarge(long bytes) {
        return bytes > largestSmall ? bytes : 0;
    }

    private synchronized void release(Reservation reservation) {
        endLoan(reservation);
        tryResize(reservation, 0);
        notifyAll();
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers loop.
    private boolean pause(long millis) {
        try {
            wait(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Heap that is set aside until this is closed. Closing twice does no harm. */
    public final class Reservation implements AutoCloseable {
        private long bytes;

        private Reservation() {}

        /**
         * Sets more aside, waiting for a bounded time.
         *
         * @throws TooLargeException if the total can never fit
         * @throws RefusalException 429, if it does not fit in time
         */
        public void grow(long more) {
            HeapBudget.this.grow(this, more);
        }

        /** Frees the heap for others. When one of them needs it, {@code forget} runs; it must not block. */
        public void lend(Runnable forget) {
            HeapBudget.this.lend(this, forget);
        }

        /** Ends a loan. If the heap cannot be had back, this is left empty and the answer is false. */
        public boolean retake() {
            return HeapBudget.this.retake(this);
        }

        public long bytes() {
            synchronized (HeapBudget.this) {
                return bytes;
            }
        }

        @Override
        public void close() {
            release(this);
        }
    }
}
