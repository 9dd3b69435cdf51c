package dev.edgecache.forecast.replay;

import static java.util.Objects.requireNonNull;

import dev.edgecache.forecast.replay.ReplayResult.PeriodResult;
import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Overload;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.ahead.FollowedRouting;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.support.Parallel;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prices one policy's period with no hindsight: the demand that came follows the routing of the demand that was expected. */
final class PeriodPricing {
    private PeriodPricing() {}

    static PeriodResult price(KeptPlan choice, Strategy strategy, Scenario expected, Scenario actual, Instant start) {
        var network = new Network(actual, Parallel.callerOnly());
        var placement = Placement.of(network, choice.placement());
        Grouping grouping = Billing.grouping(network, strategy, choice.coalitions());
        // Without limits on load, where a task runs does not depend on how many come.
        FollowedRouting followed = !network.limitsLoad()
                ? null
                : new FollowedRouting(
                        new PlacedNetwork(new Network(expected, Parallel.callerOnly()), placement, grouping), network);
        Routing routing = followed == null ? Routing.of(network, placement, grouping) : followed.routing();
        List<Overload> overload = followed == null ? List.of() : followed.overload();
        Totals totals = new Outcome(network, placement, routing).totals();
        return new PeriodResult(
                start,
                totals.cost() - totals.fetchCost() + totals.fetchOutlay(),
                totals.saving() + totals.fetchCost() - totals.fetchOutlay(),
                totals.fetchOutlay(),
                stations(network)
                        .mapToLong(n -> Arrays.stream(placement.services(n))
                                .filter(network.rules(n)::needsFetch)
                                .count())
                        .sum(),
                totals.edgeWorkload(),
                totals.cloudWorkload(),
                requireNonNull(totals.lateTasks()),
                stations(network)
                                .map(n -> network.rules(n)
                                        .violations(placement.services(n))
                                        .size())
                                .sum()
                        + new FleetUse(network, placement).violations().size(),
                overload.size(),
                overload.stream()
                        .mapToDouble(station -> station.workload() - station.maxWorkload())
                        .sum());
    }

    private static IntStream stations(Network network) {
        return IntStream.range(0, network.stations().count());
    }
}
