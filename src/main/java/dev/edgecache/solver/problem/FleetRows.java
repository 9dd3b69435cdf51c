package dev.edgecache.solver.problem;

import dev.edgecache.support.Buckets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The fleet's rules as linear rows over the candidates of a {@link Problem}. */
public final class FleetRows {
    private final int[] min;
    private final int[] max;
    private final boolean[] bestEffort;
    private final int mostMissing;
    private final Buckets candidates;
    private final Buckets rulesOf;
    private final double[] outlay;
    private final double budget;

    /** {@code origin} has each candidate's number in the network. */
    FleetRows(Candidates all, int[] origin, FleetQuota quota) {
        List<FleetQuota.Row> rows = quota.rows();
        budget = quota.budget();
        outlay = new double[rows.isEmpty() && !hasBudget() ? 0 : origin.length];
        Arrays.setAll(outlay, c -> all.knapsack(all.station(origin[c])).outlay(all.service(origin[c])));
        rulesOf = new Buckets(
                outlay.length,
                sink -> IntStream.range(0, outlay.length)
                        .forEach(c -> quota.forEachRow(all, origin[c], row -> sink.put(c, row))));
        candidates = rulesOf.transposed(rows.size());
        min = new int[rows.size()];
        max = new int[min.length];
        bestEffort = new boolean[min.length];
        for (int row = 0; row < min.length; row++) {
            // Copies that no station can hold are missed by every plan alike.
            min[row] = Math.min(rows.get(row).min(), candidates.size(row));
            max[row] = rows.get(row).max();
            bestEffort[row] =
                    all.network().fleetRules().isBestEffort(rows.get(row).rule());
        }
        mostMissing = IntStream.range(0, min.length)
                .filter(this::isBestEffort)
                .map(this::min)
                .sum();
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

    /** Whether a plan may miss the rule's {@link #min}, by as few copies as it can. */
    public boolean isBestEffort(int rule) {
        return bestEffort[rule];
    }

    /** The copies that such rules ask for. */
    public int mostMissing() {
        return mostMissing;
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
