package dev.edgecache.planning.ahead;

import dev.edgecache.model.IdIndex;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.StationPlan;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Warning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans ever shorter windows of an {@link Outlook}, each from today's placement, and last the period itself. What a longer
 * window caches will be fetched anyway, so a shorter one gets it for little. Any other copy is a detour, which must pay
 * for itself within the shorter window. So dear services follow the day and cheap ones the hour, with no horizon to tune.
 */
public final class LookAhead {
    /** Tomorrow is much like today, so a copy that suits the whole day is expected to stay for so many days. */
    private static final double STAY_DAYS = 2;

    /** Of a time limit, for all windows together. */
    private static final double WINDOWS_SHARE = 0.5;

    /** A window starts from today's placement, which the last period's windows shaped, so it needs few. */
    private static final int WINDOW_SWEEPS = 100;

    private final Planner planner;
    private final PlanRequest request;
    private final Supervision supervision;
    private final double stayPeriods;
    private final IdIndex services;

    /** By station, what the windows so far cache. */
    private final List<BitSet> wanted = new ArrayList<>();

    private List<BaseStation> stations;

    private LookAhead(Planner planner, PlanRequest request, Outlook outlook, Supervision supervision) {
        this.planner = planner;
        this.request = request;
        this.supervision = supervision;
        stayPeriods = outlook.windows().isEmpty()
                ? request.scenario().horizonOrOne()
                : STAY_DAYS * outlook.windows().get(0).periods();
        services = new IdIndex(request.scenario().services().stream().map(Service::id));
        stations = request.scenario().baseStations();
    }

    /** The totals, routes and payments are those of the request's own period. The bound and the gap are of the last search. */
    public static Result plan(Planner planner, PlanRequest request, Outlook outlook, Supervision supervision) {
        Result result = new LookAhead(planner, request, outlook, supervision).run(outlook.windows());
        return result.withWarnings(stillTrue(result.warnings()));
    }

    /** Of a request's warnings, those that hold although change has a price. */
    public static List<Warning> stillTrue(List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> !warning.code().equals("NO_FETCH_COSTS"))
                .toList();
    }

    private Result run(List<Outlook.Window> all) {
        // Forming coalitions takes too long to be done three times.
        List<Outlook.Window> windows =
                request.strategy().formsCoalitions() ? all.stream().limit(1).toList() : all;
        double done = 0;
        for (Outlook.Window window : windows) {
            double until = done + WINDOWS_SHARE / windows.size();
            Scenario scenario = window.applyTo(request.scenario().withBaseStations(stations));
            remember(solve(scenario, window.periods(), windowOptions(windows.size()), during(done, until)));
            done = until;
        }
        return solve(request.scenario().withBaseStations(stations), 1, request.options(), during(done, 1));
    }

    private Result solve(Scenario scenario, int periods, Options options, Supervision part) {
        return planner.plan(
                PlanRequest.of(scenario, request.strategy(), options),
                network -> network.steered(stayPeriods, new ChangePrices(network, periods, stayPeriods, wanted)),
                part);
    }

    private void remember(Result window) {
        for (int n = 0; n < stations.size(); n++) {
            if (n == wanted.size()) {
                wanted.add(new BitSet());
            }
            IntStream.of(services.indicesOf(window.baseStations().get(n).cached()))
                    .forEach(wanted.get(n)::set);
        }
        stations = IntStream.range(0, stations.size())
                .mapToObj(
                        n -> keepUpdated(stations.get(n), window.baseStations().get(n)))
                .toList();
    }

    /** An update that pays over the day is made now, even if this period is too quiet to pay for it. */
    private static BaseStation keepUpdated(BaseStation station, StationPlan plan) {
        List<String> updated = plan.update();
        return updated == null || updated.isEmpty()
                ? station
                : station.withPinned(Stream.concat(station.pinned().stream(), updated.stream())
                        .distinct()
                        .toList());
    }

    private Options windowOptions(int windows) {
        Options given = request.options();
        Integer sweeps = given.sweeps();
        if (sweeps != null) {
            sweeps = Math.max(1, sweeps / windows);
        } else if (given.timeLimitMs() == null && !request.strategy().formsCoalitions()) {
            sweeps = WINDOW_SWEEPS;
        }
        return new Options(
                given.seed(), given.timeLimitMs(), sweeps, given.targetGap(), Method.AUTO, null, false, null);
    }

    /** For the part of the work between two shares of it. */
    private Supervision during(double from, double until) {
        Long limitMs = request.options().timeLimitMs();
        long allowedNanos =
                Math.min(supervision.ceiling().toNanos(), limitMs == null ? Long.MAX_VALUE : 1_000_000 * limitMs);
        return new Supervision(
                supervision.startedNanos(),
                Duration.ofNanos((long) (until * allowedNanos)),
                supervision.stopRequested(),
                step -> supervision
                        .progress()
                        .accept(new Progress(
                                until < 1 ? "LOOK_AHEAD" : step.phase(),
                                limitMs == null
                                        ? from + (until - from) * step.fraction()
                                        : Math.max(from, Math.min(until, step.fraction())),
                                until < 1 ? null : step.bestCost())),
                supervision.clock());
    }
}
