package dev.edgecache.solver.anneal;

import dev.edgecache.model.Grouping;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.FleetQuota;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Dice;
import dev.edgecache.support.Parallel;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** One chain over a large network, whose {@link Districts} are annealed at the same time and drawn anew each round. */
final class DistrictChain implements Chain {

    private static final int LEAST_ROUND = 12;
    private static final int DESCENTS = 2;

    private final Subproblems problems;
    private final Problem whole;
    private final Grouping grouping;
    private final Districts districts;
    private final BiFunction<State, Long, Annealer> annealers;
    private final double leastChange;
    private final Parallel parallel;
    private final boolean[] placement;
    private final double[] loadPrices;
    private long seed;

    DistrictChain(
            Subproblems problems,
            Problem whole,
            Grouping grouping,
            Districts districts,
            BiFunction<State, Long, Annealer> annealers,
            Parallel parallel) {
        this.problems = problems;
        this.whole = whole;
        this.grouping = grouping;
        this.districts = districts;
        this.annealers = annealers;
        leastChange = whole.leastChange();
        this.parallel = parallel;
        placement = problems.candidates().leastPlacement();
        loadPrices = new double[whole.stationCount()];
    }

    @Override
    public double leastRound(double sweeps) {
        // Each round costs a few sweeps to set up, but the stations on its boundaries stand still for all of it.
        return Math.max(LEAST_ROUND, 2 * Math.sqrt(sweeps));
    }

    @Override
    public void begin(State state, long firstSeed) {
        keep(state);
        seed = firstSeed;
    }

    @Override
    public int cool(int sweeps, double from, double to, Deadline deadline) {
        var done = new AtomicInteger(sweeps);
        round(deadline, annealer -> done.accumulateAndGet(annealer.cool(sweeps, from, to, deadline), Math::min));
        return done.get();
    }

    @Override
    public void descend(Deadline deadline) {
        for (int i = 0; i < DESCENTS; i++) {
            round(deadline, annealer -> annealer.descend(leastChange, deadline));
        }
    }

    private void round(Deadline deadline, Consumer<Annealer> work) {
        if (deadline.passed()) {
            return;
        }
        seed = Dice.derive(seed, -1);
        int[][] free = districts.draw(seed);
        List<FleetQuota> quotas = whole.fleet().isEmpty()
                ? Collections.nCopies(free.length, FleetQuota.NONE)
                : FleetQuota.of(problems.candidates(), free, placement);
        // Districts share no user, so none reads what another writes.
        parallel.forEach(free.length, i -> {
            if (!deadline.passed()) {
                Problem district =
                        problems.part(free[i], grouping, placement, n -> loadPrices[n], View.SEARCH, quotas.get(i));
                Annealer annealer = annealers.apply(stateOf(district), Dice.derive(seed, i));
                work.accept(annealer);
                keep(annealer.state());
            }
        });
    }

    private State stateOf(Problem problem) {
        return problem.stateOf(placement).withLoadPrices(n -> loadPrices[problem.networkStation(n)]);
    }

    private void keep(State state) {
        state.writeTo(placement);
        for (int n = 0; n < state.problem().stationCount(); n++) {
            loadPrices[state.problem().networkStation(n)] = state.loadPrice(n);
        }
    }

    @Override
    public State current() {
        return stateOf(whole);
    }

    @Override
    public State state() {
        return current();
    }
}
