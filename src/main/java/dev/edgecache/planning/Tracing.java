package dev.edgecache.planning;

import dev.edgecache.model.Network;
import dev.edgecache.solver.problem.Recording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Writes the course of a search with the request's ids. */
final class Tracing {
    private Tracing() {}

    static Trace of(Recording recording, Network network, double allCloudCost) {
        List<Trace.TracePoint> costs = recording.points().stream()
                .map(point -> new Trace.TracePoint(point.sweep(), allCloudCost - point.saving()))
                .toList();
        List<Map<Integer, Double>> shares = recording.marginals();
        Recording.Chain chain = recording.chain();
        if (chain == null) {
            return new Trace(costs, marginals(network, shares::get), null, null, null, null);
        }
        return new Trace(
                costs,
                marginals(network, shares::get),
                null,
                chain.rounds().stream()
                        .map(point -> new Trace.TraceRound(point.sweep(), allCloudCost - point.saving()))
                        .toList(),
                marginals(network, chain.first()::get),
                marginals(network, chain.last()::get));
    }

    /** For a placement that took no sweeps. */
    static Trace of(Accounts accounts) {
        var cost = new Trace.TracePoint(0, accounts.outcome().totals().cost());
        return new Trace(
                List.of(cost),
                marginals(accounts.network(), n -> {
                    Map<Integer, Double> held = new TreeMap<>();
                    Arrays.stream(accounts.placement().services(n)).forEach(k -> held.put(k, 1.0));
                    return held;
                }),
                null,
                null,
                null,
                null);
    }

    private static Map<String, Map<String, Double>> marginals(
            Network network, IntFunction<Map<Integer, Double>> shares) {
        Map<String, Map<String, Double>> byStation = new LinkedHashMap<>();
        for (int n = 0; n < network.stations().count(); n++) {
            Map<String, Double> byService = new LinkedHashMap<>();
            shares.apply(n)
                    .forEach((k, share) -> byService.put(network.services().id(k), share));
            byStation.put(network.stations().id(n), byService);
        }
        return byStation;
    }
}
