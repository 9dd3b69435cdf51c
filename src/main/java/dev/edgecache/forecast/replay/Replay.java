package dev.edgecache.forecast.replay;

import static java.util.Objects.requireNonNull;

import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.replay.ReplayResult.PeriodResult;
import dev.edgecache.forecast.replay.ReplayResult.PolicyResult;
import dev.edgecache.model.Network;
import dev.edgecache.model.StationRules;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.Coalition;
import dev.edgecache.planning.Evaluation;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.StationPlan;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.EvaluationRequest;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps all policies through the recorded periods together. Each starts from the scenario's {@code cached}. */
public final class Replay {
    /** Each plan starts from the last, so it needs far fewer than a plan from nothing. */
    private static final int DEFAULT_SWEEPS = 100;

    private record Choice(
            Map<String, List<String>> placement, @Nullable List<List<String>> coalitions) {}

    /** One policy's stations as they now stand, and its periods so far. */
    private static final class Track {
        final Policy policy;
        final List<PeriodResult> periods = new ArrayList<>();
        List<BaseStation> stations;

        Track(Policy policy, List<BaseStation> stations) {
            this.policy = policy;
            this.stations = stations;
        }
    }

    private final PlanRequest request;
    private final History history;
    private final Planner planner;
    private final Supervision supervision;
    private final Forecaster forecaster;
    private final Popularity popularity;

    private Replay(PlanRequest request, History history, Planner planner, Supervision supervision) {
        this.request = request;
        this.history = history;
        this.planner = planner;
        this.supervision = supervision;
        forecaster = new Forecaster(history);
        popularity = new Popularity(new Network(request.scenario(), Parallel.callerOnly()), history);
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

    /** An upper estimate of the heap beyond the history, given what one plan takes with demand in every series. */
    public static long heapBytes(long planHeapBytes, int series, int periods) {
        return planHeapBytes + 2 * Forecaster.heapBytes(series) + 300L * Policy.values().length * periods;
    }

    private ReplayResult run(long from, long toExclusive) {
        List<Track> tracks = Stream.of(Policy.values())
                .map(policy -> new Track(policy, request.scenario().baseStations()))
                .toList();
        long count = history.periods().stream()
                .filter(period -> period.index() >= from && period.index() < toExclusive)
                .count();
        int done = 0;
        Period previous = null;
        for (Period period : history.periods()) {
            if (done == count) {
                break;
            }
            if (period.index() >= from) {
                supervision.progress().accept(new Progress("REPLAY", (double) done / count, null));
                if (!step(tracks, previous, period)) {
                    break;
                }
                done++;
            }
            popularity.record(period);
            previous = period;
        }
        int finished = done;
        return new ReplayResult(
                tracks.stream()
                        .map(track -> PolicyResult.of(track.policy, track.periods.subList(0, finished)))
                        .toList(),
                done == count);
    }

    /** False if it had to end, which may have cut a plan short. */
    private boolean step(List<Track> tracks, @Nullable Period previous, Period period) {
        Scenario expected = previous == null
                ? request.scenario()
                : forecaster.after(previous.index()).applyTo(request.scenario());
        Scenario actual = history.actual(request.scenario(), period);
        for (Track track : tracks) {
            if (mustEnd()) {
                return false;
            }
            Choice choice = switch (track.policy) {
                case PLANNER -> plan(expected.withBaseStations(track.stations));
                case CLAIRVOYANT -> plan(actual.withBaseStations(track.stations));
                case MOST_POPULAR, LFU, LRU -> fill(track);
            };
            track.periods.add(price(actual.withBaseStations(track.stations), choice, period));
            track.stations = track.stations.stream()
                    .map(station -> station.withCached(choice.placement.getOrDefault(station.id(), List.of())))
                    .toList();
        }
        return !mustEnd();
    }

    private Choice plan(Scenario scenario) {
        Result result;
        try {
            result = planner.plan(
                    PlanRequest.of(scenario, request.strategy(), options()),
                    new Supervision(System.nanoTime(), timeLeft(), supervision.stopRequested(), progress -> {}));
        } catch (InvalidRequestException fleetRulesNotMet) {
            // As in the hourly loop, a plan that fails leaves the stations as they are.
            return new Choice(
                    scenario.baseStations().stream()
                            .collect(Collectors.toMap(BaseStation::id, BaseStation::cachedOrEmpty)),
                    null);
        }
        List<Coalition> coalitions = result.coalitions();
        return new Choice(
                result.baseStations().stream().collect(Collectors.toMap(StationPlan::id, StationPlan::cached)),
                coalitions == null
                        ? null
                        : coalitions.stream().map(Coalition::members).toList());
    }

    private Choice fill(Track track) {
        var stationsOnly = new Network(
                request.scenario().withBaseStations(track.stations).withUsers(List.of()), Parallel.callerOnly());
        Map<String, List<String>> placement = new HashMap<>();
        for (int n = 0; n < track.stations.size(); n++) {
            StationRules rules = stationsOnly.rules(n);
            int[] set = GreedyFill.of(rules, popularity.ranking(track.policy, n, rules::cachesToday));
            placement.put(track.stations.get(n).id(), stationsOnly.services().ids(set));
        }
        return new Choice(placement, null);
    }

    private PeriodResult price(Scenario actual, Choice choice, Period period) {
        Evaluation priced = Billing.evaluate(
                new EvaluationRequest(actual, choice.placement, choice.coalitions, request.strategy()));
        Totals totals = priced.totals();
        return new PeriodResult(
                history.startOf(period.index()),
                totals.cost() - totals.fetchCost() + totals.fetchOutlay(),
                totals.fetchOutlay(),
                priced.baseStations().stream()
                        .mapToLong(station -> station.add().size())
                        .sum(),
                totals.edgeWorkload(),
                totals.cloudWorkload(),
                requireNonNull(totals.lateTasks()),
                priced.violations().size());
    }

    private Options options() {
        Options given = request.options();
        return given.sweeps() == null && given.timeLimitMs() == null ? given.withSweeps(DEFAULT_SWEEPS) : given;
    }

    private boolean mustEnd() {
        return supervision.stopRequested().getAsBoolean() || timeLeft().isNegative();
    }

    private Duration timeLeft() {
        return supervision.ceiling().minusNanos(System.nanoTime() - supervision.startedNanos());
    }
}
