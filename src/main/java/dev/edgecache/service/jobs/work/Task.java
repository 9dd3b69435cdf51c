package dev.edgecache.service.jobs.work;

import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the workers do one kind of job. Each kind has one bean. The queue, stopping and takeovers are the same for all. */
public interface Task {
    JobKind kind();

    /**
     * Reads what else the job needs, and returns the computation of its result. It is called again while the database
     * is away, so the computation itself must not use the database.
     */
    Function<Supervision, ?> prepare(JobRow attempt, PlanRequest request, @Nullable StoredJson terms);

    /** Runs in the transaction that stores a plan's result, and may add a warning to it. */
    default Optional<Warning> commit(JobRow attempt, Result result) {
        return Optional.empty();
    }
}
