package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import java.util.Arrays;

/** The sums from which {@link Totals} follow. */
final class Tally {
    private static final int BENEFIT = 0;
    private static final int ALL_CLOUD = 1;
    private static final int TRANSMISSION = 2;
    private static final int EDGE = 3;
    private static final int CLOUD = 4;
    private static final int FETCH = 5;
    private static final int HOLD = 6;
    private static final int LATENCY = 7;
    private static final int TASKS = 8;
    private static final int TASK_MS = 9;
    private static final int LATE_TASKS = 10;
    private static final int SAVED = 11;
    private static final int EDGE_WORKLOAD = 12;
    private static final int CLOUD_WORKLOAD = 13;
    private static final int CLOUD_TASKS = 14;

    private final Network network;
    private final double[] sums = new double[CLOUD_TASKS + 1];

    Tally(Network network) {
        this.network = network;
    }

    /** Tasks that run at the user's station of this rank, or in the cloud. */
    void add(Terminal user, Demand demand, int rank) {
        boolean inCloud = rank == Network.CLOUD;
        sums[BENEFIT] += demand.benefit();
        sums[ALL_CLOUD] += network.cost(user, demand, Network.CLOUD);
        sums[TRANSMISSION] += network.transmissionCost(user, demand, rank);
        sums[LATENCY] += network.latencyCost(user, demand, rank);
        sums[TASKS] += demand.tasks();
        sums[TASK_MS] += demand.tasks() * network.latencyMs(user, demand, rank);
        sums[LATE_TASKS] += network.isLate(user, demand, rank) ? demand.tasks() : 0;
        sums[inCloud ? CLOUD : EDGE] += network.computeCost(user, demand, rank);
        sums[inCloud ? CLOUD_WORKLOAD : EDGE_WORKLOAD] += demand.workload();
        sums[CLOUD_TASKS] += inCloud ? demand.tasks() : 0;
        sums[SAVED] += inCloud ? 0 : network.saving(user, demand, rank);
    }

    void addCopies(double fetchCost, double holdCost) {
        sums[FETCH] += fetchCost;
        sums[HOLD] += holdCost;
    }

    /** With a part of what was added replaced by something else. */
    Tally replacing(Tally part, Tally other) {
        var changed = new Tally(network);
        Arrays.setAll(changed.sums, i -> {
            double rest = sums[i] - part.sums[i];
            // If the part was all of it, only rounding is left.
            return part.sums[i] == other.sums[i]
                    ? sums[i]
                    : (Math.abs(rest) <= 1e-12 * Math.abs(sums[i]) ? 0 : rest) + other.sums[i];
        });
        return changed;
    }

    Totals totals() {
        double cost = sums[TRANSMISSION] + sums[EDGE] + sums[CLOUD] + sums[FETCH] + sums[LATENCY] + sums[HOLD];
        double meanMs = sums[TASKS] > 0 ? sums[TASK_MS] / sums[TASKS] : 0;
        boolean meanIsKnown = Double.isFinite(meanMs) && !(sums[CLOUD_TASKS] > 0 && network.lacksCloudLatency());
        return new Totals(
                sums[BENEFIT] - cost,
                sums[BENEFIT],
                cost,
                sums[TRANSMISSION],
                sums[EDGE],
                sums[CLOUD],
                sums[FETCH],
                sums[FETCH] * network.scenario().horizonOrOne(),
                sums[ALL_CLOUD],
                sums[SAVED] - sums[FETCH] - sums[HOLD],
                sums[EDGE_WORKLOAD],
                sums[CLOUD_WORKLOAD],
                sums[LATENCY],
                sums[HOLD],
                sums[LATE_TASKS],
                meanIsKnown ? meanMs : null);
    }
}
