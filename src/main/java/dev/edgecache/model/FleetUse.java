package dev.edgecache.model;

import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A placement's copies and outlay, held against the {@link FleetRules}. */
public final class FleetUse {
    private final Network network;
    private final FleetRules rules;
    private final Placement placement;
    private final int[] copies;
    private double outlay;

    public FleetUse(Network network, Placement placement) {
        this.network = network;
        this.placement = placement;
        rules = network.fleetRules();
        copies = IntStream.range(0, rules.count())
                .map(row -> (int)
                        rules.counted(row).filter(holders(rules.service(row))).count())
                .toArray();
        for (int n = 0; n < network.stations().count() && !rules.isEmpty(); n++) {
            outlay += network.fetchOutlay(n, placement.services(n));
        }
    }

    /** The broken rules, each with its place in the request. A {@link #shortfall} is no fault. */
    public List<Fault> faults() {
        return faults(broken().filter(row -> copies[row] > rules.max(row) || !rules.isBestEffort(row)), -1, 0, outlay);
    }

    /** All broken rules. */
    public List<Violation> violations() {
        return asViolations(faults(broken(), -1, 0, outlay));
    }

    /** The best-effort rules whose {@code min} is missed. */
    public List<Shortfall> shortfall() {
        Map<Integer, Integer> firstRows = new TreeMap<>();
        broken().filter(row -> rules.isBestEffort(row) && copies[row] < rules.min(row))
                .forEach(row -> firstRows.putIfAbsent(rules.group(row).rule(), row));
        List<Shortfall> shortfall = new ArrayList<>();
        firstRows.forEach((rule, row) -> {
            IntPredicate holds = holders(rules.service(row));
            long missing = rules.groups(rule).stream()
                    .mapToLong(group -> group.missing(holds))
                    .sum();
            shortfall.add(new Shortfall(
                    rule,
                    rules.group(row).written().service(),
                    (int) Math.min(missing, Integer.MAX_VALUE),
                    tooFew(row, holds, "number")));
        });
        return shortfall;
    }

    /** What would be broken, or broken further, if the station gained the service, or lost it for sign -1. */
    public List<Violation> violationsAfter(int station, int service, int sign, double outlayChange) {
        return asViolations(faults(
                brokenAfter(station, service, sign), station, sign, outlayChange > 0 ? outlay + outlayChange : 0));
    }

    /** Why a replica rule needs this copy, as in "so that user 'u1' survives the loss of zone 'east'". */
    public Optional<String> purpose(int station, int service) {
        return brokenAfter(station, service, -1)
                .mapToObj(rules::group)
                .findFirst()
                .map(group -> group.purpose(group.worst(holders(service).and(n -> n != station))));
    }

    /** To be called with each change of the placement. */
    public void change(int station, int service, int sign, double outlayChange) {
        rules.at(station, service).forEach(row -> copies[row] += sign);
        outlay += outlayChange;
    }

    private IntPredicate holders(int service) {
        return n -> placement.has(n, service);
    }

    private IntStream broken() {
        return IntStream.range(0, rules.count())
                .filter(row -> copies[row] < rules.min(row) || copies[row] > rules.max(row));
    }

    private IntStream brokenAfter(int station, int service, int sign) {
        return rules.at(station, service)
                .filter(row -> sign < 0 ? copies[row] <= rules.min(row) : copies[row] >= rules.max(row));
    }

    /** One for each rule as it was written, however many of its rows are broken. */
    private List<Fault> faults(IntStream brokenRows, int toggled, int sign, double allOutlay) {
        var faults = new Faults();
        if (allOutlay > rules.budget()) {
            faults.add(
                    "/scenario/maxFetchOutlay",
                    "Fetching would cost " + Wording.rounded(allOutlay) + ", but maxFetchOutlay is "
                            + Wording.number(requireNonNull(network.scenario().maxFetchOutlay())) + ".");
        }
        Set<Integer> seen = new HashSet<>();
        brokenRows.filter(row -> seen.add(rules.group(row).rule())).forEach(row -> {
            ReplicaGroup group = rules.group(row);
            faults.add(
                    "/scenario/replicas/" + group.rule(),
                    sign >= 0 && copies[row] + sign > rules.max(row)
                            ? "The copies of " + group.describe(null) + " would number " + (copies[row] + sign)
                                    + ", but replicas asks for at most " + rules.max(row) + "."
                            : tooFew(row, holders(rules.service(row)).and(n -> n != toggled), "would number"));
        });
        return faults.list();
    }

    private String tooFew(int row, IntPredicate holds, String verb) {
        ReplicaGroup group = rules.group(row);
        ReplicaGroup.Standing worst = group.worst(holds);
        return "The copies of " + group.describe(worst.lost()) + " " + verb + " " + worst.copies()
                + ", but replicas asks for at least " + worst.min() + group.terms() + ".";
    }

    private static List<Violation> asViolations(List<Fault> faults) {
        return faults.stream()
                .map(fault -> new Violation(
                        "", fault.pointer().contains("replicas") ? "replicas" : "maxFetchOutlay", fault.message()))
                .toList();
    }
}
