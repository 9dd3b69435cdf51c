package dev.edgecache.service.jobs;

import dev.edgecache.service.jobs.store.JobRow;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** How every route that makes, stops or reads a job waits for its end, as the header {@code Prefer} says. */
@Component
public final class Answers {
    public static final String PREFER = "Prefer";
    public static final String HOW_LONG =
            "`wait=N` waits up to N seconds for the end, at most 300; `respond-async` does not wait. By default 30.";
    public static final String HOW_LONG_TO_READ = "`wait=N` waits up to N seconds for the end, at most 300.";

    private final Waiting waiting;
    private final Patience patience;

    Answers(Waiting waiting, Patience patience) {
        this.waiting = waiting;
        this.patience = patience;
    }

    /** 201 once the job has ended, and else 202. Its {@code Location} is its id under {@code folder}. */
    public <T> CompletableFuture<ResponseEntity<T>> created(
            JobRow job, HttpServletRequest http, String folder, Function<JobState, T> view) {
        String prefer = String.join(",", Collections.list(http.getHeaders(PREFER)));
        // A path alone is right behind any proxy that keeps paths.
        URI location = URI.create(http.getContextPath() + folder + job.id());
        return waiting.untilEnded(job, patience.ofCommand(prefer))
                .thenApply(state ->
                        status(state, HttpStatus.CREATED).location(location).body(view.apply(state)));
    }

    /** 200 once the job has ended, and else 202. */
    public <T> CompletableFuture<ResponseEntity<T>> stopped(
            JobRow job, @Nullable String prefer, Function<JobState, T> view) {
        return waiting.untilEnded(job, patience.ofCommand(prefer))
                .thenApply(state -> status(state, HttpStatus.OK).body(view.apply(state)));
    }

    public CompletableFuture<JobState> read(JobRow job, @Nullable String prefer) {
        return waiting.untilEndedOrRefused(job, patience.ofQuery(prefer));
    }

    private static ResponseEntity.BodyBuilder status(JobState state, HttpStatus ifEnded) {
        return ResponseEntity.status(state.job().status().hasEnded() ? ifEnded : HttpStatus.ACCEPTED);
    }
}
