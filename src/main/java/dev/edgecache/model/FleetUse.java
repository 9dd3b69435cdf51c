package dev.edgecache.model;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.support.Wording;
import java.util.List;
import java.util.stream.IntStream;

/** A placement's copies and outlay, held against the {@link FleetRules}. */
public final class FleetUse {
    private final Network network;
    private final FleetRules rules;
    private final int[] copies;
    private double outlay;

    public FleetUse(Network network, Placement placement) {
        this.network = network;
        rules = network.fleetRules();
        copies = IntStream.range(0, rules.count())
                .map(rule -> (int) rules.counted(rule)
                        .filter(n -> placement.has(n, rules.service(rule)))
                        .count())
                .toArray();
        for (int n = 0; n < network.stations().count() && !rules.isEmpty(); n++) {
            outlay += network.fetchOutlay(n, placement.services(n));
        }
    }

    public int copies(int rule) {
        return copies[rule];
    }

    /** The broken rules, each with its place in the request. */
    public List<Fault> faults() {
        return faults(IntStream.range(0, rules.count()), 0, outlay);
    }

    public List<Violation> violations() {
        return asViolations(faults());
    }

    /** If the station gained the service, or lost it for sign -1. */
    public List<Violation> violationsAfter(int station, int service, int sign, double outlayChange) {
        return asViolations(
                faults(rules.of(service).filter(rule -> rules.counts(rule, station)), sign, outlay + outlayChange));
    }

    public void change(int station, int service, int sign, double outlayChange) {
        rules.of(service).filter(rule -> rules.counts(rule, station)).forEach(rule -> copies[rule] += sign);
        outlay += outlayChange;
    }

    private List<Fault> faults(IntStream someRules, int moreCopies, double allOutlay) {
        var faults = new Faults();
        if (allOutlay > rules.budget()) {
            faults.add(
                    "/scenario/maxFetchOutlay",
                    "Fetching would cost " + Wording.rounded(allOutlay) + ", but maxFetchOutlay is "
                            + Wording.number(requireNonNull(network.scenario().maxFetchOutlay())) + ".");
        }
        someRules.forEach(rule -> {
            int count = copies[rule] + moreCopies;
            if (count < rules.min(rule) || count > rules.max(rule)) {
                faults.add(
                        "/scenario/replicas/" + rule,
                        "The copies of "
                                + describe(network.scenario().replicasOrEmpty().get(rule)) + " would number " + count
                                + ", but replicas asks for "
                                + (count < rules.min(rule)
                                        ? "at least " + rules.min(rule)
                                        : "at most " + rules.max(rule))
                                + ".");
            }
        });
        return faults.list();
    }

    public static String describe(ReplicaRule rule) {
        List<String> stations = rule.baseStations();
        return quote(rule.service()) + (stations == null ? "" : " at [" + quote(stations) + "]");
    }

    private static List<Violation> asViolations(List<Fault> faults) {
        return faults.stream()
                .map(fault -> new Violation(
                        "", fault.pointer().contains("replicas") ? "replicas" : "maxFetchOutlay", fault.message()))
                .toList();
    }
}
