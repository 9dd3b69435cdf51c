package dev.edgecache.service.jobs.work;

import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.edgecache.service.jobs.store.Lane;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.MDC;

/** Plans as db-scheduler's tasks. A task holds nothing but its plan's id. */
final class JobSchedule {
    private static final Duration PAUSE = Duration.ofMillis(500);

    private JobSchedule() {}

    /** Every scheduler knows every lane's task, or it would take the others' for leftovers and delete them. */
    static List<Task<?>> forWorkersOf(Lane workersLane, JobRunner runner, Takeover takeover) {
        return Arrays.stream(Lane.values())
                .<Task<?>>map(lane -> Tasks.custom(lane.taskName(), Void.class)
                        .onDeadExecution(takeover)
                        .onFailure((failure, task) -> retry(failure, task, takeover))
                        .execute((task, context) -> run(runner, task.getId(), workersLane)))
                .toList();
    }

    /**
     * The plan keeps its place. The pause lets a fresh poll outdate the later plan that this worker would take next, and
     * keeps a lasting fault from spinning.
     */
    private static void retry(ExecutionComplete failure, ExecutionOperations<Void> task, Takeover takeover) {
        apply(Next.REQUEUE, failure, task);
        takeover.wakeWorkers();
        LockSupport.parkNanos(PAUSE.toNanos());
    }

    private static CompletionHandler<Void> run(JobRunner runner, String id, Lane workersLane) {
        try (var unused = MDC.putCloseable(Workers.PLAN_ID, id)) {
            Next next = runner.run(id, workersLane);
            return (complete, task) -> apply(next, complete, task);
        }
    }

    private static void apply(Next next, ExecutionComplete complete, ExecutionOperations<Void> task) {
        Instant placeInQueue = complete.getExecution().executionTime;
        try {
            switch (next) {
                case DROP -> task.remove();
                case REQUEUE -> task.reschedule(complete, placeInQueue);
                case REQUEUE_AS_ORDINARY ->
                    task.removeAndScheduleNew(SchedulableInstance.of(
                            new TaskInstance<>(
                                    Lane.ORDINARY.taskName(),
                                    complete.getExecution().getId()),
                            placeInQueue));
            }
        } catch (ExecutionException takenOver) {
            // The task is our successor's now.
        }
    }
}
