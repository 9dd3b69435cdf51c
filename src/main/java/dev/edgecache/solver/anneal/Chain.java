package dev.edgecache.solver.anneal;

import dev.edgecache.model.Grouping;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.support.Parallel;
import java.util.function.IntToDoubleFunction;

/** How annealing is spread over the threads.  */
public interface Chain {
    /** The width of a search whose result must not depend on the threads. */
    int LEAST_WIDTH = 2;

    /** More chains than that are run only while they are small beside the heap that a plan reserves. */
    int MOST_OPTIONS_IN_CHAINS = 200_000;

    /** A larger network reserves heap for districts, and if it has none, that holds one chain. */
    int MOST_STATIONS_IN_TWO_CHAINS = 12_500;
    /** Districts for a large network that has them, and otherwise independent chains, {@code width} or more of either. */
    static Chain of(
            Subproblems problems,
            Problem problem,
            Grouping grouping,
            Annealer.Factory annealers,
            IntToDoubleFunction heat,
            int width,
            Parallel parallel) {
        var districts = new Districts(problems, Integer.highestOneBit(width));
        int mostChains = Math.max(
                problem.stationCount() > MOST_STATIONS_IN_TWO_CHAINS ? 1 : LEAST_WIDTH,
                MOST_OPTIONS_IN_CHAINS / (problem.options().count() + problem.candidateCount() + 1));
        return districts.count() > 1 && problem.stationCount() == problems.stations().length
                ? new DistrictChain(
                        problems,
                        problem,
                        grouping,
                        districts,
                        (state, seed) -> annealers.start(state, heat, seed),
                        parallel)
                : new IndependentChains(
                        problem,
                        (state, seed) -> annealers.start(state, heat, seed),
                        Math.min(width, mostChains),
                        parallel);
    }

    /** The fewest sweeps for which a round is worth setting up, in a cooling of this many. */
    double leastRound(double sweeps);

    void begin(State state, long seed);

    /** Says how many sweeps were finished in time. */
    int cool(int sweeps, double from, double to, Deadline deadline);

    void descend(Deadline deadline);

    /** Where one of its chains stands. */
    State current();

    /** The best of where its chains stand. */
    State state();
}
