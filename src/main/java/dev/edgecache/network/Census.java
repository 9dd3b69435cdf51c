package dev.edgecache.network;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One pass over the users, which gathers a {@link Survey}. */
final class Census {
    /** Anything larger could overflow once it is summed and squared. */
    private static final double LARGEST_COST = 1e140;

    private static final long BYTES_PER_STATION = 2_500;
    private static final long BYTES_PER_USER = 200;
    private static final long BYTES_PER_LINK = 24;
    private static final long BYTES_PER_DEMAND = 170;
    private static final long BYTES_PER_PAIR = 100;
    private static final long BYTES_PER_CANDIDATE = 130;
    private static final long BYTES_PER_CANDIDATE_RESOURCE = 24;

    private final Scenario scenario;
    private final List<BaseStation> stations;
    private final Strategy strategy;
    private final long maxPairs;
    private final Ids services;
    private final double dearestUnit;
    private final Faults faults = new Faults();
    private final boolean[] asked;
    private final boolean[] hasNeighbour;
    private final boolean[] hasHomeDemand;
    private long demands;
    private long links;
    private long pairs;
    private long idleLinks;
    private double workload;
    private double uncoveredWorkload;
    private int uncovered;
    private int firstUncovered;

    Census(Scenario scenario, Strategy strategy, long maxPairs) {
        this.scenario = scenario;
        this.stations = scenario.baseStations();
        this.strategy = strategy;
        this.maxPairs = maxPairs;
        services = new Ids(scenario.services().stream().map(Service::id));
        dearestUnit = stations.stream()
                .mapToDouble(BaseStation::unitCost)
                .reduce(scenario.cloud().unitCost(), Math::max);
        asked = new boolean[services.count()];
        hasNeighbour = new boolean[stations.size()];
        hasHomeDemand = new boolean[stations.size()];
    }

    Survey take(Warnings warnings) {
        var terminals =
                new Terminals(scenario, services, new Ids(stations.stream().map(BaseStation::id)));
        return take(m -> terminals.of(scenario.users().get(m)), warnings);
    }

    Survey take(IntFunction<Terminal> terminals, Warnings warnings) {
        for (int m = 0; m < scenario.users().size(); m++) {
            count(m, terminals.apply(m));
        }
        checkFetchCosts();
        faults.throwIfAny();
        warnOfUncovered(warnings);
        warnOfIsolation(warnings);
        warnOfHomelessServices(warnings);
        warnOfZeroShares(warnings);
        int owners =
                (int) stations.stream().map(BaseStation::ownerOrId).distinct().count();
        var summary = new Summary(stations.size(), owners, scenario.users().size(), services.count(), demands, pairs);
        return new Survey(summary, warnings.list(), heapBytes());
    }

    private void count(int m, Terminal user) {
        demands += user.demandCount();
        links += user.reach();
        pairs += (long) user.demandCount() * user.reach();
        // Finding a user's reach takes time even if it asks for nothing.
        idleLinks += user.demandCount() == 0 ? user.reach() : 0;
        if (pairs + idleLinks > maxPairs) {
            throw new TooLargeException(
                    "/scenario/users/" + m,
                    "The users up to '" + scenario.users().get(m).id() + "' make more than " + maxPairs
                            + " (demand, station) pairs, the limit planner.limits.pairs. Shorten the ranges, group users at one place, or plan districts apart.");
        }
        if (!user.covered() && uncovered++ == 0) {
            firstUncovered = m;
        }
        for (int i = 0; i < user.demandCount(); i++) {
            asked[user.demand(i).service()] = true;
            workload += user.demand(i).workload();
            uncoveredWorkload += user.covered() ? 0 : user.demand(i).workload();
        }
        if (user.demandCount() > 0) {
            hasHomeDemand[user.home()] = true;
            for (int rank = 0; rank < user.reach(); rank++) {
                hasNeighbour[user.station(rank)] |= user.reach() > 1;
            }
            checkRatesAndCosts(m, user);
        }
    }

    private void checkRatesAndCosts(int m, Terminal user) {
        for (int rank = 0; rank < user.reach(); rank++) {
            if (!(user.rateBps(rank) > 0 && Double.isFinite(user.rateBps(rank)))) {
                faults.add(
                        "/scenario/users/" + m,
                        "The rate from user '" + scenario.users().get(m).id() + "' to station '"
                                + stations.get(user.station(rank)).id() + "' comes out as " + user.rateBps(rank)
                                + " bit/s. Check its position, txPowerDbm and gainDb, and the radio: powers are in dBm and gains in dB.");
                return;
            }
        }
        for (int i = 0; i < user.demandCount(); i++) {
            Demand demand = user.demand(i);
            double cost = demand.sending() / user.rateBps(user.reach() - 1) + dearestUnit * demand.workload();
            if (!(cost <= LARGEST_COST)) {
                String service = services.id(demand.service());
                faults.add(
                        "/scenario/users/" + m + "/demand/" + Faults.token(service),
                        "The cost of the tasks of user '"
                                + scenario.users().get(m).id() + "' for '" + service + "' comes out as " + cost
                                + ", too large to add up. Check its txPowerDbm and rates, and the service's inputBits.");
            }
        }
    }

