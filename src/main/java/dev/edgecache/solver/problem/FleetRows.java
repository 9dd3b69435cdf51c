package dev.edgecache.solver.problem;

import dev.edgecache.model.FleetRules;
import dev.edgecache.support.Buckets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The fleet's rules as linear rows over the candidates of a {@link Problem}, with what the pins settle taken off. */
public final class FleetRows {
    private final int[] min;
    private final int[] max;
    private final Buckets candidates;
    private final Buckets rulesOf;
    private final double[] outlay;
    private final double budget;

    /** @param applies false for a problem that the rules do not bind */
    FleetRows(Problem problem, boolean applies) {
        Candidates all = problem.candidates();
        FleetRules rules = all.network().fleetRules();
        min = IntStream.range(0, applies ? rules.count() : 0).map(rules::min).toArray();
        max = IntStream.range(0, min.length).map(rules::max).toArray();
        outlay = new double[applies ? problem.candidateCount() : 0];
        Arrays.setAll(
                outlay,
                c -> all.knapsack(problem.networkStation(problem.station(c))).outlay(problem.service(c)));
        int[] local = new int[applies ? problem.stationCount() : 0];
        double left = applies ? rules.budget() : Double.POSITIVE_INFINITY;
        for (int n = 0; n < local.length; n++) {
            local[problem.networkStation(n)] = n;
            left -= all.network().rules(n).available()
                    ? all.network().fetchOutlay(n, all.network().rules(n).pinned())
                    : 0;
        }
        budget = left;
        for (int rule = 0; rule < min.length; rule++) {
            int k = rules.service(rule);
            int pins = (int) rules.counted(rule)
                    .filter(n -> all.network().rules(n).isPinned(k))
                    .count();
            min[rule] -= pins;
            max[rule] -= pins;
        }
        candidates = new Buckets(
                min.length,
                sink -> IntStream.range(0, min.length)
                        .forEach(rule -> rules.counted(rule)
                                .map(n -> problem.find(local[n], rules.service(rule)))
                                .filter(c -> c >= 0)
                                .forEach(c -> sink.put(rule, c))));
        rulesOf = new Buckets(
                outlay.length,
                sink -> IntStream.range(0, min.length)
                        .forEach(rule -> Arrays.stream(candidates.toArray(rule)).forEach(c -> sink.put(c, rule))));
    }

    public boolean isEmpty() {
        return min.length == 0 && !hasBudget();
    }

    /** Of replica rules. */
    public int count() {
        return min.length;
    }

    public int min(int rule) {
        return min[rule];
    }

    public int max(int rule) {
        return max[rule];
    }

    /** By rule, the candidates that it counts. */
    public Buckets candidates() {
        return candidates;
    }

    /** By candidate, the rules that count it. Not if {@link #isEmpty}. */
    public Buckets rulesOf() {
        return rulesOf;
    }

    public boolean hasBudget() {
        return budget < Double.POSITIVE_INFINITY;
    }

    public double budget() {
        return budget;
    }

    /** Without its shared layers. Not if {@link #isEmpty}. */
    public double outlay(int candidate) {
        return outlay[candidate];
    }
}
