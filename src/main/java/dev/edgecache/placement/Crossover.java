package dev.edgecache.placement;

/**
 * Keeps the best of two states, part by part. The stations at which they differ fall into parts that share no demand,
 * and each part can be taken from either. So separate areas of a network each keep their own best, and a part that is
 * no better stays as it is, which spares the operator needless changes.
 */
final class Crossover {
    /** A part's gain is rounding if it is below this share of the terms that make it up. */
    private static final double ROUNDING = 1e-14;

    private Crossover() {}

    /** Copies into {@code best} each part of {@code other} that is better. */
    static void improve(Problem problem, boolean[] best, boolean[] other) {
        Preferences options = problem.options();
        var parts = new DisjointSets(problem.stationCount());
        double[] gain = new double[problem.stationCount()];
        for (int d = 0; d < options.demandCount(); d++) {
            int linked = -1;
            // Options behind one that is open in both states play no part.
            for (int option = options.start(d);
                    !(best[options.candidate(option)] && other[options.candidate(option)]);
                    option++) {
                int c = options.candidate(option);
                if (best[c] != other[c]) {
                    linked = linked < 0 ? problem.station(c) : linked;
                    parts.join(linked, problem.station(c));
                }
            }
            if (linked >= 0) {
                gain[linked] += surely(
                        options.saving(options.firstOpen(options.start(d), other)),
                        options.saving(options.firstOpen(options.start(d), best)));
            }
        }
        for (int c = 0; c < problem.candidateCount(); c++) {
            if (best[c] != other[c]) {
                gain[problem.station(c)] += other[c] ? surely(problem.ownValue(c), 0) : surely(0, problem.ownValue(c));
            }
        }
        double[] partGain = new double[gain.length];
        for (int n = 0; n < gain.length; n++) {
            partGain[parts.find(n)] += gain[n];
        }
        for (int n = 0; n < gain.length; n++) {
            if (partGain[parts.find(n)] > 0) {
                System.arraycopy(other, problem.start(n), best, problem.start(n), problem.end(n) - problem.start(n));
            }
        }
    }

    /** The difference, less what rounding could account for. */
    private static double surely(double after, double before) {
        return after == before ? 0 : after - before - ROUNDING * (Math.abs(after) + Math.abs(before));
    }
}
