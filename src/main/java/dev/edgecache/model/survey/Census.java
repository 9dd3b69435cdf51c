package dev.edgecache.model.survey;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.IdIndex;
import dev.edgecache.model.Network;
import dev.edgecache.model.Reach;
import dev.edgecache.model.ReplicaGroup;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.scenario.doubts.DegreesAsMetres;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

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

    Survey take(Warnings warnings, Consumer<FleetRules> check) {
        var reach = new Reach(
                scenario, services, new IdIndex(scenario.baseStations().stream().map(BaseStation::id)));
        IntFunction<Terminal> terminals = m -> reach.of(scenario.users().get(m));
        return take(
                terminals,
                () -> {
                    // Updates give way to the rules, so they play no part in whether those can be met.
                    Scenario stations = scenario.withUsers(List.of())
                            .withBaseStations(scenario.baseStations().stream()
                                    .map(station -> station.withOutdated(null))
                                    .toList());
                    var rules =
                            new FleetRules(new Network(stations, Parallel.callerOnly()), scenario.users(), terminals);
                    check.accept(rules);
                    return rules;
                },
                warnings);
    }

    /** The rules are written out only if there are any, and once their size is known to be within the limit. */
    Survey take(IntFunction<Terminal> terminals, Supplier<FleetRules> fleetRules, Warnings warnings) {
        var owners = new IdIndex(scenario.baseStations().stream().map(BaseStation::ownerOrId));
        var ruleSize = new RuleSize(scenario, services, maxPairs);
        var lateness = new LatenessCheck(scenario);
        var costs = new CostCheck(scenario);
        var reach = new ReachWarnings(scenario, services);
        var heap = new HeapEstimate(request, services, owners);
        for (int m = 0; m < scenario.users().size(); m++) {
            Terminal user = terminals.apply(m);
            count(m, user);
            reach.add(m, user);
            lateness.add(user);
            ruleSize.add(user);
            heap.add(user);
            if (user.demandCount() > 0) {
                costs.add(m, user);
            }
        }
        costs.finish();
        var unsafe = new Faults();
        DegreesAsMetres.check(scenario, unsafe, warnings);
        lateness.collect(unsafe, warnings);
        reach.collect(request.strategy(), warnings);
        if (!scenario.replicasOrEmpty().isEmpty() || scenario.maxFetchOutlay() != null) {
            FleetRules rules = fleetRules.get();
            heap.add(rules);
            warnOfCuts(rules, warnings);
        }
        var summary = new Summary(
                scenario.baseStations().size(),
                owners.count(),
                scenario.users().size(),
                services.count(),
                demands,
                pairs);
        return new Survey(summary, warnings.list(), heap.bytes(summary), unsafe.list());
    }

    private void warnOfCuts(FleetRules rules, Warnings warnings) {
        for (int rule = 0; rule < scenario.replicasOrEmpty().size(); rule++) {
            for (ReplicaGroup group : rules.groups(rule)) {
                ReplicaGroup.Standing cut = group.deepestCut();
                for (int i = 0; cut != null && i < Math.max(1, group.users().size()); i++) {
                    warnings.add(
                            "REPLICA_MIN_CUT",
                            "/scenario/replicas/" + rule,
                            () -> "The stations that may cache " + group.describe(cut.lost()) + " number " + cut.min()
                                    + ", so the rule" + group.terms()
                                    + " asks for no more there. The result's replicas list each such place under cut.");
                }
            }
        }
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
