package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** One chain over a large network, whose {@link Districts} are annealed at the same time and drawn anew each round. */
final class DistrictCrew implements Crew {

    private static final int LEAST_ROUND = 12;
    private static final int DESCENTS = 2;

    private final Problems problems;
    private final Problem whole;
    private final Grouping grouping;
    private final Districts districts;
    private final IntToDoubleFunction heat;
    private final double leastChange;
    private final Parallel parallel;
    private final boolean[] placement;
    private long seed;

    DistrictCrew(
            Problems problems,
            Problem whole,
            Grouping grouping,
            Districts districts,
            IntToDoubleFunction heat,
            double leastChange,
            Parallel parallel) {
        this.problems = problems;
        this.whole = whole;
        this.grouping = grouping;
        this.districts = districts;
        this.heat = heat;
        this.leastChange = leastChange;
        this.parallel = parallel;
        placement = problems.candidates().leastPlacement();
    }

    @Override
    public double leastRound(double sweeps) {
        // Each round costs a few sweeps to set up, but the stations on its seams stand still for all of it.
        return Math.max(LEAST_ROUND, 2 * Math.sqrt(sweeps));
    }

    @Override
    public void begin(boolean[] state, long firstSeed) {
        whole.write(state, placement);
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
        // Districts share no user, so none reads what another writes.
        parallel.forEach(free.length, i -> {
            if (!deadline.passed()) {
                Problem district = problems.cut(free[i], grouping, placement, Cutter.View.SEARCH)
                        .problem();
                var annealer = new Annealer(district, district.read(placement), heat, Dice.derive(seed, i));
                work.accept(annealer);
                district.write(annealer.caches().state(), placement);
            }
        });
    }

    @Override
    public boolean[] current() {
        return whole.read(placement);
    }

    @Override
    public boolean[] state() {
        return current();
    }
}
