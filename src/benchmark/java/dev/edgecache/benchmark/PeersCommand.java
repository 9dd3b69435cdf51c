package dev.edgecache.benchmark;

import static dev.edgecache.benchmark.report.Figures.NONE;
import static dev.edgecache.benchmark.report.Figures.finePercent;
import static dev.edgecache.benchmark.report.Figures.time;
import static dev.edgecache.benchmark.report.Figures.times;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.Race.PeerEntry;
import dev.edgecache.benchmark.Race.PlannerEntry;
import dev.edgecache.benchmark.peers.Peer;
import dev.edgecache.benchmark.report.Output;
import dev.edgecache.benchmark.report.Table;
import dev.edgecache.benchmark.trial.Instance;
import dev.edgecache.planning.Planner;
import dev.edgecache.scenario.Association;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "peers", description = "The planner against Timefold, CP-SAT and lazy greedy.")
final class PeersCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NETWORK", description = Instance.SYNTAX)
    private List<String> networks = List.of("city:125", "city");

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
    private List<Integer> limitsMs = List.of(1_000, 10_000);

    @Option(names = "--seeds", converter = Positive.class, description = "Runs of the planner at each limit.")
    private int seeds = 3;

    @Option(names = "--peer-seeds", converter = Positive.class, description = "Runs of a peer at each limit.")
    private int peerSeeds = 1;

    @Option(names = "--threads", converter = Positive.class, description = "For the planner and for CP-SAT.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--temperature",
            description =
                    "Timefold's start, as a share of a cached service's mean gain. By default it follows from its time.")
    private @Nullable Double temperature;

    @Mixin
    private Output output = new Output();

    private final Table summary =
            new Table("Network", "Best peer", "It took", "`timeLimitMs` to match it", "We took", "As fast");
    private final Table detail =
            new Table("Network", "Solver", "Limit", "Took", "Saving", "Of the best peer's", "Proven gap");

    @Override
    public Integer call() throws IOException {
        List<Object> paragraphs = new ArrayList<>(List.of(summary, detail));
        try (var planner = new Planner(threads)) {
            for (Instance instance : Instance.named(networks, rules)) {
                var race = new Race(instance, planner, seeds);
                for (Peer peer : peers) {
                    System.out.println(instance.label() + ": " + peer.label());
                    race.runPeer(peer, seconds, peerSeeds, threads, temperature);
                }
                System.out.println(instance.label() + ": the planner");
                race.warmPlanner();
                summarise(instance.label(), race);
                list(instance.label(), race);
                paragraphs.add(output.chart("peers-" + instance.label(), race.chart()));
            }
        }
        paragraphs.add(output.method() + " Seeds: " + seeds + " for the planner, " + peerSeeds + " for a peer.");
        output.section("performance.md", "peers", paragraphs);
        return 0;
    }

    private void summarise(String network, Race race) {
        PeerEntry best = race.bestPeer();
        int longest = Collections.max(limitsMs);
        Optional<PlannerEntry> level = race.catchUp(longest);
        summary.row(
                network,
                best.peer().label(),
                time(best.millis()),
                level.map(entry -> whole(entry.limitMs())).orElse("over " + whole(longest)),
                level.map(entry -> time(entry.millis())).orElse(NONE),
                level.map(entry -> times(best.millis() / entry.millis())).orElse(NONE));
    }

    private void list(String network, Race race) {
        double best = race.bestPeer().saving();
        for (PeerEntry entry : race.peerEntries()) {
            String limit = entry.seconds() == 0 ? NONE : entry.seconds() + " s";
            detail.row(
                    network,
                    entry.peer().label(),
                    limit,
                    time(entry.millis()),
                    whole(entry.saving()),
                    finePercent(entry.saving() / best),
                    NONE);
        }
        for (int limitMs : limitsMs) {
            PlannerEntry entry = race.runPlanner(limitMs);
            detail.row(
                    network,
                    "**Edge Cache Planner**",
                    time(limitMs),
                    time(entry.millis()),
                    whole(entry.saving()),
                    finePercent(entry.saving() / best),
                    finePercent(entry.gap()));
        }
    }
}
