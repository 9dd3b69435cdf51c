package dev.edgecache.plans.work;

import dev.edgecache.plans.store.PlanRow;
import dev.edgecache.plans.store.PlanStatus;
import dev.edgecache.web.HeapBudget;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/**
 * What a worker sets aside before it begins a plan: heap, and for a last attempt the right to be the only one.
 *
 * <p>A plan that kills the process takes all that run beside it along, each time. If their last attempts go one at a
 * time, only the guilty plan fails.
 */
@Component
final class Resources {
    static final int MOST_LOST_ATTEMPTS = 3;

    interface Lease extends AutoCloseable {
        @Override
        void close();
    }

    private final HeapBudget heap;
    private final Supervisor supervisor;
    private final Semaphore lastAttempt = new Semaphore(1, true);

    Resources(HeapBudget heap, Supervisor supervisor) {
        this.heap = heap;
        this.supervisor = supervisor;
    }

    /**
     * Waits for as long as it takes.
     *
     * @throws TooLargeException if the heap is smaller than that of the replica that accepted the plan
     * @throws CancellationException at shutdown, or if the plan is cancelled or deleted meanwhile
     */
    Lease lease(PlanRow plan) {
        if (supervisor.isShuttingDown()) {
            throw new CancellationException("Shutting down");
        }
        return supervisor.whileWanted(
                plan.id(), giveUp -> isLastAttempt(plan) ? aloneWithHeap(plan, giveUp) : heapFor(plan, giveUp));
    }

    static boolean isLastAttempt(PlanRow plan) {
        return plan.lostAttempts() + (plan.status() == PlanStatus.RUNNING ? 1 : 0) == MOST_LOST_ATTEMPTS - 1;
    }

    private Lease aloneWithHeap(PlanRow plan, BooleanSupplier giveUp) {
        awaitTurn(giveUp);
        try {
            Lease reserved = heapFor(plan, giveUp);
            return () -> {
                reserved.close();
                lastAttempt.release();
            };
        } catch (RuntimeException e) {
            lastAttempt.release();
            throw e;
        }
    }

    private Lease heapFor(PlanRow plan, BooleanSupplier giveUp) {
        return heap.forWorker(plan.heap().totalBytes(), giveUp)::close;
    }

    private void awaitTurn(BooleanSupplier giveUp) {
        try {
            while (!giveUp.getAsBoolean()) {
                if (lastAttempt.tryAcquire(100, TimeUnit.MILLISECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException("Stopped while waiting for another plan's last attempt");
    }
}
