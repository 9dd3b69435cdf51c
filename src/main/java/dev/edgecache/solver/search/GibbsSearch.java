package dev.edgecache.solver.search;

import dev.edgecache.solver.anneal.Temperatures;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Ending;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.gibbs.ChainStatistics;
import dev.edgecache.solver.gibbs.GibbsSampler;
import dev.edgecache.solver.problem.Recording;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.support.Parallel;
import org.jspecify.annotations.Nullable;

/** The methods {@code CPGS} and {@code SEQUENTIAL_GIBBS}: one chain, which pauses after ever longer stages. */
final class GibbsSearch implements SearchMethod {
    private static final long FIRST_STAGE = 16;
    private static final int GROWTH = 4;
    private static final int SWEEPS_PER_REPORT = 32;

    private final Incumbent best;
    private final StoppingRule stop;
    private final Watcher watcher;
    private final GibbsSampler sampler;
    private final State fallback;
    private final @Nullable Recording recording;
    private final @Nullable Double tolerance;
    private final @Nullable ChainStatistics statistics;
    private long sweeps;

    /** {@code fallback} makes up for a chain that time cuts short. */
    GibbsSearch(
            Incumbent best, StoppingRule stop, Effort effort, Watcher watcher, GibbsSampler sampler, State fallback) {
        this.best = best;
        this.stop = stop;
        this.watcher = watcher;
        this.sampler = sampler;
        this.fallback = fallback;
        recording = effort.options().trace() ? new Recording(best.state(), stop.plannedSweeps()) : null;
        tolerance = effort.options().tolerance();
        statistics = recording != null || tolerance != null ? sampler.observe() : null;
    }

    /** At the temperature that is asked for, or else at that where {@code AUTO} would end. */
    static GibbsSampler sampler(Subproblems problems, State start, Effort effort, long seed, Parallel parallel) {
        Double temperature = effort.options().temperature();
        if (temperature == null) {
            var greedy = AnnealerChoice.start(start, station -> 1, 0);
            greedy.respond(effort.deadline());
            temperature = new Temperatures(greedy.state()).last(null);
        }
        return new GibbsSampler(start, problems.coloring(), effort.options().method(), seed, temperature, parallel);
    }

    @Override
    public boolean runStage(Deadline deadline) {
        long end = Math.max(FIRST_STAGE, GROWTH * sweeps);
        while (sweeps < end && !stop.stops(best, sweeps, deadline)) {
            sampler.sweep(deadline);
            if (recording != null) {
                recording.record(1, sampler.state());
            }
            if (++sweeps % SWEEPS_PER_REPORT == 0) {
                report();
            }
            if (statistics != null && tolerance != null && !deadline.passed() && statistics.hasConverged(tolerance)) {
                stop.convergedAt(sweeps);
            }
        }
        report();
        return !deadline.passed();
    }

    @Override
    public void finish(Deadline deadline) {
        if (recording != null && statistics != null && sweeps > 0) {
            recording.recordChain(statistics.rounds(), statistics::firstProbability, statistics::lastProbability);
        }
        if (stop.ending(best, sweeps) == Ending.DEADLINE) {
            best.offer(fallback);
        }
    }

    private void report() {
        best.replace(sampler.best());
        watcher.progressed((double) sweeps / stop.plannedSweeps(), best.saving());
    }

    @Override
    public long sweeps() {
        return sweeps;
    }

    @Override
    public @Nullable Recording recording() {
        return recording;
    }
}
