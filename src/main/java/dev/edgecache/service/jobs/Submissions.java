package dev.edgecache.service.jobs;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.Admission.Admitted;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobQueue;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.Lane;
import dev.edgecache.service.jobs.store.NewJob;
import dev.edgecache.service.jobs.store.NewJob.Idempotency;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Workers;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.auth.Caller;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Turns a posted request into a stored job, once for each idempotency key. */
@Component
public final class Submissions {
    public static final String KEY_HEADER = "Idempotency-Key";

    /** Reads a request's body. */
    public interface Body<T> {
        T read() throws IOException;
    }

    private static final Logger LOG = LoggerFactory.getLogger(Submissions.class);
    private static final Pattern KEY = Pattern.compile("[ -~]{1,255}");

    private final Intake intake;
    private final RequestReader reader;
    private final Admission admission;
    private final JobStore plans;
    private final JobQueue queue;
    private final Workers workers;

    Submissions(
            Intake intake, RequestReader reader, Admission admission, JobStore plans, JobQueue queue, Workers workers) {
        this.intake = intake;
        this.reader = reader;
        this.admission = admission;
        this.plans = plans;
        this.queue = queue;
        this.workers = workers;
    }

    public JobRow submit(Caller caller, HttpServletRequest http) throws IOException {
        return submit(caller, http, () -> unchecked(http), posted -> {
            reader.check(posted, new Faults());
            // Some warnings are of what was left out, so they come before it is filled in.
            Admitted open = admission.admit(caller, posted);
            var filled = new Admitted(FilledIn.ofPosted(open.request()), open.summary(), open.warnings(), open.heap());
            return new AdmittedJob(filled, JobOrigin.POSTED, open.warnings(), null);
        });
    }

    /** A retry is not held to rules that came after its first sending. What cannot even be read is no retry. */
    private PlanRequest unchecked(HttpServletRequest http) throws IOException {
        Faults faults = new Faults();
        PlanRequest posted = intake.read(http, PlanRequest.class, faults);
        if (!faults.isEmpty()) {
            reader.check(posted, faults);
        }
        return posted;
    }

    /**
     * Queues a job, or finds the one that came with the key before.
     *
     * @param body gives a record of all that the caller has said, by which a retry is recognised. A field that is added
     *     to it later must be null when it is left out, or a retry across the upgrade is refused.
     * @param admit is not called for a retry
     */
    public <T> JobRow submit(Caller caller, HttpServletRequest http, Body<T> body, Function<T, AdmittedJob> admit)
            throws IOException {
        String key = http.getHeader(KEY_HEADER);
        Optional<JobRow> earlier = key == null ? Optional.empty() : plans.findByKey(caller, checked(key));
        if (earlier.isEmpty()) {
            // Under overload, a refusal must not cost the reading of a body.
            queue.checkRoom(caller);
        }
        T posted = body.read();
        String previousPlan = posted instanceof PlanRequest whole ? whole.previousPlan() : null;
        if (key == null) {
            return store(caller, admit.apply(posted), previousPlan, null);
        }
        // Of the parsed request, so that spacing, the order of keys and gzip make no difference.
        String digest = StoredJson.digest(posted instanceof PlanRequest whole ? FilledIn.ofPosted(whole) : posted);
        JobRow plan =
                earlier.orElseGet(() -> store(caller, admit.apply(posted), previousPlan, new Idempotency(key, digest)));
        if (!digest.equals(plan.requestDigest()) && !isRetryFromBestChannelDefault(posted, plan)) {
            throw new RefusalException(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "",
                    "The Idempotency-Key " + quote(key) + " came with a different request before, for the plan "
                            + plan.id() + ". Send that request unchanged, or give this one a new key.");
        }
        return plan;
    }

    /** Version 0.1.0 filled in {@code BEST_CHANNEL} whatever the links were. */
    private static boolean isRetryFromBestChannelDefault(Object posted, JobRow plan) {
        return posted instanceof PlanRequest whole
                && whole.scenario().association() == null
                && StoredJson.digest(FilledIn.ofPosted(whole, Association.BEST_CHANNEL))
                        .equals(plan.requestDigest());
    }

    private JobRow store(
            Caller caller, AdmittedJob job, @Nullable String previousPlan, @Nullable Idempotency idempotency) {
        Admitted admitted = job.admitted();
        PlanRequest request = FilledIn.ofAnyJob(admitted.request());
        Lane lane = !job.origin().kind().isPlan()
                ? Lane.ORDINARY
                : SmallPlans.laneOf(admitted.summary(), request.options());
        JobQueue.Submitted submitted = queue.submit(
                new NewJob(
                        caller,
                        idempotency,
                        request.name(),
                        request.strategy(),
                        previousPlan,
                        StoredJson.of(request),
                        job.warnings(),
                        admitted.heap(),
                        lane),
                job.origin(),
                job.terms());
        JobRow plan = submitted.plan();
        if (submitted.isNew()) {
            workers.submitted(plan.id(), request);
            try (var unused = MDC.putCloseable(Workers.PLAN_ID, plan.id())) {
                LOG.info("Accepted from {}: {}, {}", caller.id(), request.strategy(), admitted.summary());
            }
        }
        return plan;
    }

    private static String checked(String key) {
        if (!KEY.matcher(key).matches()) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST,
                    "",
                    "The Idempotency-Key is " + quote(key) + ". Give 1 to 255 ASCII characters, such as a UUID.");
        }
        return key;
    }
}
