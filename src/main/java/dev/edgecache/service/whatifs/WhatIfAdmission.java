package dev.edgecache.service.whatifs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.planning.whatif.Inquiry;
import dev.edgecache.planning.whatif.WhatIfRequest;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.Amendment;
import dev.edgecache.service.plans.SolvedPlans;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** Admits a what-if. The job holds all that it needs, so it outlives its plan. */
@Component
record WhatIfAdmission(SolvedPlans plans, Admission admission) {
    AdmittedJob admit(Caller caller, String planId, WhatIfRequest asked) {
        return admit(caller, planId, asked, scenario -> scenario);
    }

    AdmittedJob admit(Caller caller, Snapshot network, WhatIfRequest asked) {
        return admit(caller, network.currentPlan(), asked, scenario -> asItStands(scenario, network));
    }

    private AdmittedJob admit(Caller caller, String planId, WhatIfRequest asked, UnaryOperator<Scenario> since) {
        SolvedPlans.Solved plan = plans.load(caller, planId);
        PlanRequest planned = Inquiry.kept(plan.request(), plan.result(), asked);
        PlanRequest kept = Snapshot.with(planned, since.apply(planned.scenario()));
        Inquiry inquiry = Inquiry.of(asked, kept, plan.result());
        if (!inquiry.replan()) {
            // Only a new plan minds the fleet's rules, and writing them out can take much heap.
            kept = Snapshot.with(kept, kept.scenario().withFleetRules(null, null));
        }
        // A case with other demand has its own copy of the users.
        long requestBytes =
                (inquiry.cases().stream().anyMatch(change -> change.factor() != 1) ? 2 : 1) * RequestHeap.reserved()
                        + inquiry.heapBytes();
        return new AdmittedJob(
                admission.admit(kept, requestBytes),
                new JobOrigin(JobKind.WHAT_IF, null, planId, false),
                List.of(),
                StoredJson.of(inquiry));
    }

    /** A network that looks a day ahead would make a fetch that pays within the day, and so may a new plan of a case. */
    private static Scenario asItStands(Scenario scenario, Snapshot network) {
        Amendment since = network.serving();
        Map<String, List<String>> serving = requireNonNull(since.serving());
        double day = Math.max(
                3,
                Math.min(
                        48,
                        (double) Duration.ofDays(1).toSeconds() / network.row().periodSeconds()));
        return scenario.withHorizon(requireNonNullElse(scenario.horizonPeriods(), day))
                .withBaseStations(scenario.baseStations().stream()
                        .map(station -> station.withAvailable(since.up().contains(station.id()))
                                .withCached(serving.getOrDefault(station.id(), List.of())))
                        .toList());
    }
}
