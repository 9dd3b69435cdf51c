package dev.edgecache.solver.problem;

import java.util.Arrays;

/** The knapsacks of a {@link Problem}. All have the same number of dimensions, at least two; spare ones never bind. */
public final class Sizes {
    private final int dimensions;
    private final double[] size;
    private final double[] room;

    Sizes(Candidates all, int[] stations, int[] firstCandidate, int[] origin, SharedLayers layers) {
        int most = 2;
        for (int n : stations) {
            most = Math.max(most, all.knapsack(n).dimensions());
        }
        dimensions = most;
        size = new double[(origin.length + layers.count()) * dimensions];
        room = new double[stations.length * dimensions];
        Arrays.fill(room, 1);
        for (int n = 0; n < stations.length; n++) {
            StationKnapsack knapsack = all.knapsack(stations[n]);
            for (int r = 0; r < knapsack.dimensions(); r++) {
                // A power of two brings the room near 1 without rounding, so that its price cannot overflow.
                int exponent = -Math.getExponent(knapsack.room(r));
                room[n * dimensions + r] = Math.scalb(knapsack.room(r), exponent);
                double unit = Math.scalb(1.0, exponent);
                for (int c = firstCandidate[n]; c < firstCandidate[n + 1]; c++) {
                    size[c * dimensions + r] = unit * knapsack.size(all.service(origin[c]), r);
                }
                for (int layer = layers.start(n); layer < layers.end(n); layer++) {
                    size[layers.sizeIndex(layer) * dimensions + r] = unit * knapsack.size(layers.item(layer), r);
                }
            }
        }
    }

    private Sizes(Sizes other) {
        dimensions = other.dimensions;
        size = other.size.clone();
        room = other.room;
    }

    /** One whose sizes may be changed. */
    public Sizes copy() {
        return new Sizes(this);
    }

    /** Only for a {@link #copy}. */
    public void setSize(int candidate, int dimension, double value) {
        size[candidate * dimensions + dimension] = value;
    }

    public int dimensions() {
        return dimensions;
    }

    public double size(int candidate, int dimension) {
        return size[candidate * dimensions + dimension];
    }

    public double room(int station, int dimension) {
        return room[station * dimensions + dimension];
    }

    // The first two dimensions are written out below: most networks have no more, and a loop that short is slow.

    /** Whether the candidate fits in the room that stands in {@code free} from {@code at} on. */
    public boolean fits(int candidate, double[] free, int at) {
        int i = candidate * dimensions;
        if (size[i] > free[at] || size[i + 1] > free[at + 1]) {
            return false;
        }
        for (int r = 2; r < dimensions; r++) {
            if (size[i + r] > free[at + r]) {
                return false;
            }
        }
        return true;
    }

    /** Adds a multiple of the candidate's sizes to the vector at {@code at}. */
    public void addTo(double[] vector, int at, int candidate, double times) {
        int i = candidate * dimensions;
        vector[at] += times * size[i];
        vector[at + 1] += times * size[i + 1];
        for (int r = 2; r < dimensions; r++) {
            vector[at + r] += times * size[i + r];
        }
    }

    /** The candidate's sizes at the prices that stand from {@code at} on. */
    public double priced(int candidate, double[] prices, int at) {
        int i = candidate * dimensions;
        double sum = size[i] * prices[at] + size[i + 1] * prices[at + 1];
        for (int r = 2; r < dimensions; r++) {
            sum += size[i + r] * prices[at + r];
        }
        return sum;
    }
}
