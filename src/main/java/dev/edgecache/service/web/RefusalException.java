package dev.edgecache.service.web;

import dev.edgecache.scenario.Fault;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Ends a request with a problem document of any status. */
public final class RefusalException extends RuntimeException {
    private final HttpStatus status;
    private final transient List<Fault> faults;
    private final @Nullable Duration retryAfter;

    public RefusalException(HttpStatus status, String pointer, String message) {
        this(status, pointer, message, null);
    }

    public RefusalException(HttpStatus status, String pointer, String message, @Nullable Duration retryAfter) {
        this(status, List.of(new Fault(pointer, message)), retryAfter);
    }

    public RefusalException(HttpStatus status, List<Fault> faults, @Nullable Duration retryAfter) {
        super(faults.get(0).message());
        this.status = status;
        this.faults = List.copyOf(faults);
        this.retryAfter = retryAfter;
    }

    public HttpStatus status() {
        return status;
    }

    public List<Fault> faults() {
        return faults;
    }

    public @Nullable Duration retryAfter() {
        return retryAfter;
    }

    public ProblemDocument problem() {
        return ProblemDocument.of(status, faults);
    }
}
