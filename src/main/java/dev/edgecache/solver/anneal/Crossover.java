package dev.edgecache.solver.anneal;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.DisjointSets;

/**
 * Partition crossover (Whitley, Hains and Howe, 2009), in time linear in the options: it keeps the better of two states,
 * part by part. The stations at which they differ fall into parts that share no demand, and each part can be taken from
 * either. So separate areas of a network each keep their own best, and a part that is
 * no better stays as it is, which spares the operator needless changes.
 */
public final class Crossover {
    /** A part's gain is rounding if it is below this share of the terms that make it up. */
    private static final double ROUNDING = 1e-14;

    private Crossover() {}

    /** Copies into {@code best} each part of {@code other} that is better. A coupled problem is all one part. */
    public static void improve(State best, State other) {
        Problem problem = best.problem();
        if (problem.isCoupled()) {
            double nearer = best.violation() - other.violation();
            if (nearer > 0 || (nearer == 0 && !other.isSameAs(best) && surely(other.value(), best.value()) > 0)) {
                best.copyFrom(other);
            }
            return;
        }
        DemandOptions options = problem.options();
        var parts = new DisjointSets(problem.stationCount());
        double[] gain = new double[problem.stationCount()];
        int[] before = best.firstOpenOfEach();
        int[] after = other.firstOpenOfEach();
        for (int d = 0; d < before.length; d++) {
            if (before[d] == after[d]) {
                continue;
            }
            int first = Math.min(before[d], after[d]);
            int linked = problem.station(options.candidate(first));
            gain[linked] += surely(options.saving(after[d]), options.saving(before[d]));
            // Options behind one that is open in both states play no part.
            for (int option = first + 1;
                    !(best.isOpen(options.candidate(option)) && other.isOpen(options.candidate(option)));
                    option++) {
                int c = options.candidate(option);
                if (best.isOpen(c) != other.isOpen(c)) {
                    parts.join(linked, problem.station(c));
                }
            }
        }
        for (int c = 0; c < problem.candidateCount(); c++) {
            if (best.isOpen(c) != other.isOpen(c)) {
                gain[problem.station(c)] +=
                        other.isOpen(c) ? surely(problem.ownValue(c), 0) : surely(0, problem.ownValue(c));
            }
        }
        double[] partGain = new double[gain.length];
        for (int n = 0; n < gain.length; n++) {
            partGain[parts.find(n)] += gain[n];
        }
        for (int n = 0; n < gain.length; n++) {
            if (partGain[parts.find(n)] > 0) {
                best.copyFrom(other, n, n + 1);
            }
        }
    }

    /** The difference, less what rounding could account for. */
    private static double surely(double after, double before) {
        return after == before ? 0 : after - before - ROUNDING * (Math.abs(after) + Math.abs(before));
    }
}
