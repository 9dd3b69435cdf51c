package dev.edgecache.service.jobs;

import dev.edgecache.model.survey.Summary;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.jobs.store.HeapNeed;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import java.util.List;
import org.springframework.stereotype.Component;

/** All that can refuse a plan between reading its request and queueing it. A validation takes the same way. */
@Component
public final class Admission {
    /**
     * A request that may be queued.
     *
     * @param request as it would be solved: the previous plan's sets are carried over, and it no longer names that plan
     */
    public record Admitted(PlanRequest request, Summary summary, List<Warning> warnings, HeapNeed heap) {}

    private final CarryOver carryOver;
    private final HeapBudget budget;
    private final Limits limits;

    Admission(CarryOver carryOver, HeapBudget budget, Limits limits) {
        this.carryOver = carryOver;
        this.budget = budget;
        this.limits = limits;
    }

    /** Admits a request that this HTTP thread has read and checked. */
    public Admitted admit(Caller caller, PlanRequest posted) {
        Warnings warnings = new Warnings();
        PlanRequest carried = carryOver.apply(caller, posted, warnings);
        return admit(carried, RequestHeap.reserved(), survey(carried).refusingUnsafeDefaults(), warnings);
    }

    /** Admits a valid request that names no previous plan, and whose records take so much heap. */
    public Admitted admit(PlanRequest request, long requestBytes) {
        return admit(request, requestBytes, survey(request), new Warnings());
    }

    private Survey survey(PlanRequest request) {
        return RequestHeap.briefly(() -> {
            RequestHeap.reserve(Survey.ownHeapBytes(request.scenario()));
            return Survey.of(request, limits.pairs());
        });
    }

    private Admitted admit(PlanRequest carried, long requestBytes, Survey survey, Warnings warnings) {
        survey.warnings().forEach(warnings::add);
        HeapNeed heap = new HeapNeed(requestBytes, survey.heapBytes());
        budget.checkFits(heap.totalBytes());
        PlanRequest request =
                new PlanRequest(carried.scenario(), carried.strategy(), carried.options(), carried.name(), null);
        return new Admitted(request, survey.summary(), warnings.list(), heap);
    }
}
