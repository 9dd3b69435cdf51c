package dev.edgecache.solver.gibbs;

import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Recording.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the paper's figures show of a chain: its saving after each round, and each candidate's sampling probability, which
 * is the chance that an update leaves it cached. A round is a set of updates that could run at once.
 */
public final class ChainStatistics {
    /** The paper averages over ten iterations. */
    private static final int WINDOW = 10;

    // Every round is kept at first, where the samplers differ most, and ever fewer later.
    private static final int UNTHINNED_ROUNDS = 500;
    private static final double ROUND_SPACING = 1.03;
    private static final int MOST_POINTS = 1_000;
    private static final double PRECISION = 1e4;

    private final Problem problem;
    private final float[][] latest;
    private final List<Point> points = new ArrayList<>();
    private double[] first = {};
    private double[] earlier = {};
    private double change = Double.POSITIVE_INFINITY;
    private double saving;
    private long rounds;
    private long sweeps;

    ChainStatistics(Problem problem, double startSaving) {
        this.problem = problem;
        latest = new float[WINDOW][problem.candidateCount()];
        saving = startSaving;
        points.add(new Point(0, saving));
    }

    /** For the next sweep to fill, by candidate. */
    float[] probabilities() {
        return latest[(int) (sweeps % WINDOW)];
    }

    void endRound(double gain) {
        saving += gain;
        rounds++;
        boolean due = rounds <= UNTHINNED_ROUNDS
                || rounds >= ROUND_SPACING * points.get(points.size() - 1).sweep();
        if (due && points.size() < MOST_POINTS - 1) {
            points.add(new Point(rounds, saving));
        }
    }

    void endSweep() {
        if (++sweeps % WINDOW != 0) {
            return;
        }
        double[] now = new double[problem.candidateCount()];
        Arrays.setAll(now, this::mean);
        if (sweeps == WINDOW) {
            first = now;
        } else {
            change = meanChange(now);
        }
        earlier = now;
    }

    /** Whether the last ten sweeps that ended a window were this close to the ten before. */
    public boolean hasConverged(double tolerance) {
        return change <= tolerance;
    }

    public List<Point> rounds() {
        List<Point> all = new ArrayList<>(points);
        if (all.get(all.size() - 1).sweep() < rounds) {
            all.add(new Point(rounds, saving));
        }
        return all;
    }

    public double firstProbability(int candidate) {
        return rounded(sweeps < WINDOW ? mean(candidate) : first[candidate]);
    }

    public double lastProbability(int candidate) {
        return rounded(mean(candidate));
    }

    private double mean(int candidate) {
        double sum = 0;
        for (float[] sweep : latest) {
            sum += sweep[candidate];
        }
        return sum / Math.min(sweeps, WINDOW);
    }

    private double meanChange(double[] now) {
        double sum = 0;
        for (int n = 0; n < problem.stationCount(); n++) {
            double largest = 0;
            for (int c = problem.start(n); c < problem.end(n); c++) {
                largest = Math.max(largest, Math.abs(now[c] - earlier[c]));
            }
            sum += largest;
        }
        return sum / Math.max(1, problem.stationCount());
    }

    private static double rounded(double probability) {
        return Math.round(probability * PRECISION) / PRECISION;
    }
}
