package dev.edgecache.service.settlements;

import dev.edgecache.model.Network;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Overload;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.ahead.FollowedRouting;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.CompiledPlans;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Admits a settlement. It copies what it keeps of the plan, which may then expire. */
@Component
record SettlementAdmission(OwnJobs plans, RequestReader reader, Admission admission, CompiledPlans compiled) {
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

    /** Headroom is for demand that may come. What came is billed within the whole limits. */
    AdmittedJob admit(Caller caller, PlanRequest planned, KeptPlan kept, JobOrigin origin, @Nullable Long cutOff) {
        Scenario actual = planned.scenario()
                .withBaseStations(planned.scenario().baseStations().stream()
                        .map(station -> station.withHeadroom(null))
                        .toList());
        PlanRequest request = Snapshot.with(planned, actual);
        reader.check(request, new Faults());
        Admission.Admitted admitted = admission.admit(request, RequestHeap.reserved());
        KeptPlan terms = overload(caller, origin.settles(), actual)
                .map(kept::withOverload)
                .orElse(kept);
        return new AdmittedJob(admitted, origin, List.of(), StoredJson.of(new SettlementTask.Terms(terms, cutOff)));
    }

    private Optional<List<Overload>> overload(Caller caller, @Nullable String plan, Scenario actual) {
        if (plan == null || actual.baseStations().stream().allMatch(station -> station.maxWorkload() == null)) {
            return Optional.empty();
        }
        try {
            RequestHeap.reserve(Survey.ownHeapBytes(actual));
            return Optional.of(
                    new FollowedRouting(compiled.load(caller, plan), new Network(actual, Parallel.callerOnly()))
                            .overload());
        } catch (RefusalException | TooLargeException expiredOrNoRoom) {
            // The bill does not depend on it.
            return Optional.empty();
        }
    }
}
