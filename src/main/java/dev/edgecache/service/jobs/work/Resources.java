package dev.edgecache.service.jobs.work;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.web.HeapBudget;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * What a worker sets aside before it begins a plan: heap, and for a last attempt the right to be the only one. A plan
 * that cannot have them yet stays in the queue at its place, and holds no worker.
 *
 * <p>A later plan may pass one that waits for heap only if it leaves room for it, so a large plan waits for none but
 * those that were before it.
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

    private record Need(String planId, Instant createdAt, long bytes, boolean lastAttempt) {
        static Need of(JobRow plan) {
            int lost = plan.lostAttempts() + (plan.status() == JobStatus.RUNNING ? 1 : 0);
            return new Need(plan.id(), plan.createdAt(), plan.heap().totalBytes(), lost == MOST_LOST_ATTEMPTS - 1);
        }
    }

    private final HeapBudget heap;
    private final Map<String, Need> waiting = new HashMap<>();
    private final List<Need> leased = new ArrayList<>();

    Resources(HeapBudget heap) {
        this.heap = heap;
    }

    /**
     * Empty if the plan must wait.
     *
     * @throws TooLargeException if the heap is smaller than that of the replica that accepted the plan
     */
    synchronized Optional<Lease> tryLease(JobRow plan) {
        Need need = Need.of(plan);
        heap.checkFits(need.bytes());
        waiting.put(plan.id(), need);
        if (!mayBegin(need, first())) {
            return Optional.empty();
        }
        return heap.tryReserve(need.bytes()).map(reservation -> {
            waiting.remove(plan.id());
            leased.add(need);
            return () -> release(need, reservation);
        });
    }

    private synchronized void release(Need need, HeapBudget.Reservation reservation) {
        reservation.close();
        leased.remove(need);
    }

    /** The plans that this replica's workers should not take now. */
    synchronized List<String> blocked() {
        Optional<Need> first = first();
        return waiting.values().stream()
                .filter(need -> !mayBegin(need, first))
                .map(Need::planId)
                .toList();
    }

    synchronized List<String> waiting() {
        return List.copyOf(waiting.keySet());
    }

    /** The plan has ended or is gone, or another replica has it. */
    synchronized void forget(String planId) {
        waiting.remove(planId);
    }

    private Optional<Need> first() {
        return waiting.values().stream().min(Comparator.comparing(Need::createdAt));
    }

    private boolean mayBegin(Need need, Optional<Need> first) {
        return !(need.lastAttempt() && leased.stream().anyMatch(Need::lastAttempt))
                && heap.hasRoomFor(need.bytes())
                && first.map(earliest -> leavesRoom(need, earliest)).orElse(true);
    }

    private boolean leavesRoom(Need need, Need earliest) {
        if (heap.isSmall(need.bytes()) || !need.createdAt().isAfter(earliest.createdAt())) {
            return true;
        }
        long passed = leased.stream()
                .filter(other -> other.createdAt().isAfter(earliest.createdAt()) && !heap.isSmall(other.bytes()))
                .mapToLong(Need::bytes)
                .sum();
        return earliest.bytes() + passed + need.bytes() <= heap.largestBytes();
    }
}
