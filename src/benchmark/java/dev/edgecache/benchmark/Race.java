package dev.edgecache.benchmark;

import dev.edgecache.benchmark.peers.Allowance;
import dev.edgecache.benchmark.peers.Formulations;
import dev.edgecache.benchmark.peers.Peer;
import dev.edgecache.benchmark.report.Chart;
import dev.edgecache.benchmark.report.Lines;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.benchmark.trial.Referee;
import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Planner;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The peers and the planner on one network, one after the other. Every figure is the median of its seeds. A saving is
 * NaN if some seed found no plan.
 */
final class Race {
    private static final int WARM_UP_MS = 500;
    /** The time limits that are tried, in each power of ten. */
    private static final int[] STEPS_MS = {10, 15, 20, 25, 30, 40, 50, 60, 80};

    /** @param seconds its limit, or 0 for a peer that has none */
    record PeerEntry(String peer, int seconds, double millis, double saving, double gap) {}

    record PlannerEntry(long limitMs, double millis, double saving, double gap) {}

    private final Instance instance;
    private final Planner planner;
    private final int seeds;
    private final Formulations problem;
    private final List<PeerEntry> peerEntries = new ArrayList<>();
    private final Map<Long, PlannerEntry> plannerEntries = new TreeMap<>();
    private final List<Totals> peerPlans = new ArrayList<>();

    Race(Instance instance, Planner planner, int seeds) {
        this.instance = instance;
        this.planner = planner;
        this.seeds = seeds;
        problem = new Formulations(instance.scenario());
    }

    /** Annealing cools over its whole limit, so each limit gets a run of its own. */
    void runPeer(Peer peer, List<Integer> limits, int peerSeeds, int threads, @Nullable Double temperature) {
        if (!peer.canPlan(problem)) {
            System.out.println(instance.label() + ": " + peer + " has no model of this network, and is left out");
            return;
        }
        String label = peer.label(problem);
        System.out.println(instance.label() + ": " + label);
        peer.warmUp(problem, threads);
        for (int seconds : peer.limits(limits)) {
            List<Peer.Run> runs = IntStream.rangeClosed(1, peer == Peer.GREEDY ? seeds : peerSeeds)
                    .mapToObj(seed -> peer.run(problem, new Allowance(seconds, threads, seed, temperature)))
                    .toList();
            List<Totals> plans =
                    runs.stream().map(Peer.Run::totals).filter(Objects::nonNull).toList();
            peerPlans.addAll(plans);
            peerEntries.add(new PeerEntry(
                    label,
                    seconds,
                    Spread.of(runs, Peer.Run::millis).median(),
                    plans.size() < runs.size()
                            ? Double.NaN
                            : Spread.of(plans, Totals::saving).median(),
                    Spread.of(runs, Peer.Run::gap).median()));
        }
    }

    void warmPlanner() {
        Trial.warmUp(planner, List.of(request(0, WARM_UP_MS)));
    }

    PlannerEntry runPlanner(long limitMs) {
        return plannerEntries.computeIfAbsent(limitMs, this::measure);
    }

    private PlannerEntry measure(long limitMs) {
        try {
            return entry(
                    limitMs,
                    IntStream.rangeClosed(1, seeds)
                            .mapToObj(seed -> Trial.run(planner, request(seed, limitMs)))
                            .toList());
        } catch (InvalidRequestException fleetRulesNotMet) {
            return new PlannerEntry(limitMs, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    private PlannerEntry entry(long limitMs, List<Trial> trials) {
        trials.forEach(trial -> peerPlans.forEach(totals ->
                Referee.checkBound("A peer's plan", totals, trial.result().quality())));
        return new PlannerEntry(
                limitMs,
                Spread.of(trials, Trial::millis).median(),
                Spread.of(trials, Trial::saving).median(),
                Spread.of(trials, Trial::gap).median());
    }

    private PlanRequest request(long seed, long limitMs) {
        return instance.request(
                Strategy.COOPERATIVE, new Options(seed, limitMs, null, null, Method.AUTO, null, false, null));
    }

    /** The highest saving of a peer's run. NaN if none found a plan that saves anything. */
    double bestPeerSaving() {
        return peersWithPlans()
                .mapToDouble(PeerEntry::saving)
                .filter(saving -> saving > 0)
                .max()
                .orElse(Double.NaN);
    }

    private Stream<PeerEntry> peersWithPlans() {
        return peerEntries.stream().filter(entry -> !Double.isNaN(entry.saving()));
    }

    /** The first of the rising time limits under which the planner gets that far. */
    Optional<PlannerEntry> catchUp(Predicate<PlannerEntry> farEnough, long mostMs) {
        for (long decade = 1; ; decade *= 10) {
            for (int step : STEPS_MS) {
                if (decade * step > mostMs) {
                    return Optional.empty();
                }
                PlannerEntry entry = runPlanner(decade * step);
                if (farEnough.test(entry)) {
                    return Optional.of(entry);
                }
            }
        }
    }

    static boolean reaches(double saving, double target) {
        return saving >= target - 1e-12 * Math.abs(target);
    }

    List<PeerEntry> peerEntries() {
        return peerEntries;
    }

    Chart chart() {
        Lines lines = Lines.overLogarithm("Time taken (ms, logarithmic)", "Saving (cost units)");
        plannerEntries.values().stream()
                .filter(entry -> !Double.isNaN(entry.saving()))
                .forEach(entry -> lines.add("Edge Cache Planner", entry.millis(), entry.saving()));
        peersWithPlans().forEach(entry -> lines.add(entry.peer(), entry.millis(), entry.saving()));
        double best = bestPeerSaving();
        if (best > 0) {
            lines.level("best peer", best);
            lines.showFrom(0.9 * best);
        }
        return lines.chart("Saving against time: " + instance.label());
    }
}
