package dev.edgecache.service.jobs.store;

import static dev.edgecache.support.Wording.quote;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** What callers write: a plan goes in together with its task, and is stopped or deleted. */
@Component
public final class JobQueue {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final Database database;
    private final JobStore plans;
    private final SchedulerClient tasks;
    private final QueueCapacity capacity;
    private final Retention retention;

    /** A stored plan. It is not new if it was there before, under the same idempotency key. */
    public record Submitted(JobRow plan, boolean isNew) {}

    JobQueue(Database database, DataSource dataSource, JobStore plans, QueueCapacity capacity, Retention retention) {
        this.database = database;
        this.plans = plans;
        this.tasks = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(dataSource))
                .build();
        this.capacity = capacity;
        this.retention = retention;
    }

    /**
     * Returns once the job is durable. Refuses with 429 if the queue is full.
     *
     * @param terms what its worker needs beyond the request
     */
    public Submitted submit(NewJob plan, JobOrigin origin, @Nullable StoredJson terms) {
        return database.inTransaction(() -> {
            database.takeTurn();
            Optional<JobRow> earlier = Optional.ofNullable(plan.idempotency())
                    .flatMap(idempotency -> plans.findByKey(plan.caller(), idempotency.key()));
            if (earlier.isPresent()) {
                return new Submitted(earlier.get(), false);
            }
            checkRoom(plan.caller());
            JobRow stored = insert(plan, origin, terms);
            tasks.scheduleIfNotExists(new TaskInstance<>(plan.lane().taskName(), stored.id()), stored.createdAt());
            return new Submitted(stored, true);
        });
    }

    /** Stores a job that needs no worker, with its result. Call it in a transaction. */
    public JobRow addFinished(NewJob job, JobOrigin origin, StoredJson result) {
        JobRow stored = insert(job, origin, null);
        database.update(
                "update plans set status = 'SUCCEEDED', started_at = created_at, finished_at = created_at, stored_bytes = stored_bytes + ? where id = ?",
                result.compressed().length,
                stored.id());
        database.update("insert into plan_bodies values (?, 'result', ?)", stored.id(), result.compressed());
        return stored;
    }

    private JobRow insert(NewJob plan, JobOrigin origin, @Nullable StoredJson terms) {
        JobOrigin.NetworkPeriods network = origin.network();
        String id = UUID.randomUUID().toString();
        NewJob.Idempotency idempotency = plan.idempotency();
        database.update(
                """
                insert into plans (id, caller, idempotency_key, request_digest, name, strategy, previous_plan, status,
                    created_at, warnings, request_heap_bytes, solving_heap_bytes, stored_bytes,
                    kind, settles, dry_run, network_id, network_name, network_version, period_start, period_end)
                values (?, ?, ?, ?, ?, ?, ?, 'QUEUED', ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                id,
                plan.caller().id(),
                idempotency == null ? null : idempotency.key(),
                idempotency == null ? null : idempotency.requestDigest(),
                plan.name(),
                plan.strategy().name(),
                plan.previousPlan(),
                database.now(),
                StoredJson.MAPPER.writeValueAsString(plan.warnings()),
                plan.heap().requestBytes(),
                plan.heap().solvingBytes(),
                plan.request().compressed().length + (terms == null ? 0 : terms.compressed().length),
                origin.kind().name(),
                origin.settles(),
                origin.dryRun(),
                network == null ? null : network.id(),
                network == null ? null : network.name(),
                network == null ? null : network.version(),
                network == null ? null : network.start().toEpochMilli(),
                network == null ? null : network.end().toEpochMilli());
        database.update(
                "insert into plan_bodies values (?, 'request', ?)",
                id,
                plan.request().compressed());
        if (terms != null) {
            database.update("insert into plan_bodies values (?, 'terms', ?)", id, terms.compressed());
        }
        return plans.findOfAnyCaller(id).orElseThrow();
    }

    /** Refuses with 429 if a plan of this caller would not be taken now. */
    public void checkRoom(Caller caller) {
        record Queued(int all, int own, long bytes, long ownBytes) {}
        Queued queued = database.query(
                        "select count(*), sum(case when caller = ? then 1 else 0 end), sum(stored_bytes),"
                                + " sum(case when caller = ? then stored_bytes else 0 end)"
                                + " from plans where status = 'QUEUED'",
                        row -> new Queued(row.getInt(1), row.getInt(2), row.getLong(3), row.getLong(4)),
                        caller.id(),
                        caller.id())
                .get(0);
        if (queued.all() >= capacity.queueCapacity()) {
            throw full("The queue is full", capacity.queueCapacity() + " plans", "queue-capacity");
        }
        if (queued.own() >= capacity.of(caller)) {
            throw full("Your part of the queue is full", capacity.of(caller) + " plans", "queue-capacity-per-caller");
        }
        if (queued.bytes() >= retention.maxSize().toBytes()) {
            throw full("The queue fills the store", retention.maxSize().toBytes() + " bytes", "retention.max-size");
        }
        long half = retention.maxSize().toBytes() / 2;
        if (!caller.equals(Caller.ANONYMOUS) && queued.ownBytes() >= half) {
            throw full("Your queued plans fill your half of the store", half + " bytes", "retention.max-size");
        }
    }

    private static RefusalException full(String what, String limit, String setting) {
        return new RefusalException(
                HttpStatus.TOO_MANY_REQUESTS,
                "",
                what + ": the limit is " + limit + " (setting planner." + setting + "). Try again shortly.",
                RETRY_AFTER);
    }

    /** Cancels a queued plan and returns true, or else asks a running one to stop. */
    public boolean stop(JobRow plan) {
        return database.inTransaction(() -> {
            // This locks the row, so no worker takes or gives back the plan between the two statements.
            database.update(
                    "update plans set stop_requested = true where id = ? and status in ('QUEUED', 'RUNNING')",
                    plan.id());
            int cancelled = database.update(
                    "update plans set status = 'CANCELLED', finished_at = ? where id = ? and status = 'QUEUED'",
                    database.now(),
                    plan.id());
            if (cancelled > 0) {
                dropWaitingTask(plan);
            }
            return cancelled > 0;
        });
    }

    /** A plan after a stop, and whether that cancelled it. */
    public record Stopped(Optional<JobRow> plan, boolean cancelled) {}

    /** Reads the plan before the commit, so that nothing can fail between the stop and its answer. */
    public Stopped stopAndRead(JobRow plan) {
        return database.inTransaction(() -> {
            boolean cancelled = stop(plan);
            return new Stopped(plans.findOfAnyCaller(plan.id()), cancelled);
        });
    }

    /** Refuses with 409 if it is a network's current plan. */
    public void delete(JobRow plan) {
        database.inTransaction(() -> {
            int deleted = database.update("delete from plans where id = ? and " + JobStore.NOT_CURRENT, plan.id());
            if (deleted == 0 && plans.findOfAnyCaller(plan.id()).isPresent()) {
                throw new RefusalException(
                        HttpStatus.CONFLICT,
                        "",
                        "This is the current plan of the network " + quote(String.valueOf(plan.name()))
                                + ". Make another plan of that network first, or delete the network.");
            }
            dropWaitingTask(plan);
            return deleted;
        });
    }

    /** The scheduler's own cancel() throws on a task that a worker holds. That worker drops it when it sees the row. */
    private void dropWaitingTask(JobRow plan) {
        database.update("delete from scheduled_tasks where task_instance = ? and not picked", plan.id());
    }

    public boolean hasWaiting(Lane lane) {
        return !database.query(
                        "select 1 from scheduled_tasks where task_name = ? and not picked limit 1",
                        row -> true,
                        lane.taskName())
                .isEmpty();
    }

    /** The plans that wait for a worker, over all replicas. */
    public record Backlog(int plans, Duration longestWait) {}

    public Backlog backlog() {
        long now = database.now();
        return database.query(
                        "select count(*), coalesce(min(created_at), ?) from plans where status = 'QUEUED'",
                        row -> new Backlog(row.getInt(1), Duration.ofMillis(now - row.getLong(2))),
                        now)
                .get(0);
    }
}
