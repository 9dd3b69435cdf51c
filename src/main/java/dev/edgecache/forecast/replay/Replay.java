package dev.edgecache.forecast.replay;

import dev.edgecache.forecast.Forecast;
import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.Headroom;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.Series;
import dev.edgecache.forecast.replay.ReplayResult.PeriodResult;
import dev.edgecache.forecast.replay.ReplayResult.PolicyResult;
import dev.edgecache.model.Network;
import dev.edgecache.model.StationRules;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Supervision;
import dev.edgecache.planning.ahead.LookAhead;
import dev.edgecache.planning.ahead.Outlook;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Parallel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps all policies through the recorded periods together. Each starts from the scenario's {@code cached}. */
public final class Replay {
    /** Each plan starts from the last, so it needs far fewer than a plan from nothing. */
    private static final int DEFAULT_SWEEPS = 60;

    /** One policy's stations as they now stand, and its periods so far. */
    private static final class Track {
        final Policy policy;
        final List<PeriodResult> periods = new ArrayList<>();
        Map<String, List<String>> placement;

        Track(Policy policy, List<BaseStation> stations) {
            this.policy = policy;
            placement = stations.stream().collect(Collectors.toMap(BaseStation::id, BaseStation::cachedOrEmpty));
        }

        Scenario in(Scenario scenario) {
            return scenario.withBaseStations(scenario.baseStations().stream()
                    .map(station -> station.withCached(placement.getOrDefault(station.id(), List.of())))
                    .toList());
        }
    }

    private final PlanRequest request;
    private final History history;
    private final Map<Long, Period> recorded;
    private final Planner planner;
    private final Supervision supervision;
    private final Forecaster forecaster;
    private final Popularity popularity;
    private final int periodsAhead;

    private Replay(PlanRequest request, History history, Planner planner, Supervision supervision) {
        this.request = request;
        this.history = history;
        this.planner = planner;
        this.supervision = supervision;
        recorded = history.periods().stream().collect(Collectors.toMap(Period::index, period -> period));
        forecaster = new Forecaster(history);
        popularity = new Popularity(new Network(request.scenario(), Parallel.callerOnly()), history);
        periodsAhead = Outlook.periodsFor(request.scenario(), history.periodSeconds());
    }

    /**
     * If it is stopped or meets the ceiling, the result has the periods that all policies have finished.
     *
     * @param network valid; its options apply to each period's plan
     * @param history of users and services that the scenario has; its periods before {@code from} are the policies' past
     */
    public static ReplayResult run(
            PlanRequest network,
            History history,
            long from,
            long toExclusive,
            Planner planner,
            Supervision supervision) {
        return new Replay(network, history, planner, supervision).run(from, toExclusive);
    }

    /** An upper estimate of the heap beyond the history and one plan of it. */
    public static long heapBytes(History history, int periods) {
        // The demand that was expected and that came, and the windows of one outlook.
        return Forecaster.heapBytes(history)
                + 5 * Series.HEAP_BYTES * history.series().size()
                + 300L * Policy.values().length * periods;
    }

    private ReplayResult run(long from, long toExclusive) {
        List<Track> tracks = Stream.of(Policy.values())
                .map(policy -> new Track(policy, request.scenario().baseStations()))
                .toList();
        long count = recorded.keySet().stream()
                .filter(period -> period >= from && period < toExclusive)
                .count();
        int done = 0;
        for (Period period : history.periods()) {
            if (done == count) {
                break;
            }
            if (period.index() >= from) {
                supervision.progress().accept(new Progress("REPLAY", (double) done / count, null));
                if (!step(tracks, period)) {
                    break;
                }
                done++;
            }
            popularity.record(period);
        }
        int finished = done;
        return new ReplayResult(
                tracks.stream()
                        .map(track -> PolicyResult.of(track.policy, track.periods.subList(0, finished)))
                        .toList(),
                done == count,
                null);
    }

    /** False if it had to end, which may have cut a plan short. */
    private boolean step(List<Track> tracks, Period period) {
        Forecast forecast = forecaster.from(period.index(), periodsAhead);
        // The scenario is today's, and may announce a launch that nobody then knew of.
        Scenario known = period.index() == history.periods().get(0).index()
                ? request.scenario()
                : forecast.withoutNewcomers(request.scenario());
        Scenario expected = Headroom.keep(forecast.applyTo(known, 0), forecast);
        Scenario actual = history.actual(request.scenario(), period);
        for (Track track : tracks) {
            if (mustEnd()) {
                return false;
            }
            Scenario believed = track.in(track.policy == Policy.CLAIRVOYANT ? actual : expected);
            KeptPlan choice = switch (track.policy) {
                case PLANNER -> plan(track, believed, ahead -> forecast.applyTo(known, ahead));
                case CLAIRVOYANT -> plan(track, believed, ahead -> foreseen(forecast, known, ahead));
                case MOST_POPULAR, LFU, LRU -> fill(track.policy, believed);
            };
            track.periods.add(PeriodPricing.price(
                    choice, request.strategy(), believed, track.in(actual), history.startOf(period.index())));
            track.placement = choice.placement();
        }
        return !mustEnd();
    }

    private Scenario foreseen(Forecast forecast, Scenario known, int ahead) {
        Period period = recorded.get(forecast.period() + ahead);
        return period == null ? forecast.applyTo(known, ahead) : history.actual(request.scenario(), period);
    }

    private KeptPlan plan(Track track, Scenario first, IntFunction<Scenario> coming) {
        Options given = request.options();
        Options options =
                given.sweeps() == null && given.timeLimitMs() == null ? given.withSweeps(DEFAULT_SWEEPS) : given;
        try {
            return KeptPlan.of(LookAhead.plan(
                    planner,
                    PlanRequest.of(first, request.strategy(), options),
                    Outlook.of(periodsAhead, coming),
                    new Supervision(System.nanoTime(), timeLeft(), supervision.stopRequested(), progress -> {})));
        } catch (InvalidRequestException fleetRulesNotMet) {
            // As in the hourly loop, a plan that fails leaves the stations as they are.
            return new KeptPlan(track.placement, null, null, null);
        }
    }

    private KeptPlan fill(Policy policy, Scenario scenario) {
        var stationsOnly = new Network(scenario.withUsers(List.of()), Parallel.callerOnly());
        Map<String, List<String>> placement = new HashMap<>();
        for (int n = 0; n < stationsOnly.stations().count(); n++) {
            StationRules rules = stationsOnly.rules(n);
            int[] set = GreedyFill.of(rules, popularity.ranking(policy, n, rules::cachesToday));
            placement.put(stationsOnly.stations().id(n), stationsOnly.services().ids(set));
        }
        return new KeptPlan(placement, null, null, null);
    }

    private boolean mustEnd() {
        return supervision.stopRequested().getAsBoolean() || timeLeft().isNegative();
    }

    private Duration timeLeft() {
        return supervision.ceiling().minusNanos(System.nanoTime() - supervision.startedNanos());
    }
}
