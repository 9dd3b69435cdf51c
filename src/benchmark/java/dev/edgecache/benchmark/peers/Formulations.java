package dev.edgecache.benchmark.peers;

import dev.edgecache.benchmark.trial.Referee;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.StationRules;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.solver.anneal.separable.LazyGreedy;
import dev.edgecache.solver.mps.CooperativeProgram;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One network in the forms that the peers need. Each is made when first asked for, outside their time. */
public final class Formulations {
    private final Network network;
    private @Nullable Model model;
    private @Nullable Path program;

    public Formulations(Scenario scenario) {
        network = new Network(scenario, Parallel.callerOnly());
    }

    Network network() {
        return network;
    }

    Model model() {
        if (model == null) {
            model = new Model(network);
        }
        return model;
    }

    /** The exact mixed-integer program, as an MPS file. */
    Path program() {
        if (program == null) {
            try {
                program = Files.createTempFile("planner-benchmark", ".mps");
                program.toFile().deleteOnExit();
                try (Writer out = Files.newBufferedWriter(program)) {
                    CooperativeProgram.writeMps(network.scenario(), out);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return program;
    }

    /** The planner's own lazy greedy plan, with the copies that a {@code min} needs put in first. */
    Placement greedy() {
        var problems = new Subproblems(network, Parallel.callerOnly());
        boolean[] open = problems.candidates().leastPlacement();
        LazyGreedy.fill(problems.whole(Grouping.ALL_TOGETHER, View.SEARCH).stateOf(open))
                .writeTo(open);
        Placement greedy = problems.candidates().placement(open);
        List<Highs.Copy> copies = new ArrayList<>();
        for (int n = 0; n < network.stations().count(); n++) {
            for (int k = 0; k < network.services().count(); k++) {
                copies.add(new Highs.Copy(n, k, greedy.has(n, k) ? 1 : 0));
            }
        }
        return Rounding.best(network, copies).orElse(greedy);
    }

    /** What a station caches whatever a peer decides. */
    static int[] fixed(Network network, int n) {
        StationRules rules = network.rules(n);
        return rules.available() ? rules.pinned() : rules.today();
    }

    /** By the project's evaluator, which throws if the placement breaks a rule. */
    Totals price(String peer, Placement placement) {
        Map<String, List<String>> named = new HashMap<>();
        for (int n = 0; n < network.stations().count(); n++) {
            named.put(network.stations().id(n), network.services().ids(placement.services(n)));
        }
        return Referee.price(peer, network.scenario(), named);
    }
}
