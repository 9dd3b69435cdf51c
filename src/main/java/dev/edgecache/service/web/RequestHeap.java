package dev.edgecache.service.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * The one meter of the heap that an HTTP request takes. A JSON body is counted as it is read. For anything else that
 * grows with its input, a route reserves one estimate before it allocates. All is released when the thread is done with
 * the request.
 *
 * <p>On other threads nothing is counted: a worker has reserved its job's whole need, and the command line has no
 * budget.
 */
@Component
public final class RequestHeap extends OncePerRequestFilter {

    /** Reserved ahead, so that the budget's lock is seldom taken. */
    private static final long STEP = 64 << 10;

    /** How many times its records a network takes once it is solved. A dense city takes 13 times. */
    private static final int SOLVING_PER_RECORD = 16;

    /** A route may reserve once more after an estimate that was refused. */
    private static final int TOTAL_PER_ESTIMATE = 2;

    private static final ThreadLocal<@Nullable Account> CURRENT = new ThreadLocal<>();

    private final HeapBudget budget;

    public RequestHeap(HeapBudget budget) {
        this.budget = budget;
    }

    /**
     * Sets so many more bytes aside, waiting for a bounded time.
     *
     * @throws dev.edgecache.scenario.TooLargeException if the total can never fit
     * @throws RefusalException 429, if it does not fit in time
     */
    public static void reserve(long bytes) {
        reserve(bytes, TOTAL_PER_ESTIMATE);
    }

    /** For the records of a scenario. If they do not fit, the advice covers solving it too, which cannot be counted yet. */
    public static void reserveForRecords(long bytes) {
        reserve(bytes, SOLVING_PER_RECORD);
    }

    private static void reserve(long bytes, int headroom) {
        Account account = CURRENT.get();
        if (account != null) {
            account.add(bytes, headroom);
        }
    }

    /** What this request has reserved so far. */
    public static long reserved() {
        Account account = CURRENT.get();
        return account == null ? 0 : account.used;
    }

    /** Runs a step that keeps nothing large, such as one turn of a loop. What it reserves serves the next step again. */
    public static <T> T briefly(Supplier<T> step) {
        long before = reserved();
        try {
            return step.get();
        } finally {
            reserve(before - reserved());
        }
    }

    /** A refusal then speaks of the whole of this body, and not only of the part that has been read. */
    static void follow(BoundedStream body) {
        Account account = CURRENT.get();
        if (account != null) {
            account.body = body;
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (HeapBudget.Reservation held = budget.forRequest()) {
            CURRENT.set(new Account(held));
            chain.doFilter(request, response);
        } finally {
            CURRENT.remove();
        }
    }

    private final class Account {
        final HeapBudget.Reservation held;
        long used;
        long paid;

        @Nullable
        BoundedStream body;

        Account(HeapBudget.Reservation held) {
            this.held = held;
        }

        void add(long bytes, int headroom) {
            long wanted = used + bytes;
            if (wanted > budget.largestBytes() || wanted < 0) {
                double whole = wanted * (body == null ? 1 : body.wholeOverRead());
                throw budget.tooLarge((long) whole, (long) (whole * headroom));
            } else if (wanted > paid) {
                long ahead = Math.min(wanted + STEP, budget.largestBytes());
                held.grow(ahead - paid);
                paid = ahead;
            }
            used = wanted;
        }
    }
}
