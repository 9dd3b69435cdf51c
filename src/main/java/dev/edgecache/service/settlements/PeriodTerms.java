package dev.edgecache.service.settlements;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.planning.Fetch;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.service.networks.state.CachedSets;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.store.BillStore;
import dev.edgecache.service.networks.store.ChangeLog;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Puts together what ran in a period of a stored network, and the demand that was recorded for it. It needs no plan. */
@Component
record PeriodTerms(ChangeLog log, HistoryStore history, BillStore bills) {
    private static final int BRIEF_SWEEPS = 10;

    /** A settlement's request, and what it keeps. */
    record Terms(PlanRequest request, KeptPlan kept) {}

    /** The network as the change left it, with every fetch that was made for the period. */
    Terms of(NetworkRow network, long period, ChangeLog.Change ran) {
        Map<String, Map<String, Double>> demand = recorded(network, period);
        List<ChangeLog.Change> plans = log.plansFor(network.id(), network.startOf(period));
        List<Fetch> fetches = plans.stream()
                .flatMap(plan -> RequestHeap.briefly(() -> fetches(plan)).stream())
                .toList();
        PlanRequest defined = log.definition(network.id(), ran.definition());
        Scenario scenario = withJoiners(defined.scenario(), demand, fetches, ran);

        ChangeLog.Content content = log.content(ran);
        CachedSets before = log.placementBefore(ran);
        CachedSets after = content.applyTo(before);
        // An owner alone starts from what it had before the period's fetches, as the plan did.
        var start = new CachedSets((plans.contains(ran) ? before : after).cached(), Map.of());
        Set<String> out = new HashSet<>(content.out());
        scenario.baseStations().stream()
                .map(BaseStation::id)
                .filter(id -> !after.cached().containsKey(id))
                .forEach(out::add);
        return new Terms(
                new PlanRequest(
                        withDemand(NetworkState.toPlan(scenario, start, out), demand),
                        defined.strategy(),
                        effort(defined),
                        defined.name(),
                        null),
                new KeptPlan(after.cached(), content.coalitions(), fetches, null));
    }

    /** Without coalitions no amount of the bill rests on the search, which serves only the bound. */
    private static Options effort(PlanRequest defined) {
        Options options = defined.options();
        return defined.strategy().formsCoalitions()
                ? options
                : options.withSweeps(Math.min(BRIEF_SWEEPS, requireNonNullElse(options.sweeps(), BRIEF_SWEEPS)));
    }

    /** For a plan that never became current, but which its caller ran all the same. */
    Terms of(NetworkRow network, long period, Terms planned, Scenario today) {
        Map<String, Map<String, Double>> demand = recorded(network, period);
        Joiners joiners = new Joiners(planned.request().scenario(), demand, List.of());
        joiners.takeFrom(today);
        return new Terms(Snapshot.with(planned.request(), withDemand(joiners.scenario(), demand)), planned.kept());
    }

    private List<Fetch> fetches(ChangeLog.Change plan) {
        Map<String, List<String>> fetched = new HashMap<>();
        log.content(plan)
                .stations()
                .forEach(station -> fetched.put(
                        station.id(),
                        Stream.concat(station.add().stream(), station.update().stream())
                                .toList()));
        return plan.adds() + plan.updates() == 0
                ? List.of()
                : Fetch.of(
                        log.placementBefore(plan)
                                .applyTo(log.definition(plan.networkId(), plan.definition())
                                        .scenario()),
                        fetched);
    }

    private Scenario withJoiners(
            Scenario then, Map<String, Map<String, Double>> demand, List<Fetch> fetches, ChangeLog.Change ran) {
        Joiners joiners = new Joiners(then, demand, fetches);
        Iterator<String> others = joiners.isComplete()
                ? Collections.emptyIterator()
                : log.definitionsAround(ran).iterator();
        while (!joiners.isComplete() && others.hasNext()) {
            joiners.takeFrom(RequestHeap.briefly(
                    () -> log.definition(ran.networkId(), others.next()).scenario()));
        }
        return joiners.scenario();
    }

    /**
     * Whether a planned period without demand is to be billed as it is, since the history has gone on. One from before the history
     * may have had its demand, and a bill that must be neither replaced nor made again.
     */
    boolean isPassedOver(NetworkRow network, long period, long plannedAt) {
        NetworkRow.Span span = network.history();
        return span != null
                && period < span.last()
                && (period > span.first() || bills.neverHad(network.id(), network.startOf(period), plannedAt));
    }

    /** Tasks by user and service. A period whose demand was lost has none, but its plan's fetches and copies were paid for. */
    private Map<String, Map<String, Double>> recorded(NetworkRow network, long period) {
        List<HistoryStore.Recorded> recorded = history.recorded(network.id(), period, period + 1);
        long start = network.startOf(period).toEpochMilli();
        if (recorded.isEmpty()
                && log.planned(network.id(), start, start + 1).stream()
                        .noneMatch(plan -> isPassedOver(network, period, plan.changedAt()))) {
            throw new RefusalException(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "/time",
                    "No demand is recorded for the period from " + network.startOf(period) + ". Record it first.");
        }
        RequestHeap.reserve(HistoryStore.readingBytes(recorded));
        return history.tasks(network.id(), period);
    }

    private static Scenario withDemand(Scenario scenario, Map<String, Map<String, Double>> demand) {
        Set<String> services = scenario.services().stream().map(Service::id).collect(Collectors.toSet());
        demand.values().forEach(tasks -> tasks.keySet().retainAll(services));
        return scenario.withUsers(scenario.users().stream()
                .map(user -> user.withDemand(demand.getOrDefault(user.id(), Map.of())))
                .toList());
    }
}
