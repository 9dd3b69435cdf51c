package dev.edgecache.model;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import java.util.List;

/** How long a task takes to reach a station or the cloud, whether that is late, and what it costs. */
public final class Latencies {
    private final double cloudMs;

    // By service.
    private final double[] limitMs;
    private final double[] costPerMs;
    private final double[] lateCost;
    private final boolean[] matters;

    public Latencies(Scenario scenario) {
        List<Service> services = scenario.services();
        cloudMs = requireNonNullElse(scenario.cloud().latencyMs(), 0.0);
        limitMs = services.stream()
                .mapToDouble(s -> requireNonNullElse(s.maxLatencyMs(), Double.POSITIVE_INFINITY))
                .toArray();
        costPerMs = services.stream()
                .mapToDouble(s -> requireNonNullElse(s.latencyCost(), 0.0))
                .toArray();
        lateCost = services.stream()
                .mapToDouble(s -> requireNonNullElse(s.lateCost(), 0.0))
                .toArray();
        matters = new boolean[services.size()];
        for (int k = 0; k < matters.length; k++) {
            matters[k] = costPerMs[k] > 0 || limitMs[k] < Double.POSITIVE_INFINITY;
        }
    }

    double ms(Terminal user, Demand demand, int rank) {
        int via = rank == Network.CLOUD ? user.homeRank() : rank;
        return user.latencyMs(via)
                + 1000 * demand.inputBits() / user.rateBps(via)
                + (rank == Network.CLOUD ? cloudMs : 0);
    }

    public boolean isLate(Terminal user, Demand demand, int rank) {
        return matters[demand.service()] && ms(user, demand, rank) > limitMs[demand.service()];
    }

    public double cost(Terminal user, Demand demand, int rank) {
        int k = demand.service();
        if (!matters[k]) {
            return 0;
        }
        double ms = ms(user, demand, rank);
        return demand.tasks() * ((costPerMs[k] > 0 ? costPerMs[k] * ms : 0) + (ms > limitMs[k] ? lateCost[k] : 0));
    }
}
