package dev.edgecache.web;

import static dev.edgecache.scenario.Wording.quote;

import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.PlanRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** How a controller reads its body and reserves heap, under the limits and the budget. */
@Component
public final class Intake {
    private static final String RESERVATION = HeapBudget.Reservation.class.getName();
    private static final Set<String> ENCODINGS = Set.of("", "identity", "gzip", "x-gzip");

    /** JSON, and what clients send when nobody tells them the type: {@code curl -d} claims to send a form. */
    private static final Pattern JSON_TYPES = Pattern.compile(
            "\\s*(|[\\w.-]+/([\\w.-]+\\+)?json|text/plain|application/(x-www-form-urlencoded|octet-stream|gzip))\\s*(;.*)?",
            Pattern.CASE_INSENSITIVE);

    private final RequestReader reader;
    private final HeapBudget budget;
    private final Limits limits;

    Intake(RequestReader reader, HeapBudget budget, Limits limits) {
        this.reader = reader;
        this.budget = budget;
        this.limits = limits;
    }

    /** The body as a valid request, whose records are counted in {@link #heap()}. */
    public PlanRequest planRequest(HttpServletRequest http) throws IOException {
        return reader.readPlanRequest(json(http), new HeapMeter(heap()::grow));
    }

    public EvaluationRequest evaluationRequest(HttpServletRequest http) throws IOException {
        return reader.readEvaluationRequest(json(http), new HeapMeter(heap()::grow));
    }

    /**
     * The reservation of the request on this thread. It is released when the thread is done with the request: once the
     * answer is written, or the controller has handed back an asynchronous one.
     */
    public HeapBudget.Reservation heap() {
        RequestAttributes request = RequestContextHolder.currentRequestAttributes();
        if (request.getAttribute(RESERVATION, RequestAttributes.SCOPE_REQUEST) instanceof HeapBudget.Reservation held) {
            return held;
        }
        HeapBudget.Reservation reservation = budget.forRequest();
        request.setAttribute(RESERVATION, reservation, RequestAttributes.SCOPE_REQUEST);
        request.registerDestructionCallback(RESERVATION, reservation::close, RequestAttributes.SCOPE_REQUEST);
        return reservation;
    }

    private InputStream json(HttpServletRequest http) throws IOException {
        String type = http.getContentType();
        if (type != null && !JSON_TYPES.matcher(type).matches()) {
            throw unsupported("The Content-Type is " + quote(type)
                    + ". Send application/json, as with curl --json @request.json. Spreadsheets go to /v1/imports.");
        }
        String encoding = http.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !ENCODINGS.contains(encoding.strip().toLowerCase(Locale.ROOT))) {
            throw unsupported("The Content-Encoding is " + quote(encoding) + ". Send the body plain or in gzip.");
        }
        if (http.getContentLengthLong() > limits.bodySize().toBytes()) {
            throw BoundedStream.tooLarge(limits);
        }
        return http.getInputStream();
    }

    private static RefusalException unsupported(String message) {
        return new RefusalException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "", message);
    }
}
