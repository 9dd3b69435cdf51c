package dev.edgecache.solver.coalition;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** How a coalition shares what it gains over its members' stand-alone utilities. */
@FunctionalInterface
public interface Division {
    /** Everyone keeps its own utility. */
    Division PLAIN = (owners, gains) -> gains;

    /** By member, the gain that it ends with, given the gain that arises at it. Both sum to the same. */
    double[] shares(int[] owners, double[] gains);

    /** The paper's proportional division. */
    static Division byStandaloneUtility(Standalone standalone) {
        return proportionalTo(owner -> Math.abs(standalone.utility(owner)));
    }

    /** In proportion to weights of 0 or more, and equally where all are 0. */
    static Division proportionalTo(IntToDoubleFunction weightOfOwner) {
        return (owners, gains) -> {
            double gain = Arrays.stream(gains).sum();
            double weight = Arrays.stream(owners).mapToDouble(weightOfOwner).sum();
            return Arrays.stream(owners)
                    .mapToDouble(owner ->
                            gain * (weight > 0 ? weightOfOwner.applyAsDouble(owner) / weight : 1.0 / owners.length))
                    .toArray();
        };
    }
}
