package dev.edgecache.service.plans;

import dev.edgecache.planning.Result;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.HeapNeed;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import java.util.function.ToLongFunction;
import org.springframework.stereotype.Component;

/**
 * Loads a caller's plan for the routes that build on its result: 404 if it is unknown or another's, 409 if it has not
 * succeeded. Call it on the HTTP thread; the heap stays reserved for as long as {@link RequestHeap} says.
 */
@Component
public final class SolvedPlans {
    /** A plan that has succeeded. Its request is as it was solved, with any carry-over applied. */
    public record Solved(String id, PlanRequest request, Result result) {}

    private final OwnJobs plans;

    SolvedPlans(OwnJobs plans) {
        this.plans = plans;
    }

    /** Reserves heap for the request and the result. */
    public Solved load(Caller caller, String id) {
        return load(caller, id, HeapNeed::requestBytes);
    }

    /** Also reserves what compiling the request's network takes. */
    public Solved loadToCompile(Caller caller, String id) {
        return load(caller, id, HeapNeed::totalBytes);
    }

    private Solved load(Caller caller, String id, ToLongFunction<HeapNeed> need) {
        JobRow plan = plans.findSucceeded(caller, id);
        StoredJson result = plans.result(plan);
        RequestHeap.reserve(need.applyAsLong(plan.heap()) + result.parsedHeapBytes());
        return new Solved(id, plans.request(plan).parseRequest(), result.parse(Result.class));
    }
}
