package dev.edgecache.service.jobs.work;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.store.Lane;
import dev.edgecache.service.jobs.work.Run.Interruption;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * This replica's workers: two schedulers on one table of tasks. The ordinary one takes any plan, and the other has one
 * thread and sees only small plans. They start after the web server and stop before it.
 */
@Component
public final class Workers implements SmartLifecycle {
    /** The key under which log entries carry the plan's id. */
    public static final String PLAN_ID = "planId";

    /** Finds other replicas' plans. This replica's own wake the workers at once. */
    private static final Duration POLL = Duration.ofMillis(500);

    private static final int MISSED_HEARTBEATS = 4;
    private static final int CANDIDATES_PER_THREAD = 3;
    private static final Duration LAST_WRITES = Duration.ofSeconds(1);

    private final Supervisor supervisor;
    private final Handover handover;
    private final List<Scheduler> schedulers;
    private volatile boolean running;

    Workers(
            DataSource dataSource,
            WorkSettings settings,
            JobRunner runner,
            Supervisor supervisor,
            Handover handover,
            Resources resources) {
        this.supervisor = supervisor;
        this.handover = handover;
        Takeover takeover = new Takeover(runner, this::wake);
        SchedulerBuilder ordinary = scheduler(dataSource, Lane.ORDINARY, settings.workersOrDefault(), runner, takeover)
                .jdbcCustomization(new DueTasks(dataSource, Lane.ORDINARY, resources));
        SchedulerBuilder small = scheduler(dataSource, Lane.SMALL, 1, runner, takeover)
                .jdbcCustomization(new DueTasks(dataSource, Lane.SMALL, resources));
        this.schedulers = List.of(
                ordinary.heartbeatInterval(settings.heartbeat()).build(),
                small.heartbeatInterval(settings.heartbeat()).build());
    }

    private static SchedulerBuilder scheduler(
            DataSource dataSource, Lane lane, int threads, JobRunner runner, Takeover takeover) {
        String name = lane.name().toLowerCase(Locale.ROOT);
        // Each poll queues fresh candidates and outdates the last ones, which would pile up behind long plans.
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(CANDIDATES_PER_THREAD * threads),
                new CustomizableThreadFactory(name + "-worker-"),
                new ThreadPoolExecutor.DiscardOldestPolicy());
        return Scheduler.create(dataSource, JobSchedule.forWorkersOf(lane, runner, takeover))
                // The default looks up the host's name, which can take seconds.
                .schedulerName(new SchedulerName.Fixed(System.getenv().getOrDefault("HOSTNAME", "local")))
                .threads(threads)
                .executorService(pool)
                .housekeeperExecutor(
                        Executors.newScheduledThreadPool(2, new CustomizableThreadFactory(name + "-heartbeat-")))
                .pollUsingFetch(0, CANDIDATES_PER_THREAD)
                .pollingInterval(POLL)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .addSchedulerListener(takeover)
                .shutdownMaxWait(LAST_WRITES);
    }

    /** Call after the commit. */
    public void submitted(String planId, PlanRequest request) {
        handover.offer(planId, request);
        wake();
    }

    /** Call after the commit. A worker in another replica finds out from the row. */
    public void stopped(String planId) {
        supervisor.interrupt(planId, Interruption.STOP);
    }

    /** Call after the commit. A worker in another replica finds out from the row. */
    public void deleted(String planId) {
        supervisor.interrupt(planId, Interruption.SUPERSEDED);
    }

    private void wake() {
        schedulers.forEach(Scheduler::triggerCheckForDueExecutions);
    }

    @Override
    public void start() {
        schedulers.forEach(Scheduler::start);
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        // Or they would take again the plans that they give back.
        schedulers.forEach(Scheduler::pause);
        supervisor.shutDown();
        schedulers.forEach(Scheduler::stop);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** A scheduler cannot start a second time. */
    @Override
    public boolean isPauseable() {
        return false;
    }
}
