package dev.edgecache.solver.anneal;

import dev.edgecache.solver.problem.Problem;
import java.util.stream.IntStream;

/**
 * The assert mode: under {@code java -ea}, as in the tests, what a search has kept up to date is held against a count
 * from scratch after each move. A large problem is counted after fewer moves, so that it stays usable.
 */
public final class Recount {
    private static final int SIZE_COUNTED_EACH_MOVE = 300;

    private final Problem problem;
    private double tolerance = Double.NaN;
    private long moves;

    public Recount(Problem problem) {
        this.problem = problem;
    }

    public boolean isDue() {
        int size = problem.options().count() + problem.candidateCount();
        return size <= SIZE_COUNTED_EACH_MOVE || ++moves % size == 0;
    }

    public void check(String what, double kept, double counted) {
        if (Double.isNaN(tolerance)) {
            // Losses count here, since they too pass through the running sums.
            tolerance = 1e-9
                    * (IntStream.range(0, problem.options().count())
                                    .mapToDouble(
                                            option -> Math.abs(problem.options().saving(option)))
                                    .sum()
                            + IntStream.range(0, problem.candidateCount())
                                    .mapToDouble(c -> Math.abs(problem.ownValue(c)))
                                    .sum());
        }
        if (!(Math.abs(kept - counted) <= tolerance)) {
            throw new AssertionError(
                    "The search holds " + what + " to be " + kept + ", but a recount gives " + counted + ".");
        }
    }
}
