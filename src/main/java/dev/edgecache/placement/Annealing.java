package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The method {@code AUTO} on a whole network: a descent, then ever longer coolings, each from the best plan so far. The
 * short ones cost little, and leave a good answer for a caller who stops early. The bound is lowered in between.
 */
final class Annealing {
    private static final long FIRST_COOLING = Tune.i("firstCooling", 64);
    private static final int GROWTH = 16;
    private static final int GROWTH_TOWARDS_TARGET = 3;

    /** A small network gains more from many coolings than from one of more sweeps than this for each station. */
    private static final long SWEEPS_PER_STATION = Tune.i("perStation", 200);

    private static final double BOUND_SHARE = Tune.d("boundShare", 0.2);
    private static final int SWEEPS_PER_BOUND_STEP = Tune.i("sweepsPerStep", 8);

    private final Problems problems;
    private final Cutter.Cut cut;
    private final Problem problem;
    private final Grouping grouping;
    private final Effort effort;
    private final Parallel parallel;
    private final long planned;
    private long sweeps;

    Annealing(Problems problems, Cutter.Cut cut, Grouping grouping, Effort effort, Parallel parallel) {
        this.problems = problems;
        this.cut = cut;
        this.problem = cut.problem();
        this.grouping = grouping;
        this.effort = effort;
        this.parallel = parallel;
        planned = effort.sweeps(problem);
    }

    Found run(Incumbent best, Watcher watcher) {
        Deadline deadline = effort.deadline();
        Recording recording =
                effort.options().trace() ? new Recording(problems.candidates(), cut, best.state(), planned) : null;
        if (best.ending() != null || deadline.passed()) {
            return best.found(0, false, recording);
        }
        var districts = new Districts(problems);
        long started = System.nanoTime();
        Crew first = crew(districts, station -> 1, best);
        first.begin(best.state(), effort.options().seed());
        first.descend(deadline);
        best.offer(first.state());
        long descentNanos = System.nanoTime() - started;
        Tune.log("descent " + best.saving() + " districts " + districts.count());

        var temperatures = new Temperatures(problem, best.state());
        double[] heat = new double[problem.stationCount()];
        IntStream.range(0, heat.length).forEach(n -> heat[problem.networkStation(n)] = temperatures.heat(n));
        Crew crew = crew(districts, station -> heat[station], best);
        Double asked = effort.options().temperature();
        var cooling = new Cooling(crew, temperatures.first(asked), temperatures.last(asked), descentNanos);
        boolean targeted = effort.targetGap() > 0;
        long longest =
                Math.max(FIRST_COOLING, Math.min(problem.stationCount(), SWEEPS_PER_STATION) * problem.stationCount());
        boolean outOfTime = false;
        for (long wanted = FIRST_COOLING;
                sweeps < planned && !outOfTime && best.ending() == null;
                wanted = Math.min(longest, wanted * (targeted ? GROWTH_TOWARDS_TARGET : GROWTH))) {
            watcher.progressed((double) sweeps / planned, best.saving());
            long fitting = Math.min(planned - sweeps, cooling.sweepsBy(deadline));
            // A short cooling is skipped if it would take much from the last one.
            long count = Math.min(planned - sweeps, fitting < wanted * (targeted ? 2 : GROWTH / 2) ? longest : wanted);
            best.tighten(Math.min(count, fitting) / SWEEPS_PER_BOUND_STEP + 1, deadline.share(BOUND_SHARE));
            Tune.log("bound");
            if (best.ending() == null) {
                long before = sweeps;
                best.offer(cooling.run(
                        best.state(), count, Dice.derive(effort.options().seed(), sweeps), deadline, done -> {
                            sweeps += done;
                            watcher.progressed((double) sweeps / planned, best.saving());
                            if (recording != null) {
                                recording.record(done, crew.state());
                            }
                        }));
                outOfTime = sweeps - before < count;
                Tune.log("cooled " + (sweeps - before) + " " + best.saving());
            }
        }
        return best.found(sweeps, sweeps >= planned, recording);
    }

    private Crew crew(Districts districts, IntToDoubleFunction heat, Incumbent best) {
        return districts.count() > 1
                ? new DistrictCrew(problems, problem, grouping, districts, heat, best.leastChange(), parallel)
                : new Chains(problem, heat, best.leastChange(), parallel);
    }
}
