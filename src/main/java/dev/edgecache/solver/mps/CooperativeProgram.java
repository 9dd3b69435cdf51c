package dev.edgecache.solver.mps;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.solver.mps.Program.Row;
import dev.edgecache.solver.mps.Program.Variable;
import dev.edgecache.support.Parallel;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The least cost of a scenario with all stations in one group. {@link Caching} has the rules on what is cached, and this
 * class those on where demands run. Under the best-channel rule the size grows with the square of a user's reach.
 */
public final class CooperativeProgram {
    /** Under the best-channel rule a station runs all that it is offered, or else it is full. */
    private record Overflow(Variable full, Row filled) {}

    private final Network network;
    private final Program program = new Program();
    private final Caching caching;
    private final Map<Integer, Row> loads = new HashMap<>();
    private final Map<Variable, Row> serviceLoads = new HashMap<>();
    private final Map<Integer, Overflow> overflows = new HashMap<>();

    private CooperativeProgram(Network network) {
        this.network = network;
        caching = new Caching(network, program);
        // Solvers disagree on the sign of a constant in the objective, so a fixed variable carries it.
        program.share("all_cloud", network.allCloudCost()).fixAtOne();
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            for (int i = 0; i < user.demandCount(); i++) {
                addDemand(m + "_" + user.demand(i).service(), user, user.demand(i));
            }
        }
        caching.addRules();
    }

    /** The scenario must be valid. */
    public static void writeMps(Scenario scenario, Writer out) throws IOException {
        new CooperativeProgram(new Network(scenario, Parallel.callerOnly())).program.write(out);
    }

    private void addDemand(String name, Terminal user, Demand demand) {
        int[] ranks = IntStream.range(0, user.reach())
                .filter(rank ->
                        network.runs(user, demand, rank) && caching.mayCache(user.station(rank), demand.service()))
                .filter(rank -> !network.leastCost() || network.saving(user, demand, rank) > 0)
                .toArray();
        if (ranks.length == 0) {
            return;
        }
        Row once = program.atMost("once_" + name, 1);
        List<Variable> offersSoFar = new ArrayList<>();
        for (int rank : ranks) {
            int n = user.station(rank);
            String option = name + "_" + n;
            Variable cached = caching.cached(n, demand.service());
            Variable run = program.share("y_" + option, -network.saving(user, demand, rank));
            Variable offer = limit(option, n, demand.workload(), run, cached);
            once.plus(1, offer);
            program.atMost("open_" + option, 0).plus(1, offer).plus(-1, cached);
            if (!network.leastCost()) {
                offersSoFar.add(offer);
                Row first = program.atMost("first_" + option, 0).plus(1, cached);
                offersSoFar.forEach(earlier -> first.plus(-1, earlier));
            }
        }
    }

    /** Counts what is run against the station's limit, and gives the share that is offered to it, which may be more. */
    private Variable limit(String option, int n, double workload, Variable run, Variable cached) {
        double most = network.rules(n).maxWorkload();
        if (Double.isInfinite(most) || workload == 0) {
            return run;
        }
        loads.computeIfAbsent(n, first -> program.atMost("load_" + n, most)).plus(workload, run);
        // Implied for whole values, but it keeps the relaxation from filling a station with a sliver of a service.
        serviceLoads
                .computeIfAbsent(
                        cached,
                        first -> program.atMost("load_" + cached.name(), 0).plus(-most, cached))
                .plus(workload, run);
        if (network.leastCost()) {
            return run;
        }
        Overflow overflow = overflows.computeIfAbsent(n, first -> {
            Variable full = program.binary("full_" + n, 0);
            return new Overflow(full, program.atLeast("filled_" + n, 0).plus(-most, full));
        });
        overflow.filled.plus(workload, run);
        Variable offer = program.share("offer_" + option, 0);
        program.atMost("offered_" + option, 0).plus(1, run).plus(-1, offer);
        program.atMost("passed_" + option, 0).plus(1, offer).plus(-1, run).plus(-1, overflow.full);
        return offer;
    }
}
