package dev.edgecache.solver.knapsack;

import static java.util.Objects.requireNonNullElseGet;

import dev.edgecache.solver.problem.Problem;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Lends each task a {@link Knapsack}, since making one costs as much as solving a few. Safe for several threads. */
public final class KnapsackPool {
    private final Problem problem;
    private final CapacityPrices prices;
    private final Queue<Knapsack> idle = new ConcurrentLinkedQueue<>();

    public KnapsackPool(Problem problem, CapacityPrices prices) {
        this.problem = problem;
        this.prices = prices;
    }

    public void use(Consumer<Knapsack> task) {
        Knapsack knapsack = requireNonNullElseGet(idle.poll(), () -> new Knapsack(problem, prices));
        task.accept(knapsack);
        idle.add(knapsack);
    }
}
