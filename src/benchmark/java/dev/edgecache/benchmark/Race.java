package dev.edgecache.benchmark;

import dev.edgecache.benchmark.peers.Allowance;
import dev.edgecache.benchmark.peers.Model;
import dev.edgecache.benchmark.peers.Peer;
import dev.edgecache.benchmark.report.Chart;
import dev.edgecache.benchmark.report.Lines;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.benchmark.trial.Referee;
import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.planning.Planner;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The peers and the planner on one network, one after the other. Every figure is the median of its seeds. */
final class Race {
    private static final int WARM_UP_MS = 500;
    /** The time limits that are tried, in each power of ten. */
    private static final int[] STEPS_MS = {10, 15, 20, 30, 40, 50, 60, 80};

    /** @param seconds its limit, or 0 for a peer that has none */
    record PeerEntry(Peer peer, int seconds, double millis, double saving) {}

    record PlannerEntry(long limitMs, double millis, double saving, double gap) {}

    private final Instance instance;
    private final Planner planner;
    private final int seeds;
    private final Model model;
    private final List<PeerEntry> peerEntries = new ArrayList<>();
    private final Map<Long, PlannerEntry> plannerEntries = new TreeMap<>();
    private final List<Peer.Run> peerRuns = new ArrayList<>();

    Race(Instance instance, Planner planner, int seeds) {
        this.instance = instance;
        this.planner = planner;
        this.seeds = seeds;
        model = new Model(instance.scenario());
    }

    /** Annealing cools over its whole limit, so each limit gets a run of its own. */
    void runPeer(Peer peer, List<Integer> limits, int peerSeeds, int threads, @Nullable Double temperature) {
        peer.run(model, new Allowance(1, threads, 0, temperature));
        for (int seconds : peer == Peer.GREEDY ? List.of(0) : limits) {
            List<Peer.Run> runs = IntStream.rangeClosed(1, peer == Peer.GREEDY ? seeds : peerSeeds)
                    .mapToObj(seed -> peer.run(model, new Allowance(seconds, threads, seed, temperature)))
                    .toList();
            peerRuns.addAll(runs);
            peerEntries.add(new PeerEntry(
                    peer,
                    seconds,
                    Spread.of(runs, Peer.Run::millis).median(),
                    Spread.of(runs, run -> run.totals().saving()).median()));
        }
    }

    void warmPlanner() {
        Trial.warmUp(planner, List.of(request(0, WARM_UP_MS)));
    }

    PlannerEntry runPlanner(long limitMs) {
        return plannerEntries.computeIfAbsent(limitMs, this::measure);
    }

    private PlannerEntry measure(long limitMs) {
        List<Trial> trials = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Trial.run(planner, request(seed, limitMs)))
                .toList();
        trials.forEach(trial -> peerRuns.forEach(run ->
                Referee.checkBound("A peer's plan", run.totals(), trial.result().quality())));
        return new PlannerEntry(
                limitMs,
                Spread.of(trials, Trial::millis).median(),
                Spread.of(trials, Trial::saving).median(),
                Spread.of(trials, Trial::gap).median());
    }

    private PlanRequest request(long seed, long limitMs) {
        return instance.request(Strategy.COOPERATIVE, new Options(seed, limitMs, null, null, Method.AUTO, null, false));
    }

    /** The run with the highest saving; of equal ones, the quickest. */
    PeerEntry bestPeer() {
        double most = peerEntries.stream().mapToDouble(PeerEntry::saving).max().orElseThrow();
        return peerEntries.stream()
                .filter(entry -> reaches(entry.saving(), most))
                .min(Comparator.comparingDouble(PeerEntry::millis))
                .orElseThrow();
    }

    /** The first of the rising time limits under which the planner saves as much as the best peer. */
    Optional<PlannerEntry> catchUp(long mostMs) {
        double target = bestPeer().saving();
        for (long decade = 1; ; decade *= 10) {
            for (int step : STEPS_MS) {
                if (decade * step > mostMs) {
                    return Optional.empty();
                }
                PlannerEntry entry = runPlanner(decade * step);
                if (reaches(entry.saving(), target)) {
                    return Optional.of(entry);
                }
            }
        }
    }

    private static boolean reaches(double saving, double target) {
        return saving >= target - 1e-12 * Math.abs(target);
    }

    List<PeerEntry> peerEntries() {
        return peerEntries;
    }

    Chart chart() {
        Lines lines = Lines.overLogarithm("Time taken (ms, logarithmic)", "Saving (cost units)");
        plannerEntries.values().forEach(entry -> lines.add("Edge Cache Planner", entry.millis(), entry.saving()));
        peerEntries.forEach(entry -> lines.add(entry.peer().label(), entry.millis(), entry.saving()));
        lines.level("best peer", bestPeer().saving());
        double weakest = Spread.of(peerEntries, PeerEntry::saving).min();
        lines.showFrom(weakest - 0.01 * Math.abs(weakest));
        return lines.chart("Saving against time: " + instance.label());
    }
}
