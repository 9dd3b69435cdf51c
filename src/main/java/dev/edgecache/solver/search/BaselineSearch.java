package dev.edgecache.solver.search;

import dev.edgecache.model.Grouping;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.knapsack.BestSets;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.Arrays;

/** Finds the {@link Baseline}. A station that works alone has only its own users, so it solves one knapsack. */
public final class BaselineSearch {
    private static final long FIRST_NODES = 1_000;

    /** A coupled station's nodes seldom find more than its first few hundred, so they get this share of them. */
    private static final long COUPLED_NODES_DIVISOR = 10;

    private static final int PRICE_ROUNDS = 5;

    private static final long PRICING_NODES = 50;

    private BaselineSearch() {}

    public static Baseline run(Subproblems problems, Parallel parallel, long nodes, Deadline deadline) {
        Problem problem = problems.whole(Grouping.EACH_ALONE, View.SEARCH);
        boolean[] placement = problems.candidates().today(problems.candidates().leastPlacement());
        State start = problem.stateOf(placement);
        StationAlone[] stations = new StationAlone[problem.isCoupled() ? problem.stationCount() : 0];
        parallel.forEach(stations.length, n -> stations[n] = new StationAlone(problem, n));
        if (problem.limitsLoad()) {
            priceLoad(start, stations, parallel, deadline);
        }
        var knapsacks = new BestSets(start, n -> problem.isCoupled() ? stations[n].trueValue() : null, parallel);
        solve(knapsacks, stations, FIRST_NODES, deadline);
        knapsacks.prove(problem.isCoupled() ? nodes / COUPLED_NODES_DIVISOR : nodes, deadline);
        knapsacks.state().writeTo(placement);
        double ofLoad =
                Arrays.stream(stations).mapToDouble(StationAlone::fixedValue).sum();
        return new Baseline(placement, problem.fixedSaving() + knapsacks.bound() + ofLoad, knapsacks.allProven());
    }

    private static void solve(BestSets knapsacks, StationAlone[] stations, long nodes, Deadline deadline) {
        Problem problem = knapsacks.state().problem();
        knapsacks.solve(
                c -> problem.isCoupled() ? stations[problem.station(c)].value(c) : problem.ownValue(c),
                problem.candidates().perPeriod(1),
                nodes,
                deadline);
    }

    /** Gives each station about the price at which its bound is lowest, and {@code start} the best set met on the way. */
    private static void priceLoad(State start, StationAlone[] stations, Parallel parallel, Deadline deadline) {
        for (int round = 0; round < PRICE_ROUNDS && !deadline.passed(); round++) {
            var knapsacks = new BestSets(start, parallel);
            solve(knapsacks, stations, PRICING_NODES, deadline);
            parallel.forEach(stations.length, n -> {
                stations[n].keepBetter(start, knapsacks.state());
                stations[n].movePrice(knapsacks.state(), knapsacks.bound(n));
            });
        }
        Arrays.stream(stations).forEach(StationAlone::takeBestPrice);
    }
}
