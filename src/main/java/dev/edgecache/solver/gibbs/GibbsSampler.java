package dev.edgecache.solver.gibbs;

import dev.edgecache.scenario.Method;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Coloring;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.Dice;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 1 of Chen and Xu, the chromatic parallel Gibbs sampler, at a fixed temperature. {@link Coloring} is its line
 * 3, {@link #sweep} its lines 4 to 17 for each colour in turn, and {@link GibbsUpdate} its lines 7 to 11. Stations of
 * one colour share no demand, so updating them at once equals updating them in turn. {@code SEQUENTIAL_GIBBS} is the
 * same chain with one station at a time. A sweep reads each demand once for each of its options. Random numbers come
 * from the seed, the sweep and the station, never from the thread.
 */
public final class GibbsSampler {
    /** Stations are bundled into tasks of about this many options, so that handing out a task costs little. */
    private static final int OPTIONS_PER_TASK = 1_000;

    private final Problem problem;
    private final double temperature;
    private final long seed;
    private final Parallel parallel;
    private final State state;
    private final State best;
    private final List<int[]> tasks = new ArrayList<>();
    private final int[] phaseEnds;
    private final double[] changes;
    private final double[] changeOfStation;
    private final int[] roundOfStation;
    private final int rounds;
    private @Nullable ChainStatistics statistics;
    private long sweeps;

    /** The state's value less that of the best. */
    private double lead;

    public GibbsSampler(
            State start, Coloring coloring, Method method, long seed, double temperature, Parallel parallel) {
        problem = start.problem();
        this.temperature = temperature;
        this.seed = seed;
        boolean chromatic = method == Method.CPGS;
        state = start.copy();
        best = start.copy();
        var colors = Buckets.grouping(
                problem.stationCount(),
                chromatic ? coloring.count() : 1,
                n -> chromatic ? coloring.colorOf(problem.networkStation(n)) : 0);
        phaseEnds = new int[colors.count()];
        for (int color = 0; color < phaseEnds.length; color++) {
            bundle(colors.toArray(color));
            phaseEnds[color] = tasks.size();
        }
        this.parallel = chromatic ? parallel : Parallel.callerOnly();
        changes = new double[tasks.size()];
        changeOfStation = new double[problem.stationCount()];
        rounds = chromatic
                ? coloring.count()
                : problem.candidates().network().stations().count();
        roundOfStation = new int[problem.stationCount()];
        Arrays.setAll(roundOfStation, n -> chromatic ? coloring.colorOf(problem.networkStation(n)) : n);
    }

    private void bundle(int[] stations) {
        int options = 0;
        for (int from = 0, to = 1; to <= stations.length; to++) {
            int n = stations[to - 1];
            options += problem.options().firstUse(problem.end(n))
                    - problem.options().firstUse(problem.start(n))
                    + problem.end(n)
                    - problem.start(n);
            if (options >= OPTIONS_PER_TASK || to == stations.length) {
                tasks.add(Arrays.copyOfRange(stations, from, to));
                from = to;
                options = 0;
            }
        }
    }

    /** Updates every station once, or as many as there is time for. */
    public void sweep(Deadline deadline) {
        long sweepSeed = Dice.derive(seed, sweeps++);
        float[] probabilities = statistics == null ? null : statistics.probabilities();
        Arrays.fill(changeOfStation, 0);
        parallel.inPhases(phaseEnds, task -> {
            double change = 0;
            if (!deadline.passed()) {
                var update = new GibbsUpdate(state, temperature, probabilities);
                for (int n : tasks.get(task)) {
                    changeOfStation[n] = update.update(n, new Dice(Dice.derive(sweepSeed, problem.networkStation(n))));
                    change += changeOfStation[n];
                }
            }
            changes[task] = change;
        });
        for (double change : changes) {
            lead += change;
        }
        if (lead > 0) {
            best.copyFrom(state);
            lead = 0;
        }
        if (statistics != null) {
            report(statistics);
        }
    }

    /** Keeps statistics of the sweeps from now on. That changes none of them. */
    public ChainStatistics observe() {
        statistics = new ChainStatistics(problem, problem.fixedSaving() + state.value());
        return statistics;
    }

    private void report(ChainStatistics to) {
        double[] gains = new double[rounds];
        for (int n = 0; n < roundOfStation.length; n++) {
            gains[roundOfStation[n]] += changeOfStation[n];
        }
        Arrays.stream(gains).forEach(to::endRound);
        to.endSweep();
    }

    /** Not to be written. */
    public State state() {
        return state;
    }

    /** The best state at the end of any sweep, or the start. */
    public State best() {
        return best.copy();
    }
}
