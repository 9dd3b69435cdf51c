package dev.edgecache.solver.search;

import dev.edgecache.solver.anneal.Chain;
import dev.edgecache.solver.anneal.CoolingSchedule;
import dev.edgecache.solver.anneal.Temperatures;
import dev.edgecache.solver.anneal.separable.AugmentedLagrangian;
import dev.edgecache.solver.anneal.separable.LazyGreedy;
import dev.edgecache.solver.bound.BranchAndBound;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.problem.Recording;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Dice;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The method {@code AUTO}: a greedy plan, the {@link AugmentedLagrangian} where it suits, then ever longer coolings, each
 * from the best plan so far. The short ones cost little, and leave a good answer for a caller who stops early.
 */
final class AnnealingSearch implements SearchMethod {
    // The augmented Lagrangian gets a few passes and half of the rest, up to where annealing gains more.
    private static final long FIRST_PASSES = 10;
    private static final long MOST_PASSES = 150;
    private static final double PASS_SHARE = 0.5;

    // A long search makes its passes in runs of rising length, so it has a good plan and a bound whenever it is
    // stopped.
    private static final long OPENING_PASSES = 14;
    private static final int PASS_GROWTH = 3;
    /** It comes within about this share of the bound, divided by its passes. */
    private static final double GAP_OF_ONE_PASS = 0.5;
    // First guesses at the time of a sweep, from that of a pass or of a plain greedy plan.
    private static final double SWEEP_IN_PASSES = 1.5;
    private static final double SWEEP_IN_GREEDY = 0.33;
    /** After the passes, a shorter cooling is not worth setting up. */
    private static final long LEAST_COOLING = 6;

    private static final long FIRST_COOLING = 64;
    /** One this long ends as well from the highest temperature as from a good plan. */
    private static final long FULL_COOLING = 16_000;

    /** Whenever it is stopped, the last cooling that ended was at least about a fifth of the time. */
    private static final int GROWTH = 4;

    /** A small network gains more from many coolings than from one of more sweeps than this for each station. */
    private static final long SWEEPS_PER_STATION = 200;

    /** The passes in vain after which a {@link RuleRepair} gives up: at the start, and for each sweep of a cooling. */
    private static final long FIRST_REPAIR = 300;

    private static final long REPAIR_PER_SWEEP = 2;

    private final Incumbent best;
    private final StoppingRule stop;
    private final Effort effort;
    private final Watcher watcher;
    private final Function<State, AugmentedLagrangian> lagrangians;
    private final Function<Temperatures, Chain> chains;
    private final @Nullable Recording recording;
    private @Nullable Temperatures temperatures;
    private @Nullable CoolingSchedule schedule;
    private double sweepNanos;
    private boolean refining;

    /** Until it has made its longest run. */
    private @Nullable AugmentedLagrangian opened;

    private long nextPasses = OPENING_PASSES * PASS_GROWTH;

    private long wanted = FIRST_COOLING;
    private long sweeps;

    AnnealingSearch(
            Incumbent best,
            StoppingRule stop,
            Effort effort,
            Watcher watcher,
            Function<State, AugmentedLagrangian> lagrangians,
            Function<Temperatures, Chain> chains) {
        this.best = best;
        this.stop = stop;
        this.effort = effort;
        this.watcher = watcher;
        this.lagrangians = lagrangians;
        this.chains = chains;
        recording = effort.options().trace() ? new Recording(best.state(), stop.plannedSweeps()) : null;
    }

    @Override
    public void start(Deadline deadline) {
        if (!stop.isGoodEnough(best)) {
            // A small problem is often proven before the first sweep.
            refining = AugmentedLagrangian.suits(best.problem()) && !BranchAndBound.suits(best.problem());
            if (refining) {
                startByPrices(deadline);
            } else {
                startGreedily(deadline);
            }
            repair(FIRST_REPAIR, deadline);
        }
        report();
    }

