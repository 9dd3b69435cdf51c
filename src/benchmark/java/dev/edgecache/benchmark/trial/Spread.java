package dev.edgecache.benchmark.trial;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** The distribution of one figure over several runs. */
public final class Spread {
    private final double[] sorted;

    private Spread(double[] sorted) {
        this.sorted = sorted;
    }

    public static <T> Spread of(Collection<T> runs, ToDoubleFunction<T> figure) {
        return new Spread(runs.stream().mapToDouble(figure).sorted().toArray());
    }

    public double mean() {
        return Arrays.stream(sorted).sum() / sorted.length;
    }

    public double deviation() {
        double mean = mean();
        return Math.sqrt(
                Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum() / Math.max(1, sorted.length - 1));
    }

    /** Interpolated between the two nearest runs. */
    public double quantile(double share) {
        double place = share * (sorted.length - 1);
        double below = sorted[(int) place];
        return below + (place % 1) * (sorted[(int) Math.ceil(place)] - below);
    }

    public double median() {
        return quantile(0.5);
    }

    public double min() {
        return quantile(0);
    }

    public double max() {
        return quantile(1);
    }
}
