package dev.edgecache.service.jobs.store;

import dev.edgecache.planning.Progress;
import dev.edgecache.service.web.ProblemDocument;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * What workers write. Each write holds only while the plan is running under the writer's own attempt number, so a
 * worker that was given up for dead cannot overwrite its successor, and a write can be repeated safely.
 */
@Component
public final class Attempts {
    private static final String OWN = " where id = ? and attempt = ? and status = 'RUNNING'";
    private static final String NO_PROGRESS =
            "progress_phase = null, progress_fraction = null, progress_best_cost = null";

    private final Database database;
    private final JobStore plans;

    Attempts(Database database, JobStore plans) {
        this.database = database;
        this.plans = plans;
    }

    /**
     * Commits a new attempt, unless the plan has ended or is gone. Finding it running means that its worker was lost.
     *
     * @return the row that the other methods take as the proof of this attempt
     */
    public Optional<JobRow> begin(String id, Progress first) {
        return database.inTransaction(() -> {
            int taken = database.update("""
                    update plans set status = 'RUNNING', attempt = attempt + 1, started_at = ?,
                        lost_attempts = lost_attempts + case when status = 'RUNNING' then 1 else 0 end,
                        progress_phase = ?, progress_fraction = ?, progress_best_cost = null
                    where id = ? and status in ('QUEUED', 'RUNNING')""", database.now(), first.phase(), first.fraction(), id);
            return taken == 0 ? Optional.empty() : plans.findOfAnyCaller(id);
        });
    }

    public boolean report(JobRow attempt, Progress progress) {
        return database.update(
                        "update plans set progress_phase = ?, progress_fraction = ?, progress_best_cost = ?" + OWN,
                        progress.phase(),
                        progress.fraction(),
                        progress.bestCost(),
                        attempt.id(),
                        attempt.attempt())
                > 0;
    }

    /** Asks for the result only if this attempt ends the plan. What {@code commit} writes is part of the transaction. */
    public boolean succeed(JobRow attempt, Supplier<StoredJson> commit) {
        return database.inTransaction(() -> {
            int ended = database.update(
                    "update plans set status = 'SUCCEEDED', finished_at = ?, " + NO_PROGRESS + OWN,
                    database.now(),
                    attempt.id(),
                    attempt.attempt());
            if (ended > 0) {
                byte[] result = commit.get().compressed();
                database.update(
                        "update plans set stored_bytes = stored_bytes + ? where id = ?", result.length, attempt.id());
                database.update("insert into plan_bodies values (?, 'result', ?)", attempt.id(), result);
            }
            return ended > 0;
        });
    }

    public boolean fail(JobRow attempt, ProblemDocument reason) {
        return database.update(
                        "update plans set status = 'FAILED', finished_at = ?, error = ?, " + NO_PROGRESS + OWN,
                        database.now(),
                        StoredJson.MAPPER.writeValueAsString(reason),
                        attempt.id(),
                        attempt.attempt())
                > 0;
    }

    /**
     * Puts the plan of a dead worker back in the queue. The version of the task that went silent makes sure that a
     * replica that is late does not take the plan from the next worker.
     */
    public boolean markLost(String id, long taskVersion) {
        return database.update(
                        "update plans set status = 'QUEUED', started_at = null, lost_attempts = lost_attempts + 1, "
                                + NO_PROGRESS
                                + " where id = ? and status = 'RUNNING'"
                                + " and exists (select 1 from scheduled_tasks where task_instance = plans.id and version = ?)",
                        id,
                        taskVersion)
                > 0;
    }

    /** Puts the plan back in the queue. The attempt does not count as lost. */
    public boolean giveBack(JobRow attempt) {
        return database.update(
                        "update plans set status = 'QUEUED', started_at = null, " + NO_PROGRESS + OWN,
                        attempt.id(),
                        attempt.attempt())
                > 0;
    }
}
