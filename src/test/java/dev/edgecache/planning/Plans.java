package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Plans scenarios for tests, with no service around. */
public final class Plans {
    private static final Planner PLANNER = new Planner(2);

    private Plans() {}

    public static Result of(Scenario scenario, Strategy strategy) {
        return of(scenario, strategy, Options.DEFAULT);
    }

    public static Result of(Scenario scenario, Strategy strategy, Options options) {
        return PLANNER.plan(PlanRequest.of(scenario, strategy, options), Supervision.unattended());
    }

    /** Is told to stop when it asks for the given time. */
    public static Result stoppedAt(int question, Scenario scenario, Strategy strategy) {
        var asked = new AtomicInteger();
        var supervision = new Supervision(
                System.nanoTime(), Duration.ofHours(1), () -> asked.incrementAndGet() > question, progress -> {});
        return PLANNER.plan(PlanRequest.of(scenario, strategy, Options.DEFAULT), supervision);
    }

    public static Options sweeps(int sweeps, Method method) {
        return new Options(1, null, sweeps, null, method, null, true, null);
    }

    public static Placement placement(Network network, Result result) {
        return Placement.of(
                network,
                result.baseStations().stream().collect(Collectors.toMap(StationPlan::id, StationPlan::cached)));
    }

    public static void assertFeasible(Network network, Result result) {
        Placement placement = placement(network, result);
        for (int n = 0; n < network.stations().count(); n++) {
            assertThat(network.rules(n).violations(placement.services(n))).isEmpty();
        }
    }
}
