package dev.edgecache.model.load;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The most workload that each station may run, beside {@link DemandOptions}. An option loads one <i>sink</i>: its
 * station, or the one {@link #unlimited} sink that stands for the cloud, for all stations without a limit, and for
 * wherever a demand without workload runs. It never changes.
 */
public final class LoadLimits {
    private final DemandOptions options;
    private final double[] limit;
    private final double[] workload;
    private final int[] sinkOfCandidate;
    private final int[] sink;
    private final int[] demand;

    /**
     * Takes over the arrays.
     *
     * @param limit by station, infinite for none
     * @param workload by demand
     * @param stationOfCandidate negative for the fallback
     */
    public LoadLimits(DemandOptions options, double[] limit, double[] workload, IntUnaryOperator stationOfCandidate) {
        this.options = options;
        this.limit = Arrays.copyOf(limit, limit.length + 1);
        this.limit[limit.length] = Double.POSITIVE_INFINITY;
        this.workload = workload;
        sinkOfCandidate = IntStream.range(0, options.candidateCount())
                .map(stationOfCandidate)
                .map(n -> n >= 0 && limit[n] < Double.POSITIVE_INFINITY ? n : limit.length)
                .toArray();
        sink = new int[options.count()];
        demand = new int[sink.length];
        for (int d = 0; d < options.demandCount(); d++) {
            for (int option = options.start(d); option <= options.fallback(d); option++) {
                sink[option] = workload[d] > 0 ? sinkOfCandidate[options.candidate(option)] : limit.length;
                demand[option] = d;
            }
        }
    }

    public DemandOptions options() {
        return options;
    }

    /** The last sink. */
    public int unlimited() {
        return limit.length - 1;
    }

    public double limit(int sink) {
        return limit[sink];
    }

    public double workload(int demand) {
        return workload[demand];
    }

    public int sink(int option) {
        return sink[option];
    }

    public int sinkOfCandidate(int candidate) {
        return sinkOfCandidate[candidate];
    }

    public int demand(int option) {
        return demand[option];
    }

    /** What the option saves for each unit of workload. Only where it has a limit. */
    public double density(int option) {
        return options.saving(option) / workload[demand[option]];
    }
}
