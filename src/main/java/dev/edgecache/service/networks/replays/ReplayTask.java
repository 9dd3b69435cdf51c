package dev.edgecache.service.networks.replays;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Series;
import dev.edgecache.forecast.replay.Replay;
import dev.edgecache.forecast.replay.ReplayResult;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Supervision;
import dev.edgecache.planning.ahead.LookAhead;
import dev.edgecache.planning.whatif.Case;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.jobs.AdmittedJob;
import dev.edgecache.service.jobs.store.HeapNeed;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Task;
import dev.edgecache.service.networks.demand.HistoryLoader;
import dev.edgecache.service.networks.demand.PeriodRange;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Admits a replay, and later runs it. Both read the history, which the job does not copy. */
@Component
final class ReplayTask implements Task {
    private final NetworkStore networks;
    private final HistoryStore store;
    private final HistoryLoader histories;
    private final RequestReader reader;
    private final Admission admission;
    private final HeapBudget budget;
    private final Planner planner;

    /** What its worker needs beyond the request. */
    record Terms(
            long periodSeconds,
            @Nullable String timeZone,
            @Nullable Case change) {}

    ReplayTask(
            NetworkStore networks,
            HistoryStore store,
            HistoryLoader histories,
            RequestReader reader,
            Admission admission,
            HeapBudget budget,
            Planner planner) {
        this.networks = networks;
        this.store = store;
        this.histories = histories;
        this.reader = reader;
        this.admission = admission;
        this.budget = budget;
        this.planner = planner;
    }

    /** The policies start from the placement from before the history, since any later one was made from its demand. */
    AdmittedJob admit(Snapshot snapshot, PeriodRange range, ReplayController.ReplayRequest body) {
        NetworkRow network = snapshot.row();
        List<HistoryStore.Recorded> periods = store.recorded(network.id(), range.from(), range.to()).stream()
                .filter(period -> !period.unfinished())
                .toList();
        if (periods.isEmpty()) {
            throw new InvalidRequestException(List.of(new Fault(
                    "",
                    "The network has no recorded period that has ended "
                            + (network.history() == null
                                    ? "yet. Record its demand first."
                                    : "in that time. Its history runs from "
                                            + network.startOf(network.history().first()) + " to "
                                            + network.startOf(network.history().last() + 1) + "."))));
        }
        long from = periods.get(0).period();
        long to = periods.get(periods.size() - 1).period() + 1;
        PlanRequest stored = networks.atStart(snapshot);
        Case change = body.change();
        var faults = new Faults();
        if (change != null) {
            change.check(stored.scenario(), "/case", faults);
        }
        faults.throwIfAny();
        var request = new PlanRequest(
                change == null ? stored.scenario() : change.applyTo(stored.scenario()),
                stored.strategy(),
                requireNonNullElse(body.options(), stored.options()),
                stored.name(),
                null);
        reader.check(request, new Faults());
        var terms = new Terms(network.periodSeconds(), network.timeZone().getId(), change);
        History history = history(network.id(), terms, request.scenario(), from, to);
        long inputBytes = RequestHeap.reserved();
        RequestHeap.reserve(Series.HEAP_BYTES * history.series().size());
        var plan = admission.admit(
                PlanRequest.of(busiest(request.scenario(), history), request.strategy(), request.options()), 0);
        var need = new HeapNeed(inputBytes, plan.heap().solvingBytes() + Replay.heapBytes(history, periods.size()));
        budget.checkFits(need.totalBytes());
        return new AdmittedJob(
                new Admission.Admitted(request, plan.summary(), LookAhead.stillTrue(plan.warnings()), need),
                new JobOrigin(JobKind.REPLAY, network.periods(from, to), null, false),
                warnings(stored.scenario()),
                StoredJson.of(terms));
    }

    private static List<Warning> warnings(Scenario scenario) {
        Warnings warnings = new Warnings();
        scenario.baseStations().stream()
                .filter(station -> !station.availableOrTrue())
                .forEach(station -> warnings.add(
                        "STATION_NOT_AVAILABLE",
                        "",
                        () -> "Station " + quote(station.id())
                                + " is not available now, so it runs nothing in any period of the replay."));
        return warnings.list();
    }

    /** With all demand that the scenario or any period has, so that no plan of the replay is larger. */
    private static Scenario busiest(Scenario scenario, History history) {
        Map<String, Map<String, Double>> demand = new HashMap<>();
        scenario.users().forEach(user -> demand.put(user.id(), new HashMap<>(user.demand())));
        history.series()
                .forEach(series -> requireNonNull(demand.get(series.user())).put(series.service(), 1.0));
        return scenario.withUsers(scenario.users().stream()
                .map(user -> user.withDemand(requireNonNull(demand.get(user.id()))))
                .toList());
    }

    @Override
    public JobKind kind() {
        return JobKind.REPLAY;
    }

    @Override
    public Function<Supervision, ReplayResult> prepare(
            JobRow attempt, PlanRequest request, @Nullable StoredJson terms) {
        JobOrigin.NetworkPeriods network = requireNonNull(attempt.origin().network());
        Terms read = requireNonNull(terms).parse(Terms.class);
        long from = network.start().getEpochSecond() / read.periodSeconds();
        long to = network.end().getEpochSecond() / read.periodSeconds();
        History history = history(network.id(), read, request.scenario(), from, to);
        return supervision ->
                Replay.run(request, history, from, to, planner, supervision).under(read.change());
    }

    /** With the past that the first forecast reads. */
    private History history(String networkId, Terms terms, Scenario scenario, long from, long to) {
        ZoneId zone = ZoneId.of(requireNonNullElse(terms.timeZone(), "UTC"));
        History history = histories.forReplay(networkId, terms.periodSeconds(), zone, scenario, from, to);
        Case change = terms.change();
        if (change != null) {
            // In place, since a second history might not fit.
            history.periods().replaceAll(period -> period.times(change.factor()));
        }
        return history;
    }
}
