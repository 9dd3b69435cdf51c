package dev.edgecache.plans.work;

import dev.edgecache.plans.store.PlanRow;
import dev.edgecache.plans.store.PlanStatus;
import dev.edgecache.web.HeapBudget;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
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
     * @throws CancellationException at shutdown
     */
    Lease lease(PlanRow plan) {
        if (supervisor.isShuttingDown()) {
            throw new CancellationException("Shutting down");
        }
        int lost = plan.lostAttempts() + (plan.status() == PlanStatus.RUNNING ? 1 : 0);
        if (lost != MOST_LOST_ATTEMPTS - 1) {
            return heapFor(plan);
        }
        awaitTurn();
        try {
            Lease reserved = heapFor(plan);
            return () -> {
                reserved.close();
                lastAttempt.release();
            };
        } catch (RuntimeException e) {
            lastAttempt.release();
            throw e;
        }
    }

    private Lease heapFor(PlanRow plan) {
        return heap.forWorker(plan.heap().totalBytes(), supervisor::isShuttingDown)::close;
    }

    private void awaitTurn() {
        try {
            while (!supervisor.isShuttingDown()) {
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