    private void checkFetchCosts() {
        double dearest = scenario.services().stream()
                        .mapToDouble(Service::fetchCost)
                        .max()
                        .orElse(0)
                * stations.stream()
                        .mapToDouble(BaseStation::fetchCostFactor)
                        .max()
                        .orElse(0)
                / scenario.horizonPeriods();
        if (!(dearest <= LARGEST_COST)) {
            faults.add(
                    "/scenario/horizonPeriods",
                    "With horizonPeriods " + scenario.horizonPeriods() + " a fetch costs " + dearest
                            + " a period, too large to add up. Use a longer horizon.");
        }
    }

    private void warnOfUncovered(Warnings warnings) {
        if (uncovered > 0) {
            String message = String.format(
                    Locale.ROOT,
                    "No station covers %d of %d users, such as '%s'. They have %.1f%% of the workload, and %s. Check the positions and rangeM.",
                    uncovered,
                    scenario.users().size(),
                    scenario.users().get(firstUncovered).id(),
                    workload > 0 ? 100 * uncoveredWorkload / workload : 0,
                    scenario.uncovered() == Uncovered.NEAREST ? "use their nearest station" : "send it to the cloud");
            warnings.add(new Warning("UNCOVERED_USERS", message, "/scenario/users/" + firstUncovered, uncovered));
        }
    }

    private void warnOfIsolation(Warnings warnings) {
        int[] isolated = IntStream.range(0, stations.size())
                .filter(n -> !hasNeighbour[n])
                .toArray();
        if (stations.size() > 1 && 2 * isolated.length > stations.size()) {
            String message = isolated.length + " of " + stations.size() + " stations, such as '"
                    + stations.get(isolated[0]).id()
                    + "', share no user with another, so they cannot gain by cooperating. Check rangeM, and that x and y are in metres.";
            warnings.add(
                    new Warning("FEW_NEIGHBOURS", message, "/scenario/baseStations/" + isolated[0], isolated.length));
        }
    }

    private void warnOfHomelessServices(Warnings warnings) {
        var homes = new Homes(scenario, services);
        for (int k = 0; k < services.count(); k++) {
            Service service = scenario.services().get(k);
            if (asked[k] && !service.retired() && homes.hasNone(k)) {
                warnings.add(
                        "SERVICE_FITS_NOWHERE",
                        "/scenario/services/" + k,
                        () -> "Users ask for '" + service.id()
                                + "', but it fits at no station, so it will run in the cloud. Check that its size and the capacities have the same unit.");
            }
        }
    }

    private void warnOfZeroShares(Warnings warnings) {
        if (strategy != Strategy.COALITION_INCENTIVIZED) {
            return;
        }
        Set<String> seen = new HashSet<>();
        IntStream.range(0, stations.size())
                .filter(n -> hasHomeDemand[n])
                .forEach(n -> seen.add(stations.get(n).ownerOrId()));
        int[] idle = IntStream.range(0, stations.size())
                .filter(n -> seen.add(stations.get(n).ownerOrId()))
                .toArray();
        if (idle.length > 0) {
            warnings.add(Survey.zeroShare(scenario, idle[0], idle.length));
        }
    }

    private long heapBytes() {
        long named = 0;
        int resources = 2;
        for (BaseStation station : stations) {
            named += station.cachedOrEmpty().size() + station.pinned().size();
            named += station.feasibleSets() == null
                    ? 0
                    : station.feasibleSets().stream()
                            .mapToLong(set -> set.size() + 1L)
                            .sum();
            resources = Math.max(resources, station.capacityOrEmpty().size() + 1);
        }
        long candidates = Math.min(pairs, (long) stations.size() * services.count()) + named;
        return BYTES_PER_STATION * stations.size()
                + BYTES_PER_USER * scenario.users().size()
                + BYTES_PER_LINK * links
                + BYTES_PER_DEMAND * demands
                + BYTES_PER_PAIR * pairs
                + (BYTES_PER_CANDIDATE + BYTES_PER_CANDIDATE_RESOURCE * resources) * candidates;
    }
}
