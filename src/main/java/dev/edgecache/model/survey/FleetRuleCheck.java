package dev.edgecache.model.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.StationRules;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Parallel;
import dev.edgecache.support.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Refuses the fleet's rules where counting alone shows that no plan can meet them. */
final class FleetRuleCheck {
    /** Rules of one service are compared in pairs, up to this many. */
    private static final int MOST_COMPARED = 100;

    private final Network network;
    private final FleetRules rules;
    private final Faults faults = new Faults();

    private FleetRuleCheck(Network network) {
        this.network = network;
        rules = network.fleetRules();
    }

    /** How many (rule, station) pairs there are. */
    static long pairs(Scenario scenario) {
        return scenario.replicasOrEmpty().stream()
                .mapToLong(rule -> rule.baseStations() == null
                        ? scenario.baseStations().size()
                        : rule.baseStations().size())
                .sum();
    }

    static void run(Scenario scenario) {
        if (!scenario.replicasOrEmpty().isEmpty() || scenario.maxFetchOutlay() != null) {
            new FleetRuleCheck(new Network(scenario.withUsers(List.of()), Parallel.callerOnly())).check();
        }
    }

    private void check() {
        List<List<int[]>> least = IntStream.range(0, network.stations().count())
                .mapToObj(this::leastSets)
                .toList();
        double[] base = IntStream.range(0, least.size())
                .mapToDouble(n -> leastOutlay(n, least.get(n)))
                .toArray();
        // Services may share layers, so only their own fetches add up.
        double[] ownOutlay = new double[network.services().count()];
        double mostForOne = 0;
        for (int rule = 0; rule < rules.count() && !faults.isFull(); rule++) {
            int k = rules.service(rule);
            checkMax(
                    rule,
                    rules.counted(rule)
                            .filter(n -> least.get(n).stream().allMatch(set -> holds(set, k)))
                            .count());
            if (rules.min(rule) > 0) {
                int[] able = rules.counted(rule)
                        .filter(n -> !setsWith(n, least.get(n), k).isEmpty())
                        .toArray();
                checkMin(rule, able.length);
                mostForOne = Math.max(
                        mostForOne, cheapest(rule, able, n -> leastOutlay(n, setsWith(n, least.get(n), k)) - base[n]));
                ownOutlay[k] = Math.max(
                        ownOutlay[k],
                        cheapest(
                                rule,
                                able,
                                n -> isListed(n) || network.rules(n).isPinned(k)
                                        ? 0
                                        : network.fetchCost(n, k)
                                                * network.scenario().horizonOrOne()));
            }
        }
        double needed = Arrays.stream(base).sum()
                + Math.max(mostForOne, Arrays.stream(ownOutlay).sum());
        if (needed > rules.budget()) {
            faults.add(
                    "/scenario/maxFetchOutlay",
                    "maxFetchOutlay is "
                            + Wording.number(requireNonNull(network.scenario().maxFetchOutlay()))
                            + ", but what the pins, feasibleSets and replicas demand costs at least "
                            + Wording.rounded(needed) + " to fetch. Raise it, or relax those rules.");
        }
        faults.throwIfAny();
    }

    private boolean isListed(int n) {
        return network.rules(n).station().feasibleSets() != null;
    }

    /** Every set that the station may cache includes one of these. */
    private List<int[]> leastSets(int n) {
        StationRules station = network.rules(n);
        return !station.available()
                ? List.of(station.today())
                : requireNonNullElse(station.listedSets(), List.of(station.pinned()));
    }

    /** The same for the sets that have the service. */
    private List<int[]> setsWith(int n, List<int[]> least, int service) {
        return least.stream()
                .map(set -> holds(set, service) || isListed(n) ? set : Placement.toggled(set, service))
                .filter(set ->
                        holds(set, service) && (isListed(n) || network.rules(n).allows(set)))
                .toList();
    }

    private static boolean holds(int[] set, int service) {
        return Arrays.binarySearch(set, service) >= 0;
    }

    private double leastOutlay(int n, List<int[]> sets) {
        return sets.stream()
                .mapToDouble(set -> network.fetchOutlay(n, set))
                .min()
                .orElse(0);
    }

    private double cheapest(int rule, int[] stations, IntToDoubleFunction outlay) {
        return Arrays.stream(stations)
                .mapToDouble(outlay)
                .sorted()
                .limit(rules.min(rule))
                .sum();
    }

    private void checkMax(int rule, long forced) {
        if (forced > rules.max(rule)) {
            refuse(
                    rule,
                    "max",
                    "at most " + rules.max(rule),
                    "the stations that must cache it, by pinned or feasibleSets, number " + forced
                            + ". Raise max, or unpin it.");
        }
    }

    private void checkMin(int rule, int able) {
        if (able < rules.min(rule)) {
            refuse(
                    rule,
                    "min",
                    "at least " + rules.min(rule),
                    "the stations that may cache it number " + able + ", of "
                            + rules.counted(rule).count()
                            + " that are available. Lower min, or make room for it at more stations.");
        }
        rules.of(rules.service(rule))
                .limit(MOST_COMPARED)
                .filter(other -> rules.max(other) < rules.min(rule))
                .forEach(other -> {
                    long most = rules.max(other)
                            + rules.counted(rule)
                                    .filter(n -> !rules.counts(other, n))
                                    .count();
                    if (most < rules.min(rule)) {
                        refuse(
                                rule,
                                "min",
                                "at least " + rules.min(rule),
                                "the max of /scenario/replicas/" + other + " leaves room for " + most
                                        + ". Relax one of the two.");
                    }
                });
    }

    private void refuse(int rule, String field, String asked, String reason) {
        faults.add(
                "/scenario/replicas/" + rule + "/" + field,
                "The copies of "
                        + FleetUse.describe(network.scenario().replicasOrEmpty().get(rule)) + " must number " + asked
                        + ", but " + reason);
    }
}
