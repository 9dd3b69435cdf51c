package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The method {@code AUTO} on a whole network: a greedy plan, then ever longer coolings, each from the best plan so far.
 * The short ones cost little, and leave a good answer for a caller who stops early. The bound is lowered in between.
 */
final class Annealing {
    private static final long FIRST_COOLING = 64;
    private static final int GROWTH = 16;
    private static final int GROWTH_TOWARDS_TARGET = 3;

    /** A small network gains more from many coolings than from one of more sweeps than this for each station. */
    private static final long SWEEPS_PER_STATION = 200;

    private final Problems problems;

    private final Problem problem;
    private final Incumbent best;
    private final Effort effort;
    private final Watcher watcher;
    private final long planned;
    private final @Nullable Recording recording;
    private long sweeps;

    Annealing(Problems problems, Cutter.Cut cut, Incumbent best, Effort effort, Watcher watcher) {
        this.problems = problems;

        this.problem = cut.problem();
        this.best = best;
        this.effort = effort;
        this.watcher = watcher;
        planned = effort.sweeps(problem);
        recording = effort.options().trace() ? new Recording(problems.candidates(), cut, best.state(), planned) : null;
    }

    Found run(Grouping grouping, Parallel parallel) {
        if (best.ending() == null) {
            long started = System.nanoTime();
            var greedy = new Annealer(problem, best.state(), station -> 1, 0);
            greedy.respond(effort.deadline());
            best.offer(greedy.caches().state());
            long greedyNanos = System.nanoTime() - started;
            if (!effort.deadline().passed()) {
                var temperatures = new Temperatures(problem, best.state());
                Crew crew = crew(grouping, temperatures, parallel);
                Double asked = effort.options().temperature();
                coolRepeatedly(
                        crew, new Cooling(crew, temperatures.first(asked), temperatures.last(asked), greedyNanos));
            }
        }
        return best.found(sweeps, sweeps >= planned, recording);
    }

    private Crew crew(Grouping grouping, Temperatures temperatures, Parallel parallel) {
        double[] heat = new double[problem.stationCount()];
        IntStream.range(0, heat.length).forEach(n -> heat[problem.networkStation(n)] = temperatures.heat(n));
        var districts = new Districts(problems);
        return districts.count() > 1
                ? new DistrictCrew(
                        problems, problem, grouping, districts, station -> heat[station], best.leastChange(), parallel)
                : new Chains(problem, station -> heat[station], best.leastChange(), parallel);
    }

    private void coolRepeatedly(Crew crew, Cooling cooling) {
        Deadline deadline = effort.deadline();
        int growth = effort.targetGap() > 0 ? GROWTH_TOWARDS_TARGET : GROWTH;
        long longest =
                Math.max(FIRST_COOLING, Math.min(problem.stationCount(), SWEEPS_PER_STATION) * problem.stationCount());
        for (long wanted = FIRST_COOLING; sweeps < planned; wanted = Math.min(longest, wanted * growth)) {
            report();
            long fitting = Math.min(planned - sweeps, cooling.sweepsBy(deadline));
            // A short cooling is skipped if it would take much from the last one.
            long count = Math.min(planned - sweeps, fitting < wanted * (1 + growth / 2) ? longest : wanted);
            best.tighten(sweeps + Math.min(count, fitting), deadline);
            if (best.ending() != null) {
                return;
            }
            long end = sweeps + count;
            best.offer(cooling.run(
                    best.state(), count, Dice.derive(effort.options().seed(), sweeps), deadline, done -> {
                        sweeps += done;
                        boolean[] current = crew.current();
                        best.keepIfBetter(current);
                        report();
                        if (recording != null) {
                            recording.record(done, current);
                        }
                    }));
            if (sweeps < end || best.ending() != null) {
                return;
            }
        }
    }

    private void report() {
        watcher.progressed((double) sweeps / planned, best.saving());
    }
}
