package dev.edgecache.model.survey;

import dev.edgecache.model.IdIndex;
import dev.edgecache.model.Reach;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.Warnings;
import java.util.function.IntFunction;

/** Gathers a {@link Survey} in one pass over the users. */
final class Census {
    private final Scenario scenario;
    private final PlanRequest request;
    private final long maxPairs;
    private final IdIndex services;
    private long demands;
    private long pairs;
    private long idleLinks;

    Census(PlanRequest request, long maxPairs) {
        this.request = request;
        scenario = request.scenario();
        this.maxPairs = maxPairs;
        services = new IdIndex(scenario.services().stream().map(Service::id));
    }

    Survey take(Warnings warnings) {
        var terminals = new Reach(
                scenario, services, new IdIndex(scenario.baseStations().stream().map(BaseStation::id)));
        return take(m -> terminals.of(scenario.users().get(m)), warnings);
    }

    Survey take(IntFunction<Terminal> terminals, Warnings warnings) {
        var owners = new IdIndex(scenario.baseStations().stream().map(BaseStation::ownerOrId));
        long rulePairs = FleetRuleCheck.pairs(scenario);
        if (rulePairs > maxPairs) {
            throw new TooLargeException(
                    "/scenario/replicas",
                    "The replica rules count " + rulePairs + " (rule, station) pairs, more than " + maxPairs
                            + ", the limit planner.limits.pairs. Name fewer stations in them.");
        }
        var costs = new CostCheck(scenario);
        var reach = new ReachWarnings(scenario, services);
        var heap = new HeapEstimate(request, services, owners);
        for (int m = 0; m < scenario.users().size(); m++) {
            Terminal user = terminals.apply(m);
            count(m, user);
            reach.add(m, user);
            heap.add(user);
            if (user.demandCount() > 0) {
                costs.add(m, user);
            }
        }
        costs.finish();
        reach.collect(request.strategy(), warnings);
        var summary = new Summary(
                scenario.baseStations().size(),
                owners.count(),
                scenario.users().size(),
                services.count(),
                demands,
                pairs);
        return new Survey(summary, warnings.list(), heap.bytes(summary));
    }

    private void count(int m, Terminal user) {
        demands += user.demandCount();

        pairs += (long) user.demandCount() * user.reach();
        // Finding a user's reach takes time even if it asks for nothing.
        idleLinks += user.demandCount() == 0 ? user.reach() : 0;
        if (pairs + idleLinks > maxPairs) {
            throw new TooLargeException(
                    "/scenario/users/" + m,
                    "The users up to '" + scenario.users().get(m).id() + "' make more than " + maxPairs
                            + " (demand, station) pairs, the limit planner.limits.pairs. Shorten the ranges, group users at one place, or plan districts apart.");
        }
    }
}
