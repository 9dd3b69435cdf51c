package dev.edgecache.service.web;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** How a controller reads its body, under the limits. */
@Component
public final class Intake {
    private static final Set<String> ENCODINGS = Set.of("", "identity", "gzip", "x-gzip");

    /** JSON, and what clients send when nobody tells them the type: {@code curl -d} claims to send a form. */
    private static final Pattern JSON_TYPES = Pattern.compile(
            "\\s*(|[\\w.-]+/([\\w.-]+\\+)?json|text/plain|application/(x-www-form-urlencoded|octet-stream|gzip))\\s*(;.*)?",
            Pattern.CASE_INSENSITIVE);

    private final RequestReader reader;
    private final Limits limits;

    Intake(RequestReader reader, Limits limits) {
        this.reader = reader;
        this.limits = limits;
    }

    /** The body as a valid request, whose records are counted in {@link RequestHeap}. */
    public PlanRequest planRequest(HttpServletRequest http) throws IOException {
        return reader.readPlanRequest(json(http));
    }

    public EvaluationRequest evaluationRequest(HttpServletRequest http) throws IOException {
        return reader.readEvaluationRequest(json(http));
    }

    /** The body as a record that is not yet validated. What cannot be read is added to {@code faults}. */
    public <T> T read(HttpServletRequest http, Class<T> type, Faults faults) throws IOException {
        return reader.read(json(http), type, faults);
    }

    /** The body as a record that could be read without a fault, but is not yet validated. */
    public <T> T read(HttpServletRequest http, Class<T> type) throws IOException {
        return readWhole(json(http), type);
    }

    /** The body as a record whose fields are all optional, so that no body is as good as an empty object. */
    public <T> T readOptional(HttpServletRequest http, Class<T> type) throws IOException {
        return readWhole(jsonOrEmptyObject(http), type);
    }

    private <T> T readWhole(InputStream body, Class<T> type) {
        Faults faults = new Faults();
        T value = reader.read(body, type, faults);
        faults.throwIfAny();
        return value;
    }

    public InputStream jsonOrEmptyObject(HttpServletRequest http) throws IOException {
        PushbackInputStream body = new PushbackInputStream(json(http), 2);
        int first = body.read();
        body.unread(first < 0 ? new byte[] {'{', '}'} : new byte[] {(byte) first});
        return body;
    }

    private InputStream json(HttpServletRequest http) throws IOException {
        return json(http, "Send application/json, as with curl --json @request.json. Spreadsheets go to /v1/imports.");
    }

    /** The body, if its headers allow JSON. If not, the refusal ends with the remedy. */
    public InputStream json(HttpServletRequest http, String remedy) throws IOException {
        String type = http.getContentType();
        if (type != null && !JSON_TYPES.matcher(type).matches()) {
            throw unsupported("The Content-Type is " + quote(type) + ". " + remedy);
        }
        return body(http);
    }

    /** The body, unless its headers show that it is too large or cannot be decoded. */
    public InputStream body(HttpServletRequest http) throws IOException {
        String encoding = http.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !ENCODINGS.contains(encoding.strip().toLowerCase(Locale.ROOT))) {
            throw unsupported("The Content-Encoding is " + quote(encoding) + ". Send the body plain or in gzip.");
        }
        if (http.getContentLengthLong() > limits.bodySize().toBytes()) {
            throw BoundedStream.tooLarge(limits);
        }
        BoundedStream body = new BoundedStream(http.getInputStream(), limits);
        RequestHeap.follow(body);
        return body;
    }

    private static RefusalException unsupported(String message) {
        return new RefusalException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "", message);
    }
}