    private void startByPrices(Deadline deadline) {
        best.offer(LazyGreedy.fill(best.state()));
        AugmentedLagrangian lagrangian = lagrangians.apply(best.state());
        double forTarget = effort.targetGap() > 0 ? FIRST_PASSES + GAP_OF_ONE_PASS / effort.targetGap() : MOST_PASSES;
        double passes = Math.min(
                Math.min(MOST_PASSES, forTarget), FIRST_PASSES + PASS_SHARE * (stop.plannedSweeps() - FIRST_PASSES));
        long fitting = lagrangian.passesBy(deadline);
        if (passes == MOST_PASSES && Math.min(stop.plannedSweeps(), fitting) > 3 * MOST_PASSES) {
            opened = lagrangian;
            passes = OPENING_PASSES;
        }
        double share = PASS_SHARE + (1 - PASS_SHARE) * FIRST_PASSES / Math.max(FIRST_PASSES, fitting);
        runPasses(lagrangian, Math.min(stop.plannedSweeps(), (long) passes), deadline.share(share));
    }

    private void runPasses(AugmentedLagrangian lagrangian, long passes, Deadline deadline) {
        best.offer(lagrangian.run(passes, deadline, current -> count(1, current)));
        best.bound().suggest(best.problem(), lagrangian.prices());
        sweepNanos = SWEEP_IN_PASSES * lagrangian.passNanos();
    }

    private void startGreedily(Deadline deadline) {
        long started = deadline.now();
        // With few sweeps or none to follow, the first plan matters, so it is made with more care.
        if (effort.options().timeLimitMs() != null || !best.problem().fleet().isEmpty()) {
            best.offer(LazyGreedy.fill(best.state()), deadline);
            started = deadline.now();
        }
        respond(best.state(), deadline);
        sweepNanos = SWEEP_IN_GREEDY * (deadline.now() - started);
    }

    private void respond(State start, Deadline deadline) {
        var annealer = AnnealerChoice.start(start, station -> 1, 0);
        annealer.respond(deadline);
        best.offer(annealer.state(), deadline);
    }

    private void repair(long passes, Deadline deadline) {
        if (!best.meetsRules()) {
            State repaired = RuleRepair.run(
                    best.state(), passes, Dice.derive(effort.options().seed(), sweeps), deadline.share(0.5));
            if (repaired.violation() < best.state().violation()) {
                respond(repaired, deadline);
            }
        }
    }

    @Override
    public boolean runStage(Deadline deadline) {
        if (opened != null) {
            runPasses(opened, nextPasses, deadline.share(PASS_SHARE));
            nextPasses *= PASS_GROWTH;
            opened = nextPasses > MOST_PASSES ? null : opened;
            return true;
        }
        if (temperatures == null || schedule == null) {
            if (refining && deadline.remainingNanos() < LEAST_COOLING * sweepNanos) {
                return false;
            }
            temperatures = new Temperatures(best.state());
            schedule = new CoolingSchedule(chains.apply(temperatures), sweepNanos);
        }

        int stations = best.problem().stationCount();
        long longest = Math.max(FIRST_COOLING, Math.min(stations, SWEEPS_PER_STATION) * stations);
        long left = stop.plannedSweeps() - sweeps;
        // A short cooling is skipped if it would take much from the last one.
        boolean last = Math.min(left, schedule.sweepsBy(deadline)) < wanted * GROWTH;
        long end = sweeps + Math.min(left, last ? longest : wanted);
        wanted = Math.min(longest, wanted * GROWTH);
        repair(REPAIR_PER_SWEEP * (end - sweeps), deadline);
        Double asked = effort.options().temperature();
        double length = Math.min(end - sweeps, schedule.sweepsBy(deadline)) / (double) Math.min(longest, FULL_COOLING);
        double hot = refining && asked == null
                ? temperatures.firstToRefine(length, best.savingBound() - best.saving())
                : temperatures.first(asked);
        best.offer(schedule.run(
                best.state(),
                end - sweeps,
                hot,
                temperatures.last(asked),
                Dice.derive(effort.options().seed(), sweeps),
                deadline,
                this::afterRound));
        report();
        return sweeps == end;
    }

    @Override
    public void finish(Deadline deadline) {
        best.polish(deadline);
    }

    private void afterRound(int done, State current) {
        best.keepIfBetter(current);
        count(done, current);
    }

    private void count(int done, State current) {
        sweeps += done;
        report();
        if (recording != null) {
            recording.record(done, current);
        }
    }

    private void report() {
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
