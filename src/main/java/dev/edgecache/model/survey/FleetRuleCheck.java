package dev.edgecache.model.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.ReplicaGroup;
import dev.edgecache.model.StationRules;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses the fleet's rules where counting alone shows that no plan can meet them. */
final class FleetRuleCheck {
    /** Rules of one service are compared in pairs, up to this many. */
    private static final int MOST_COMPARED = 100;

    private static final int MOST_PASSES = 10;

    private final Network network;
    private final FleetRules rules;
    private final Faults faults = new Faults();
    private final List<List<int[]>> least;
    private final double[] leastOutlay;

    private FleetRuleCheck(FleetRules rules) {
        this.rules = rules;
        network = rules.network();
        least = IntStream.range(0, network.stations().count())
                .mapToObj(this::leastSets)
                .collect(Collectors.toCollection(ArrayList::new));
        leastOutlay = IntStream.range(0, least.size())
                .mapToDouble(n -> leastOutlay(n, least.get(n)))
                .toArray();
    }

    static void run(FleetRules rules) {
        var check = new FleetRuleCheck(rules);
        check.check();
        boolean placed = true;
        for (int pass = 0; pass < MOST_PASSES && placed; pass++) {
            placed = check.placeForcedCopies();
        }
    }

    private void check() {
        // Services may share layers, so only their own fetches add up.
        double ownOutlay = 0;
        double mostForOne = 0;
        for (int service = 0; service < network.services().count() && !faults.isFull(); service++) {
            int k = service;
            // By station, what a copy adds to its least outlay. It is infinite where none can be.
            Map<Integer, Double> known = new HashMap<>();
            IntToDoubleFunction more =
                    station -> known.computeIfAbsent(station, n -> leastOutlay(n, setsWith(n, k)) - leastOutlay[n]);
            IntPredicate able = n -> more.applyAsDouble(n) < Double.POSITIVE_INFINITY;
            int[] capped = rules.of(k)
                    .filter(row -> rules.max(row) < Integer.MAX_VALUE)
                    .limit(MOST_COMPARED)
                    .toArray();
            double own = 0;
            for (int row : rules.of(k).toArray()) {
                checkMax(
                        row,
                        rules.counted(row)
                                .filter(n -> least.get(n).stream().allMatch(set -> holds(set, k)))
                                .count());
                if (rules.min(row) > 0 && !rules.isBestEffort(row)) {
                    checkMin(row, able, capped);
                    mostForOne = Math.max(mostForOne, cheapest(row, able, more));
                    own = Math.max(
                            own,
                            cheapest(
                                    row,
                                    able,
                                    n -> isListed(n) || network.rules(n).isPinned(k)
                                            ? 0
                                            : network.fetchCost(n, k)
                                                    * network.scenario().horizonOrOne()));
                }
            }
            ownOutlay += own;
        }
        double needed = Arrays.stream(leastOutlay).sum() + Math.max(mostForOne, ownOutlay);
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

    /** A rule with no station to spare takes room at each, which another rule may then lack. Says whether it placed any. */
    private boolean placeForcedCopies() {
        boolean changed = false;
        for (int service = 0; service < network.services().count(); service++) {
            int k = service;
            Map<Integer, List<int[]>> known = new HashMap<>();
            IntPredicate able = station ->
                    !known.computeIfAbsent(station, n -> setsWith(n, k)).isEmpty();
            for (int row : rules.of(k).filter(each -> !rules.isBestEffort(each)).toArray()) {
                int[] stations = rules.counted(row)
                        .filter(able)
                        .limit(rules.min(row) + 1L)
                        .toArray();
                if (stations.length < rules.min(row)) {
                    refuseForRoom(row, able);
                    faults.throwIfAny();
                }
                for (int i = 0; stations.length == rules.min(row) && i < stations.length; i++) {
                    int n = stations[i];
                    changed |= !least.get(n).stream().allMatch(set -> holds(set, k));
                    least.set(n, requireNonNull(known.get(n)));
                }
            }
        }
        return changed;
    }

    private void refuseForRoom(int row, IntPredicate able) {
        ReplicaGroup.Standing worst = rules.group(row).worst(able);
        String example = rules.counted(row)
                .filter(n -> !able.test(n)
                        && !isListed(n)
                        && least.get(n).get(0).length > network.rules(n).pinned().length)
                .mapToObj(n -> " Station " + Wording.quote(network.stations().id(n)) + " must cache "
                        + Wording.quote(network.services().ids(least.get(n).get(0))) + ".")
                .findFirst()
                .orElse("");
        refuse(
                row,
                worst.lost(),
                "min",
                "at least " + worst.min(),
                "beside the copies that other rules need, the stations with room for it number " + worst.copies() + "."
                        + example + " Relax a rule, or add capacity.");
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
    private List<int[]> setsWith(int n, int service) {
        return least.get(n).stream()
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
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double cheapest(int row, IntPredicate able, IntToDoubleFunction outlay) {
        return rules.counted(row)
                .filter(able)
                .mapToDouble(outlay)
                .sorted()
                .limit(rules.min(row))
                .sum();
    }

    private void checkMax(int row, long forced) {
        if (forced > rules.max(row)) {
            refuse(
                    row,
                    null,
                    "max",
                    "at most " + rules.max(row),
                    "the stations that must cache it, by pinned or feasibleSets, number " + forced
                            + ". Raise max, or unpin it.");
        }
    }

    private void checkMin(int row, IntPredicate able, int[] capped) {
        if (rules.counted(row).filter(able).count() < rules.min(row)) {
            ReplicaGroup.Standing worst = rules.group(row).worst(able);
            refuse(
                    row,
                    worst.lost(),
                    "min",
                    "at least " + worst.min(),
                    "the stations that may cache it number " + worst.copies()
                            + (worst.lost() == null
                                    ? ", of " + rules.counted(row).count() + " that are available"
                                    : "") + ". Lower min, or make room for it at more stations.");
        }
        for (int other : capped) {
            long most = rules.max(other) >= rules.min(row)
                    ? Long.MAX_VALUE
                    : rules.max(other)
                            + rules.counted(row)
                                    .filter(n -> !rules.counts(other, n))
                                    .count();
            if (most < rules.min(row)) {
                refuse(
                        row,
                        null,
                        "min",
                        "at least " + rules.min(row),
                        "the max of /scenario/replicas/" + rules.group(other).rule() + " leaves room for " + most
                                + ". Relax one of the two.");
            }
        }
    }

    private void refuse(int row, @Nullable BaseStation lost, String field, String asked, String reason) {
        ReplicaGroup group = rules.group(row);
        faults.add(
                "/scenario/replicas/" + group.rule() + "/" + field,
                "The copies of " + group.describe(lost) + " must number " + asked + group.terms() + ", but " + reason);
    }
}
