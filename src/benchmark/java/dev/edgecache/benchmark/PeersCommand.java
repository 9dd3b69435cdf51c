package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.NONE;
import static dev.edgecache.benchmark.report.Figures.finePercent;
import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.time;
import static dev.edgecache.benchmark.report.Figures.times;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.Race.PeerEntry;
import dev.edgecache.benchmark.Race.PlannerEntry;
import dev.edgecache.benchmark.peers.Peer;
import dev.edgecache.benchmark.report.Findings;
import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.report.Table;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.planning.Planner;
import dev.edgecache.scenario.Association;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "peers",
        description = "The planner against lazy greedy, CP-SAT, Timefold, LP rounding, HiGHS and SCIP.")
final class PeersCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NETWORK", description = Instance.SYNTAX)
    private List<String> networks = List.of("city:125");

    @Option(names = "--association", split = ",", description = "The rules under which samples run.")
    private List<Association> rules = List.of(Association.BEST_CHANNEL);

    @Option(names = "--peers", split = ",", description = "Which peers run.")
    private List<Peer> peers = List.of(Peer.values());

    @Option(names = "--seconds", split = ",", converter = Positive.class, description = "The peers' time limits.")
    private List<Integer> seconds = List.of(1, 5, 60);

    @Option(
            names = "--limits-ms",
            split = ",",
            converter = Positive.class,
            description = "The planner's time limits. It has until the longest to catch up.")
    private List<Integer> limitsMs = List.of(25, 100, 250, 1_000, 10_000);

    @Option(names = "--seeds", converter = Positive.class, description = "Runs of the planner at each limit.")
    private int seeds = 3;

    @Option(names = "--peer-seeds", converter = Positive.class, description = "Runs of a peer at each limit.")
    private int peerSeeds = 1;

    @Option(names = "--threads", converter = Positive.class, description = "For the planner, CP-SAT and HiGHS.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--temperature",
            description =
                    "Timefold's start, as a share of a cached service's mean gain. By default it follows from its time.")
    private @Nullable Double temperature;

    @Mixin
    private Output output = new Output();

    private final Table detail =
            new Table("Network", "Solver", "Limit", "Took", "Saving", "Of the best peer's", "Proven gap");
    private final Findings findings = new Findings();

    @Override
    public Integer call() throws IOException, InterruptedException {

        try (var planner = new Planner(threads)) {
            for (Instance instance : Instance.named(networks, rules)) {
                var race = new Race(instance, planner, seeds);
                peers.forEach(peer -> race.runPeer(peer, seconds, peerSeeds, threads, temperature));
                System.out.println(instance.label() + ": the planner");
                race.warmPlanner();
                list(instance.label(), race, race.bestPeerSaving());
                race.peerEntries().stream()
                        .filter(entry -> !Double.isNaN(entry.saving())
                                && (entry.seconds() == 0 || entry.seconds() == Collections.max(seconds)))
                        .forEach(entry -> summarise(instance.label(), race, entry));
                output.sketch("peers-" + instance.label(), race.chart());
            }
        }
        System.out.println("\n" + detail);
        output.publish(findings, "Seeds: " + seeds + " for the planner, " + peerSeeds + " for a peer.");
        return 0;
    }

    private void summarise(String network, Race race, PeerEntry peer) {
        String its = peer.peer() + ": " + time(peer.millis());
        findings.add(
                network,
                "Time to a saving of " + whole(peer.saving()),
                catchUp(race, peer, ours -> Race.reaches(ours.saving(), peer.saving())),
                its);
        if (!Double.isNaN(peer.gap())) {
            findings.add(
                    network,
                    "Time to a proven gap of " + percent(peer.gap()),
                    catchUp(race, peer, ours -> ours.gap() <= peer.gap() + 1e-6),
                    its);
        }
    }

    private String catchUp(Race race, PeerEntry peer, Predicate<PlannerEntry> farEnough) {
        int longest = Collections.max(limitsMs);
        return race.catchUp(farEnough, longest)
                .map(ours -> time(ours.millis()) + " (" + times(peer.millis() / ours.millis()) + " as fast)")
                .orElse("over " + time(longest));
    }

    private void list(String network, Race race, double best) {
        for (PeerEntry entry : race.peerEntries()) {
            detail.row(
                    network,
                    entry.peer(),
                    entry.seconds() == 0 ? NONE : entry.seconds() + " s",
                    time(entry.millis()),
                    saving(entry.saving()),
                    finePercent(entry.saving() / best),
                    finePercent(entry.gap()));
        }
        for (int limitMs : limitsMs) {
            PlannerEntry entry = race.runPlanner(limitMs);
            detail.row(
                    network,
                    "**Edge Cache Planner**",
                    time(limitMs),
                    Double.isNaN(entry.millis()) ? NONE : time(entry.millis()),
                    saving(entry.saving()),
                    finePercent(entry.saving() / best),
                    finePercent(entry.gap()));
        }
    }

    private static String saving(double saving) {
        return Double.isNaN(saving) ? "no plan" : whole(saving);
    }
}
