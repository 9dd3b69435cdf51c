package dev.edgecache.solver.anneal;

import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The range over which a problem is cooled. A temperature has the unit of cost, so it follows from what a cached
 * service gains in a good plan, and each station is heated by how that compares in its own neighbourhood.
 */
public final class Temperatures {
    private static final double HOT = 0.2;
    private static final double COLD = 0.02;

    /** A coupled candidate gains less than it seems to, since load and layers let others make up for it. */
    private static final double COLD_IF_COUPLED = 0.008;

    /** A plan starts at least this many times as hot as what it may be missing for each service that it caches. */
    private static final double HEAT_PER_MISSING = 2;

    private final int allHeld;
    private final double cold;
    private final double meanGain;
    private final Map<Integer, Double> heat = new HashMap<>();

    /** {@code state} should be a local optimum. */
    public Temperatures(State state) {
        Problem problem = state.problem();
        cold = problem.isCoupled() ? COLD_IF_COUPLED : COLD;
        double[] gains = new double[problem.stationCount()];
        int[] held = new int[gains.length];
        for (int c = 0; c < problem.candidateCount(); c++) {
            double gain = state.isOpen(c) ? Math.abs(state.gain(c) + problem.cost(c)) : 0;
            gains[problem.station(c)] += gain;
            held[problem.station(c)] += gain > 0 ? 1 : 0;
        }
        allHeld = Arrays.stream(held).sum();
        meanGain = allHeld > 0 ? Arrays.stream(gains).sum() / allHeld : problem.largestSaving();
        for (int n = 0; n < gains.length; n++) {
            double gain = gains[n];
            int count = held[n];
            for (int partner : problem.partners(n)) {
                gain += gains[partner];
                count += held[partner];
            }
            heat.put(problem.networkStation(n), count > 0 ? gain / count / meanGain : 1);
        }
    }

    public double first(@Nullable Double asked) {
        return asked == null ? HOT * meanGain : asked;
    }

    /**
     * For a plan that is good already: a short cooling would not find its way back from higher up.
     *
     * @param length of the cooling, as a share of one that would
     */
    public double firstToRefine(double length, double mostMissing) {
        double byLength = first(null) * Math.sqrt(Math.sqrt(length));
        double byMissing = HEAT_PER_MISSING * mostMissing / Math.max(1, allHeld);
        return Math.max(last(null), Math.min(first(null), Math.max(byLength, byMissing)));
    }

    public double last(@Nullable Double asked) {
        return Math.min(first(asked), cold * meanGain);
    }

    /** By station of the network. */
    public double heat(int station) {
        return heat.getOrDefault(station, 1.0);
    }
}
