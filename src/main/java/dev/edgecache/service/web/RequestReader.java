package dev.edgecache.service.web;

import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.binding.RecordBinder;
import dev.edgecache.support.Wording;
import java.io.InputStream;
import java.util.Map;
import java.util.function.LongConsumer;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonParser;

/**
 * Streams JSON, plain or in gzip, into a valid request. It reads on after a fault, so that all faults of reading and of
 * validation come at once. It needs no Spring context, and is safe for many threads.
 *
 * <p>It throws {@link InvalidRequestException} for a request that makes no sense, {@link TooLargeException} for one past
 * a limit, and {@link RefusalException} for malformed JSON or a heap that stays full.
 */
@Component
public final class RequestReader {

    /** In a class of its own, since binding its limits takes 0.4 s that the command line need not spend. */
    private static final class Unlimited {
        static final RequestReader READER = new RequestReader(
                Limits.with(Map.of("body-size", "1TB", "id-length", "1000000", "amount", "Infinity")));
    }

    private final JsonDocuments documents;
    private final SizeCheck sizes;
    private final RecordBinder binder;

    public RequestReader(Limits limits) {

        this.documents = new JsonDocuments(limits);
        this.sizes = new SizeCheck(limits);
        this.binder = new RecordBinder(limits.amount(), Limits.past(Wording.number(limits.amount()), "amount"));
    }

    public static RequestReader withDefaultLimits() {
        return new RequestReader(Limits.defaults());
    }

    public PlanRequest readPlanRequest(InputStream body) {
        Faults faults = new Faults();
        PlanRequest request = read(body, PlanRequest.class, faults);
        check(request, faults);
        return request;
    }

    /** Holds a request against the limits and the rules, and throws its faults together with those already found. */
    public void check(PlanRequest request, Faults faults) {
        sizes.check(request.scenario());
        sizes.length("/name", request.name());
        RequestValidator.check(request, faults);
        faults.throwIfAny();
    }

    /** Reads a document into a record, without validating it. Its records are counted in {@link RequestHeap}. */
    public <T> T read(InputStream body, Class<T> type, Faults faults) {
        return read(body, type, "", faults);
    }

    /** As above, for a document that is a part of a body. Faults are reported under {@code base}. */
    public <T> T read(InputStream body, Class<T> type, String base, Faults faults) {
        return documents.read(
                body, base, parser -> binder.bind(parser, type, base, faults, RequestHeap::reserveForRecords));
    }

    /**
     * Reads a request that was accepted earlier. It is neither validated nor held against the limits, since both may
     * have become stricter since.
     */
    public static PlanRequest readStoredPlanRequest(InputStream body, LongConsumer heap) {
        Faults faults = new Faults();
        PlanRequest request = Unlimited.READER.documents.read(
                body, "", parser -> Unlimited.READER.binder.bind(parser, PlanRequest.class, "", faults, heap));
        faults.throwIfAny();
        return request;
    }

    public EvaluationRequest readEvaluationRequest(InputStream body) {
        Faults faults = new Faults();
        EvaluationRequest request = read(body, EvaluationRequest.class, faults);
        sizes.check(request.scenario());
        RequestValidator.check(request, faults);
        faults.throwIfAny();
        return request;
    }

    /**
     * Reads the value at the parser's token into a record, without validating it. Faults are reported under
     * {@code base}, and something stands in for each faulty part. It is for small values that are not kept, so no heap is reserved.
     */
    public <T> T bind(JsonParser parser, Class<T> type, String base, Faults faults) {
        return binder.bind(parser, type, base, faults, bytes -> {});
    }
}
