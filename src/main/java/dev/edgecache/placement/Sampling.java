package dev.edgecache.placement;

import dev.edgecache.network.Parallel;
import dev.edgecache.scenario.Options;

/** The methods {@code CPGS} and {@code SEQUENTIAL_GIBBS} on a whole network: one chain, and the bound in between. */
final class Sampling {
    private static final long FIRST_CHECK = 16;
    private static final int CHECK_GROWTH = 4;

    private static final int SWEEPS_PER_REPORT = 32;

    private Sampling() {}

    /** {@code fallback} makes up for a chain that time cuts short. */
    static Found run(
            Problems problems,
            Cutter.Cut cut,
            Incumbent best,
            boolean[] fallback,
            Effort effort,
            Parallel parallel,
            Watcher watcher) {
        Problem problem = cut.problem();
        Deadline deadline = effort.deadline();
        long planned = effort.sweeps(problem);
        Options options = effort.options();
        var sampler = new GibbsSampler(
                problem,
                best.state(),
                problems.coloring(),
                options.method(),
                options.seed(),
                temperature(problem, best.state(), effort),
                parallel);
        Recording recording = options.trace() ? new Recording(problems.candidates(), cut, best.state(), planned) : null;
        // Whoever counts the sweeps of a plain chain wants its samples, even after the optimum has been among them.
        boolean runAll = options.sweeps() != null && options.targetGap() == null;
        long sweeps = 0;
        for (long check = FIRST_CHECK; sweeps < planned && !deadline.passed() && (runAll || best.ending() == null); ) {
            sampler.sweep(deadline);
            sweeps++;
            if (recording != null) {
                recording.record(1, sampler.state());
            }
            if (sweeps % SWEEPS_PER_REPORT == 0 || sweeps == check || sweeps == planned) {
                best.replace(sampler.best());
                watcher.progressed((double) sweeps / planned, best.saving());
            }
            if (sweeps == check || sweeps == planned) {
                best.tighten(sweeps, deadline);
                check *= CHECK_GROWTH;
            }
        }
        best.replace(sampler.best());
        if (sweeps < planned && deadline.passed()) {
            best.offer(fallback);
        }
        return best.found(sweeps, sweeps >= planned, recording);
    }

    /** The one asked for, or that at which {@code AUTO} would end. */
    static double temperature(Problem problem, boolean[] state, Effort effort) {
        Double asked = effort.options().temperature();
        if (asked != null) {
            return asked;
        }
        var annealer = new Annealer(problem, state, station -> 1, 0);
        annealer.respond(effort.deadline());
        return new Temperatures(problem, annealer.caches().state()).last(null);
    }
}
