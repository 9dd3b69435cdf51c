package dev.edgecache.service.settlements;

import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Admits a settlement. It copies what it keeps of the plan, which may then expire. */
@Component
record SettlementAdmission(OwnJobs plans, RequestReader reader, Admission admission) {
    /** The request and the placement of a plan that has succeeded. */
    PeriodTerms.Terms planned(JobRow plan) {
        if (plan.origin().settles() != null) {
            throw new RefusalException(
                    HttpStatus.CONFLICT,
                    "",
                    "This is itself a settlement. Settle its plan, "
                            + plan.origin().settles() + ", again.");
        }
        return new PeriodTerms.Terms(
                plans.request(plan).reserveAndParseRequest(),
                KeptPlan.of(plans.result(plan).reserveAndParse(Result.class)));
    }

    AdmittedJob admit(PlanRequest request, KeptPlan kept, JobOrigin origin) {

        reader.check(request, new Faults());
        return new AdmittedJob(
                admission.admit(request, RequestHeap.reserved()), origin, List.of(), StoredJson.of(kept));
    }
}
