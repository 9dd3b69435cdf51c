package dev.edgecache.service.networks;

import dev.edgecache.planning.Billing;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.HeapNeed;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobQueue;
import dev.edgecache.service.jobs.store.Lane;
import dev.edgecache.service.jobs.store.NewJob;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.demand.Forecasting;
import dev.edgecache.service.networks.state.CachedSets;
import dev.edgecache.service.networks.store.Cause;
import dev.edgecache.service.networks.store.ChangeLog;
import dev.edgecache.service.networks.store.NetworkChanges;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.Plan;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Makes an earlier placement current again, as a plan that is finished at once. So every view of the current plan follows
 * it, and it waits for no worker.
 */
@Component
record Rollbacks(
        ChangeLog log,
        NetworkChanges changes,
        Forecasting forecasts,
        Admission admission,
        Planner planner,
        JobQueue queue,
        Database database) {
    /** The placement is given. The search serves only the bound and the shares. */
    private static final Options BRIEF = new Options(0, 1000L, 1, null, Method.AUTO, null, false, null);

    Plan rollBack(
            Caller caller,
            Snapshot network,
            Consumer<NetworkRow> precondition,
            ChangeLog.Change target,
            @Nullable String reason) {
        NetworkRow row = network.row();
        precondition.accept(row);
        PlanRequest current = network.current();
        ChangeLog.Content content = log.content(target);
        Map<String, List<String>> sets = setsNow(current.scenario(), content.applyTo(log.placementBefore(target)));
        checkFit(current.scenario(), sets, target);

        Forecasting.Expected expected = forecasts.next(row, current.scenario(), 1, List.of());
        // Going back rolls out no new version.
        Scenario first = expected.withHeadroom();
        Scenario priced = first.withBaseStations(first.baseStations().stream()
                .map(station -> station.withOutdated(null))
                .toList());
        var request = new PlanRequest(priced, current.strategy(), BRIEF, current.name(), null);
        HeapNeed heap = admission.admit(request, RequestHeap.reserved()).heap();
        RequestHeap.reserve(heap.solvingBytes());
        Result result = planner.settle(
                        request, new KeptPlan(sets, content.coalitions(), null, null), Supervision.unattended())
                .withWarnings(List.of());

        StoredJson stored = StoredJson.of(result);
        var job = new NewJob(
                caller,
                null,
                request.name(),
                request.strategy(),
                null,
                StoredJson.of(new PlanRequest(
                        request.scenario(), request.strategy(), current.options(), request.name(), null)),
                List.of(),
                heap,
                Lane.ORDINARY);
        var origin =
                new JobOrigin(JobKind.NETWORK_PLAN, row.periods(expected.period(), expected.period() + 1), null, false);
        return Plan.of(
                database.inTransaction(() -> changes.apply(
                        row, precondition, queue.addFinished(job, origin, stored), result, Cause.ROLLBACK, reason)),
                stored);
    }

    /** A station that is out, or that came later, keeps what it has. */
    private static Map<String, List<String>> setsNow(Scenario scenario, CachedSets then) {
        Set<String> offered = scenario.services().stream()
                .filter(service -> !service.retired())
                .map(Service::id)
                .collect(Collectors.toSet());
        Map<String, List<String>> sets = new HashMap<>();
        for (BaseStation station : scenario.baseStations()) {
            if (station.availableOrTrue()) {
                sets.put(
                        station.id(),
                        then.cached().getOrDefault(station.id(), station.cachedOrEmpty()).stream()
                                .filter(offered::contains)
                                .toList());
            }
        }
        return sets;
    }

    /** Limits on how fast to change, and on the number of copies, do not stand in the way of going back. */
    private static void checkFit(Scenario scenario, Map<String, List<String>> sets, ChangeLog.Change target) {
        Scenario stations = scenario.withUsers(List.of()).withFleetRules(null, null);
        List<Fault> faults =
                Billing.evaluate(new EvaluationRequest(stations, sets, null, Strategy.COOPERATIVE))
                        .violations()
                        .stream()
                        .filter(violation -> !violation.rule().equals("maxAdds"))
                        .limit(100)
                        .map(violation -> new Fault(
                                "/revision",
                                "Revision " + target.revision() + " no longer fits. " + violation.message()))
                        .toList();
        if (!faults.isEmpty()) {
            throw new RefusalException(HttpStatus.CONFLICT, faults, null);
        }
    }
}
