package dev.edgecache.service.jobs.work;

import dev.edgecache.planning.Result;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/** Counts what happens to plans in this replica. Every series exists from the start, and only enums are labels. */
@Component
public final class JobMetrics {
    private static final Duration[] TIME_BUCKETS = LongStream.of(
                    10, 30, 100, 300, 1_000, 3_000, 10_000, 30_000, 100_000, 300_000, 1_000_000, 3_600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry meters;
    private final Timer waiting;
    private final Counter takeovers;
    private final GapHistogram gaps;

    JobMetrics(MeterRegistry meters, GapHistogram gaps) {
        this.gaps = gaps;
        this.meters = meters;
        waiting = Timer.builder("planner.plan.waiting")
                .description("From a plan's submission until a worker first takes it")
                .serviceLevelObjectives(TIME_BUCKETS)
                .register(meters);
        takeovers = Counter.builder("planner.takeovers")
                .description("Plans taken over from a worker that was lost")
                .register(meters);
        for (Strategy strategy : Strategy.values()) {
            solving(strategy);

            Arrays.stream(JobStatus.values()).filter(JobStatus::hasEnded).forEach(end -> ended(strategy, end));
        }
    }

    void begun(JobRow attempt) {
        if (attempt.attempt() == 1 && attempt.startedAt() != null) {
            waiting.record(Duration.between(attempt.createdAt(), attempt.startedAt()));
        }
    }

    void takenOver() {
        takeovers.increment();
    }

    void succeeded(Run run, Result result) {
        Strategy strategy = run.attempt().strategy();
        solving(strategy).record(run.elapsed());
        // A settlement's gap tells of the forecast, and not of the search.
        if (run.attempt().origin().settles() == null) {
            gaps.record(strategy, result.quality().gap());
        }
        ended(strategy, JobStatus.SUCCEEDED).increment();
    }

    void failed(Run run) {
        ended(run.attempt().strategy(), JobStatus.FAILED).increment();
    }

    public void cancelled(JobRow plan) {
        ended(plan.strategy(), JobStatus.CANCELLED).increment();
    }

    private Timer solving(Strategy strategy) {
        return Timer.builder("planner.plan.solving")
                .description("From when a worker takes a plan until its result is stored")
                .tag("strategy", strategy.name())
                .serviceLevelObjectives(TIME_BUCKETS)
                .register(meters);
    }

    private Counter ended(Strategy strategy, JobStatus outcome) {
        return Counter.builder("planner.plans")
                .description("Plans that have ended")
                .tags("strategy", strategy.name(), "outcome", outcome.name())
                .register(meters);
    }
}
