package dev.edgecache.service.jobs.work;

import com.github.kagkarlsson.scheduler.CurrentlyExecuting;
import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.DeadExecutionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Puts a task whose heartbeats have stopped back at its old place in the queue, unless there is a more innocent reason
 * for the silence than a dead worker. A wrong takeover is safe, but wastes the work done and one of three attempts.
 */
final class Takeover extends AbstractSchedulerListener implements DeadExecutionHandler<Void> {
    /** Other replicas need about this long to reconnect after an outage. */
    private static final Duration AFTER_OUTAGE = Duration.ofSeconds(10);

    private final JobRunner runner;
    private final Runnable wakeWorkers;
    private final Set<String> heldHere = ConcurrentHashMap.newKeySet();
    private volatile Instant patientUntil = Instant.MIN;

    Takeover(JobRunner runner, Runnable wakeWorkers) {
        this.runner = runner;
        this.wakeWorkers = wakeWorkers;
    }

    @Override
    public void deadExecution(ExecutionComplete dead, ExecutionOperations<Void> task) {
        Execution execution = dead.getExecution();
        if (heldHere.contains(key(execution)) || Instant.now().isBefore(patientUntil)) {
            return;
        }
        try {
            runner.requeueLost(execution.getId(), execution.version);
            task.reschedule(dead, execution.executionTime);
            wakeWorkers.run();
        } catch (ExecutionException anotherSchedulerWasFirst) {
            // Every scheduler looks for dead tasks.
        }
    }

    @Override
    public void onExecutionStart(CurrentlyExecuting started) {
        heldHere.add(key(started.getExecution()));
    }

    @Override
    public void onExecutionComplete(ExecutionComplete complete) {
        heldHere.remove(key(complete.getExecution()));
        wakeWorkers.run();
    }

    @Override
    public void onSchedulerEvent(SchedulerEventType event) {
        if (event == SchedulerEventType.UNEXPECTED_ERROR) {
            patientUntil = Instant.now().plus(AFTER_OUTAGE);
        }
    }

    void wakeWorkers() {
        wakeWorkers.run();
    }

    private static String key(Execution execution) {
        return execution.taskInstance.getTaskAndInstance() + "@" + execution.version;
    }
}
