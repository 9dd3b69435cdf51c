package dev.edgecache.service.web.server;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.ProblemDocument;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.support.Wording;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.servlet.support.ExtendedServletRequestDataBinder;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns whatever a route throws into a problem document. A feature's own advice, with any order, goes first. */
@RestControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
final class ProblemHandler {
    private static final Logger log = LoggerFactory.getLogger(ProblemHandler.class);

    private static final Pattern FOR_ARGO_CD = Pattern.compile("/v1/networks/[^/]+/argocd(/|$)");

    private final MeterRegistry meters;

    ProblemHandler(MeterRegistry meters) {
        this.meters = meters;
        // A counter that starts at 0 lets an alert see the first refusal.
        IntStream.of(400, 401, 403, 404, 409, 413, 422, 429, 500, 503)
                .forEach(status -> meters.counter("planner.refusals", "status", Integer.toString(status)));
    }

    /** Spring would also fill a record of query parameters from headers of the same names. */
    @InitBinder
    void bindNoHeaders(WebDataBinder binder) {
        if (binder instanceof ExtendedServletRequestDataBinder extended) {
            extended.setHeaderPredicate(name -> false);
        }
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<ProblemDocument> handle(Exception e, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        if (response.isCommitted()) {
            if (response.getStatus() < 400 && !clientHasLeft(e)) {
                // The container then cuts the connection, so that half an answer cannot pass for a whole one.
                throw e;
            }
            log.debug("The answer to {} broke off", request.getRequestURI(), e);
            return null;
        }
        // A file that failed before its first bytes were sent.
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, null);
        HttpHeaders headers = new HttpHeaders();
        if (e instanceof ErrorResponse error) {
            headers.addAll(error.getHeaders());
        } else if (e instanceof RefusalException refusal && refusal.retryAfter() != null) {
            headers.set(
                    HttpHeaders.RETRY_AFTER,
                    Long.toString(Math.max(1, refusal.retryAfter().toSeconds())));
        }
        ProblemDocument problem = describe(e, request);
        meters.counter("planner.refusals", "status", Integer.toString(problem.status()))
                .increment();
        return ResponseEntity.status(problem.status())
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(FOR_ARGO_CD.matcher(request.getRequestURI()).find() ? problem.withMessage() : problem);
    }

    /** A broken link to the database has the same causes as one to the client. */
    private static boolean clientHasLeft(Exception e) {
        return !(e instanceof RefusalException) && DisconnectedClientHelper.isClientDisconnectedException(e);
    }

    private static ProblemDocument describe(Exception e, HttpServletRequest request) {
        if (e instanceof RefusalException refusal) {
            return refusal.problem();
        } else if (e instanceof InvalidRequestException invalid) {
            return ProblemDocument.of(HttpStatus.UNPROCESSABLE_CONTENT, invalid.faults());
        } else if (e instanceof TooLargeException tooLarge) {
            return ProblemDocument.of(HttpStatus.CONTENT_TOO_LARGE, List.of(tooLarge.fault()));
        } else if (e instanceof MethodArgumentTypeMismatchException mismatch) {
            return ProblemDocument.of(HttpStatus.BAD_REQUEST, "", describe(mismatch));
        } else if (e instanceof InvalidParameterException) {
            return ProblemDocument.of(
                    HttpStatus.BAD_REQUEST, "", "The query cannot be decoded. Percent-encode it as UTF-8.");
        } else if (e instanceof ErrorResponse error) {
            return ProblemDocument.of(error.getStatusCode(), "", describe(error, request));
        } else if (e instanceof IOException || clientHasLeft(e)) {
            return ProblemDocument.of(HttpStatus.BAD_REQUEST, "", "The body broke off before its end. Send it again.");
        }
        log.error("{} {} failed", request.getMethod(), request.getRequestURI(), e);
        return ProblemDocument.of(HttpStatus.INTERNAL_SERVER_ERROR, "", "The service failed. Its log has the cause.");
    }

    private static String describe(MethodArgumentTypeMismatchException e) {
        Class<?> type = e.getParameter().getParameterType();
        String wanted = "a valid value";
        if (type.isEnum()) {
            wanted = "one of " + Arrays.toString(type.getEnumConstants());
        } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            wanted = "a whole number that is not too large";
        } else if (type == double.class || type == Double.class) {
            wanted = "a number";
        }
        return "The parameter " + e.getName() + " is " + quote(String.valueOf(e.getValue())) + ". Give " + wanted + ".";
    }

    private static String describe(ErrorResponse e, HttpServletRequest request) {
        String path = quote(request.getRequestURI());
        if (e instanceof NoResourceFoundException) {
            return "There is nothing at " + path + ". The routes are listed at /swagger-ui.html.";
        } else if (e instanceof HttpRequestMethodNotSupportedException method) {
            return path + " does not take " + quote(method.getMethod()) + ". Use one of "
                    + Arrays.toString(method.getSupportedMethods()) + ".";
        } else if (e instanceof HttpMediaTypeNotAcceptableException accept) {
            return path + " cannot answer as " + quote(String.valueOf(request.getHeader(HttpHeaders.ACCEPT)))
                    + ". Leave the Accept header out, or name one of " + accept.getSupportedMediaTypes() + ".";
        } else if (e instanceof HttpMediaTypeNotSupportedException type) {
            return path + " does not take the Content-Type " + quote(String.valueOf(request.getContentType()))
                    + ". Send one of " + type.getSupportedMediaTypes() + ".";
        }
        String detail = e.getBody().getDetail();
        return detail == null ? "The request cannot be served." : Wording.printable(detail, 300);
    }
}
