package dev.edgecache.placement;

import dev.edgecache.network.Buckets;
import dev.edgecache.network.Parallel;
import dev.edgecache.scenario.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's plain chains at a fixed temperature. {@code CPGS} updates all stations of one colour at once, on the
 * threads; they share no demand, so that equals updating them in turn. {@code SEQUENTIAL_GIBBS} updates one station at
 * a time. Random numbers come from the seed, the sweep and the station, never from the thread.
 */
final class GibbsSampler {
    /** Stations are bundled into tasks of about this many options, so that handing out a task costs little. */
    private static final int OPTIONS_PER_TASK = 1_000;

    private final Problem problem;
    private final double temperature;
    private final long seed;
    private final Parallel parallel;
    private final boolean[] state;
    private final boolean[] best;
    private final List<int[]> tasks = new ArrayList<>();
    private final int[] phaseEnds;
    private final double[] changes;
    private long sweeps;

    /** The state's value less that of the best. */
    private double lead;

    GibbsSampler(
            Problem problem,
            boolean[] start,
            Coloring coloring,
            Method method,
            long seed,
            double temperature,
            Parallel parallel) {
        this.problem = problem;
        this.temperature = temperature;
        this.seed = seed;
        boolean chromatic = method == Method.CPGS;
        state = start.clone();
        best = start.clone();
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
    void sweep(Deadline deadline) {
        long sweepSeed = Dice.derive(seed, sweeps++);
        parallel.inPhases(phaseEnds, task -> {
            double change = 0;
            if (!deadline.passed()) {
                var update = new GibbsUpdate(problem, state, temperature);
                for (int n : tasks.get(task)) {
                    change += update.update(n, new Dice(Dice.derive(sweepSeed, problem.networkStation(n))));
                }
            }
            changes[task] = change;
        });
        for (double change : changes) {
            lead += change;
        }
        if (lead > 0) {
            System.arraycopy(state, 0, best, 0, state.length);
            lead = 0;
        }
    }

    /** Not to be written. */
    boolean[] state() {
        return state;
    }

    /** The best state at the end of any sweep, or the start. */
    boolean[] best() {
        return best.clone();
    }
}
