package dev.edgecache.service.jobs.work;

import static java.util.Objects.requireNonNull;

import dev.edgecache.planning.Result;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.ProblemDocument;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Leads an attempt through its {@link Task} to its end. An exception fails the plan for good. An {@link Error}, such as
 * running out of heap, may be another plan's doing, so it counts as a lost worker and the plan is tried again.
 */
@Component
final class AttemptLeader {
    private static final Logger LOG = LoggerFactory.getLogger(AttemptLeader.class);

    private final Map<JobKind, Task> jobs;
    private final Handover handover;
    private final Supervisor supervisor;
    private final AttemptEnds endings;
    private final WorkSettings settings;

    AttemptLeader(
            List<Task> jobs, Handover handover, Supervisor supervisor, AttemptEnds endings, WorkSettings settings) {
        this.jobs = jobs.stream().collect(Collectors.toMap(Task::kind, job -> job));
        this.handover = handover;
        this.supervisor = supervisor;
        this.endings = endings;
        this.settings = settings;
    }

    boolean isShuttingDown() {
        return supervisor.isShuttingDown();
    }

    Next solve(Run run) {
        if (run.attempt().lostAttempts() >= Resources.MOST_LOST_ATTEMPTS) {
            return endings.fail(
                    run,
                    ourFault(
                            "The worker died each of the " + Resources.MOST_LOST_ATTEMPTS
                                    + " times that it took this plan. Most often it ran out of memory: give the service more, or send a smaller network."));
        }
        supervisor.add(run);
        try {
            return endings.persistently(() -> handover.take(run.attempt()))
                    .map(input -> solve(run, input))
                    .orElseGet(() -> endings.leave(run));
        } catch (CancellationException shuttingDown) {
            throw shuttingDown;
        } catch (RuntimeException e) {

            return fail(run, e);
        } finally {
            supervisor.remove(run);
        }
    }

    private Next solve(Run run, Handover.Input input) {
        Task job = requireNonNull(jobs.get(run.attempt().origin().kind()));
        Object result = endings.persistently(() -> job.prepare(run.attempt(), input.request(), input.terms()))
                .apply(run.supervision(settings.timeCeiling()));
        if (run.isSpoilt()) {
            return endings.giveBack(run);
        }
        return result instanceof Result plan
                ? succeed(run, job, withWarnings(run.attempt().warnings(), plan))
                : succeed(run, result);
    }

    private Next succeed(Run run, Task job, Result result) {
        StoredJson usual = StoredJson.of(result);
        return endings.succeed(
                run,
                result,
                () -> job.commit(run.attempt(), result)
                        .map(warning -> StoredJson.of(withWarnings(List.of(warning), result)))
                        .orElse(usual));
    }

    private Next succeed(Run run, Object result) {
        StoredJson stored = StoredJson.of(result);
        return endings.succeed(run, null, () -> stored);
    }

    Next fail(Run run, RuntimeException cause) {
        if (cause instanceof InvalidRequestException invalid) {
            return endings.fail(run, ProblemDocument.of(HttpStatus.UNPROCESSABLE_CONTENT, invalid.faults()));
        } else if (cause instanceof TooLargeException tooLarge) {
            return endings.fail(run, ProblemDocument.of(HttpStatus.CONTENT_TOO_LARGE, List.of(tooLarge.fault())));
        }
        LOG.error("Solving failed", cause);
        return endings.fail(
                run,
                ourFault(
                        "Solving failed through a fault of the service. Its log has the cause, under this plan's id."));
    }

    private static ProblemDocument ourFault(String reason) {
        return ProblemDocument.of(HttpStatus.INTERNAL_SERVER_ERROR, "", reason);
    }

    private static Result withWarnings(List<Warning> ofSubmission, Result result) {
        Map<String, Warning> byCode = new LinkedHashMap<>();
        Stream.concat(ofSubmission.stream(), result.warnings().stream())
                .forEach(warning -> byCode.putIfAbsent(warning.code(), warning));
        return result.withWarnings(List.copyOf(byCode.values()));
    }
}
