package dev.edgecache.service.settlements;

import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.support.HeapMeter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Admits a settlement. It copies what it keeps of the plan, which may then expire. */
@Component
final class SettlementAdmission {
    private final OwnJobs plans;
    private final RequestReader reader;
    private final Admission admission;

    SettlementAdmission(OwnJobs plans, RequestReader reader, Admission admission) {
        this.plans = plans;
        this.reader = reader;
        this.admission = admission;
    }

    /**
     * Admits the settlement of a plan that has succeeded.
     *
     * @param actual gives the plan's scenario the demand that came
     * @param period that of a stored network, if the demand is from its history
     */
    AdmittedJob admit(
            JobRow plan,
            UnaryOperator<Scenario> actual,
            JobOrigin.@Nullable NetworkPeriods period,
            HeapBudget.Reservation held) {
        if (plan.origin().settles() != null) {
            throw new RefusalException(
                    HttpStatus.CONFLICT,
                    "",
                    "This is itself a settlement. Settle its plan, "
                            + plan.origin().settles() + ", again.");
        }
        HeapMeter heap = new HeapMeter(held::grow);
        PlanRequest planned = plans.request(plan).parseRequest(heap);
        StoredJson result = plans.result(plan);
        heap.charge(result.parsedHeapBytes());
        var request = new PlanRequest(
                actual.apply(planned.scenario()), planned.strategy(), planned.options(), planned.name(), null);
        reader.check(request, new Faults());
        return new AdmittedJob(
                admission.admit(request, held.bytes()),
                new JobOrigin(JobKind.SETTLEMENT, period, plan.id()),
                List.of(),
                StoredJson.of(KeptPlan.of(result.parse(Result.class))));
    }
}
