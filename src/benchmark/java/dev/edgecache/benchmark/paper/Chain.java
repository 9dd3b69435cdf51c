package dev.edgecache.benchmark.paper;

import dev.edgecache.planning.Result;
import dev.edgecache.planning.Trace;
import dev.edgecache.scenario.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A traced run of a plain chain, held against the {@code COOPERATIVE} plan of the same network. */
record Chain(Result result, Result cooperative) {
    private static final double SETTLED = 0.9;

    /** The share of the cooperative gain that the chain's state has after so many sweeps. */
    double shareAfter(int sweeps) {
        List<Trace.TracePoint> costs = Objects.requireNonNull(trace().costs());
        return share(costs.get(sweeps).cost());
    }

    double shareInSecondHalf() {
        return IntStream.rangeClosed(Simulation.SWEEPS / 2 + 1, Simulation.SWEEPS)
                .mapToDouble(this::shareAfter)
                .average()
                .orElseThrow();
    }

    double bestShare() {
        return share(result.totals().cost());
    }

    boolean matchesCooperative() {
        return bestShare() >= 1 - 1e-9;
    }

    /** Updates that must follow one another: one a colour in {@code CPGS}, and otherwise one a station. */
    int roundsPerSweep() {
        return result.search().method() == Method.CPGS
                ? result.search().colors()
                : result.baseStations().size();
    }

    /** The share of the stations that held one service for nine tenths of the second half. */
    double settledStations() {
        long settled = Objects.requireNonNull(trace().marginals()).values().stream()
                .filter(shares -> shares.values().stream().anyMatch(share -> share >= SETTLED))
                .count();
        return (double) settled / result.baseStations().size();
    }

    private double share(double cost) {
        double baseline = cooperative.baseline().cost();
        return (baseline - cost) / (baseline - cooperative.totals().cost());
    }

    private Trace trace() {
        return Objects.requireNonNull(result.trace());
    }
}
