package dev.edgecache.solver.knapsack;

/** What a station's set is really worth, where its candidates' values and sizes only add up to something hopeful. */
public interface SetValue {
    /** At most the sum of the candidates' values, and minus infinity if the first {@code count} do not fit. */
    double of(int[] set, int count);

    /** About as many nodes of a knapsack as one call costs. */
    int work();
}
