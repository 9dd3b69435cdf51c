package dev.edgecache.solver.knapsack;

import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.SharedLayers;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.support.Buckets;

/**
 * Makes a station with shared layers a plain knapsack, by dividing each layer's size and cost among the candidates that
 * need it. No set is charged more than it takes, so any division gives a valid bound. Each layer is divided in proportion
 * to what its candidates can still pay, the least used layer first. Where layers nest, that is as tight as the linear
 * program. It takes time linear in the (candidate, layer) pairs. Different stations may be split from different threads.
 */
final class LayerSplit {
    /** A candidate that can pay nothing keeps this share of its say, so that a layer always has someone to fall on. */
    private static final double LEAST_SAY = 1e-3;

    private final Problem problem;
    private final SharedLayers layers;
    private final Sizes own;
    private final Sizes split;
    private final double[] surplus;
    private final double[] outlay;

    LayerSplit(Problem problem) {
        this.problem = problem;
        layers = problem.layers();
        own = problem.sizes();
        split = layers.count() == 0 ? own : own.copy();
        surplus = new double[layers.count() == 0 ? 0 : problem.candidateCount()];
        outlay = new double[surplus.length];
    }

    /** With each candidate's part of its layers. */
    Sizes sizes() {
        return split;
    }

    /** The candidate's part of the outlay for its layers. */
    double outlay(int candidate) {
        return outlay.length == 0 ? 0 : outlay[candidate];
    }

    /** Takes each candidate's part of the layers' cost from its value. A unit of outlay costs {@code outlayPrice}. */
    void apply(int n, double[] values, CapacityPrices prices, double outlayPrice) {
        if (layers.start(n) == layers.end(n)) {
            return;
        }
        for (int c = problem.start(n); c < problem.end(n); c++) {
            surplus[c] = Math.max(values[c] - weight(n, c, prices), LEAST_SAY * Math.max(0, values[c]));
            outlay[c] = 0;
            for (int r = 0; r < own.dimensions(); r++) {
                split.setSize(c, r, own.size(c, r));
            }
        }
        Buckets users = layers.users();
        for (int layer = layers.start(n); layer < layers.end(n); layer++) {
            double all = 0;
            for (int i = users.start(layer); i < users.end(layer); i++) {
                all += surplus[users.at(i)];
            }
            double cost = outlayPrice * layers.outlay(layer);
            double left = Math.max(LEAST_SAY, 1 - (cost + weight(n, layers.sizeIndex(layer), prices)) / all);
            for (int i = users.start(layer); i < users.end(layer) && all > 0; i++) {
                int c = users.at(i);
                double share = surplus[c] / all;
                surplus[c] *= left;
                values[c] -= share * cost;
                outlay[c] += share * layers.outlay(layer);
                for (int r = 0; r < own.dimensions(); r++) {
                    split.setSize(c, r, split.size(c, r) + share * own.size(layers.sizeIndex(layer), r));
                }
            }
        }
    }

    private double weight(int n, int index, CapacityPrices prices) {
        double weight = 0;
        for (int r = 0; r < own.dimensions(); r++) {
            weight += own.size(index, r) * prices.price(n, r);
        }
        return weight;
    }
}
