package dev.edgecache.forecast;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Parallel;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives each station the headroom with which, planned full, it seldom gets more than its limit. The error of
 * a load L has the variance vL + cL²: v from the series that the station could run, each erring alone, and c from their
 * erring together.
 */
public final class Headroom {
    /** Standard deviations. A normal error exceeds them in one period of 22, and not every station is full. */
    private static final double DEVIATIONS = 1.7;

    private final Network network;
    private final double[] variance;
    private final double[] workload;
    private double sharedVariance;
    private double squaredTasks;

    private Headroom(Scenario expected, Forecast forecast) {
        network = new Network(expected, Parallel.callerOnly());
        variance = new double[network.stations().count()];
        workload = new double[variance.length];
        Map<String, Map<String, Double>> deviations = forecast.deviationsByUser();
        for (int m = 0; m < network.userCount(); m++) {
            String id = expected.users().get(m).id();
            add(network.terminal(m), deviations.getOrDefault(id, Map.of()), forecast.deviationOfUser(id));
        }
    }

    /** {@code expected} has the demand of the forecast's first period. */
    public static Scenario keep(Scenario expected, Forecast forecast) {
        if (expected.baseStations().stream()
                .allMatch(station -> station.maxWorkload() == null || station.headroom() != null)) {
            return expected;
        }
        var headroom = new Headroom(expected, forecast);
        return expected.withBaseStations(IntStream.range(0, headroom.variance.length)
                .mapToObj(headroom::withHeadroom)
                .toList());
    }

    private void add(Terminal user, Map<String, Double> deviations, double deviationOfTotal) {
        double tasks = 0;
        for (int i = 0; i < user.demandCount(); i++) {
            Demand demand = user.demand(i);
            tasks += demand.tasks();
            double deviation = deviations.getOrDefault(network.services().id(demand.service()), 0.0)
                    * demand.workload()
                    / demand.tasks();
            for (int rank = 0; rank < user.reach() && demand.workload() > 0; rank++) {
                if (network.runs(user, demand, rank)) {
                    // A station that takes a part of a series takes that part of its error.
                    double part = Math.min(1, network.rules(user.station(rank)).maxWorkload() / demand.workload());
                    variance[user.station(rank)] += part * part * deviation * deviation;
                    workload[user.station(rank)] += part * demand.workload();
                }
            }
        }
        sharedVariance += deviationOfTotal * deviationOfTotal
                - deviations.values().stream().mapToDouble(each -> each * each).sum();
        squaredTasks += tasks * tasks;
    }

    private BaseStation withHeadroom(int n) {
        BaseStation station = network.rules(n).station();
        Double limit = station.maxWorkload();
        if (limit == null || station.headroom() != null || !(workload[n] > 0)) {
            return station;
        }
        double alone = variance[n] / workload[n];
        double together = Math.max(0, sharedVariance / squaredTasks);
        // The root of L + z √(vL + cL²) = limit, in the form that stays exact where z²c is near 1.
        double b = 2 * limit + DEVIATIONS * DEVIATIONS * alone;
        double a = 1 - DEVIATIONS * DEVIATIONS * together;
        double load = 2 * limit * limit / (b + Math.sqrt(Math.max(0, b * b - 4 * a * limit * limit)));
        return load < limit ? station.withHeadroom(Math.rint(1000 * (1 - load / limit)) / 1000) : station;
    }
}
