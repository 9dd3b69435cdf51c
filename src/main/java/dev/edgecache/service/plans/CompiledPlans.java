package dev.edgecache.service.plans;

import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The plans whose networks have been compiled, so that paging through routes or explaining a second station does not
 * compile again. Requests for one plan share one copy. Between requests its heap is lent back to the budget.
 */
@Component
public final class CompiledPlans {
    private static final Duration KEPT = Duration.ofMinutes(5);

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final OwnJobs plans;
    private final HeapBudget budget;

    CompiledPlans(OwnJobs plans, HeapBudget budget) {
        this.plans = plans;
        this.budget = budget;
    }

    /**
     * A caller's plan, held until this thread is done with its HTTP request: 404 if it is unknown or another's, and 409
     * if it has not succeeded.
     */
    public PlacedNetwork load(Caller caller, String id) {
        return load(caller, id, Amendment.attached());
    }

    /** The same, with what has become of its network since. */
    public PlacedNetwork load(Caller caller, String id, @Nullable Amendment amendment) {
        JobRow plan = plans.findSucceeded(caller, id);
        RequestAttributes request = RequestContextHolder.currentRequestAttributes();
        Entry entry = entries.computeIfAbsent(
                amendment == null ? id : id + StoredJson.digest(amendment), unused -> new Entry());
        PlacedNetwork compiled = entry.acquire(plan, amendment, System.nanoTime());
        request.registerDestructionCallback(
                UUID.randomUUID().toString(), entry::release, RequestAttributes.SCOPE_REQUEST);
        return compiled;
    }

    @Scheduled(fixedDelay = 30_000)
    void forgetUnused() {
        entries.values()
                .removeIf(entry -> System.nanoTime() - entry.usedNanos > KEPT.toNanos() && entry.forgetIfFree());
    }

    private final class Entry {
        private final HeapBudget.Reservation heap = budget.forRequest();
        private volatile @Nullable PlacedNetwork compiled;
        private volatile long usedNanos = System.nanoTime();
        private @Nullable RefusalException refusal;
        private long refusedNanos;
        private int users;

        synchronized PlacedNetwork acquire(JobRow plan, @Nullable Amendment amendment, long arrivedNanos) {
            usedNanos = System.nanoTime();
            if (users == 0 && !heap.retake()) {
                compiled = null;
            }
            PlacedNetwork held = compiled;
            if (held == null) {
                // Those who queued behind a wait for heap do not each wait again.
                if (refusal != null && refusedNanos - arrivedNanos > 0) {
                    throw refusal;
                }
                held = compile(plan, amendment);
            }
            users++;
            return held;
        }

        private PlacedNetwork compile(JobRow plan, @Nullable Amendment amendment) {
            try {
                StoredJson result = plans.result(plan);
                long solving = plan.heap().totalBytes();
                budget.checkFits(solving);
                // Compiling takes far less than solving. The cap leaves room for the answer that is made from it.
                heap.grow(Math.min(budget.largestBytes() / 4 * 3, solving + result.parsedHeapBytes()));
                PlanRequest request = plans.request(plan).parseRequest();
                Result solved = result.parse(Result.class);
                PlacedNetwork fresh =
                        amendment == null ? PlacedNetwork.of(request, solved) : amendment.place(request, solved);
                compiled = fresh;
                return fresh;
            } catch (RefusalException e) {
                refusal = e;
                refusedNanos = System.nanoTime();
                throw e;
            } finally {
                if (compiled == null) {
                    heap.close();
                }
            }
        }

        synchronized void release() {
            if (--users == 0) {
                heap.lend(() -> compiled = null);
            }
        }

        synchronized boolean forgetIfFree() {
            if (users == 0) {
                heap.close();
                compiled = null;
            }
            return users == 0;
        }
    }
}
