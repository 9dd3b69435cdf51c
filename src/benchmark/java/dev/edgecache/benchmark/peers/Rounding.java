package dev.edgecache.benchmark.peers;

import dev.edgecache.benchmark.peers.Highs.Copy;
import dev.edgecache.model.FleetRules;
import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.planning.Billing;
import dev.edgecache.scenario.Strategy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rounds a fractional placement: copies go in by falling share while every rule allows, those that a minimum needs first. */
final class Rounding {
    /** A copy with a small share may cost more than it saves, so each of these is tried as the least that counts. */
    private static final double[] LEAST_SHARES = {0.5, 0.3, 0.1, 0.001};

    private final Network network;
    private final FleetRules rules;
    private final Placement placement;
    private final int[] copiesByRule;
    private double outlay;

    /** The cheapest of the roundings that meet all rules. */
    static Optional<Placement> best(Network network, List<Copy> copies) {
        List<Copy> falling = copies.stream()
                .sorted(Comparator.comparingDouble(Copy::share).reversed())
                .toList();
        record Priced(Placement placement, double cost) {}
        return DoubleStream.of(LEAST_SHARES)
                .mapToObj(least -> new Rounding(network).round(falling, least))
                .filter(placement -> isFeasible(network, placement))
                .map(placement -> new Priced(placement, cost(network, placement)))
                .min(Comparator.comparingDouble(Priced::cost))
                .map(Priced::placement);
    }

    private Rounding(Network network) {
        this.network = network;
        rules = network.fleetRules();
        placement = new Placement(network.stations().count(), n -> Formulations.fixed(network, n));
        copiesByRule = IntStream.range(0, rules.count())
                .map(row -> (int) rules.counted(row)
                        .filter(n -> placement.has(n, rules.service(row)))
                        .count())
                .toArray();
        outlay = IntStream.range(0, network.stations().count())
                .mapToDouble(n -> network.fetchOutlay(n, placement.services(n)))
                .sum();
    }

    private Placement round(List<Copy> falling, double leastShare) {
        addAll(falling, copy -> rulesOn(copy).anyMatch(rule -> copiesByRule[rule] < rules.min(rule)));
        addAll(falling, copy -> copy.share() >= leastShare);
        return placement;
    }

    private void addAll(List<Copy> copies, Predicate<Copy> wanted) {
        for (Copy copy : copies) {
            if (!placement.has(copy.station(), copy.service()) && wanted.test(copy)) {
                addIfAllowed(copy);
            }
        }
    }

    private void addIfAllowed(Copy copy) {
        int n = copy.station();
        int[] larger = placement.toggled(n, copy.service());
        double more = network.fetchOutlay(n, larger) - network.fetchOutlay(n, placement.services(n));
        if (network.rules(n).allows(larger)
                && outlay + more <= rules.budget()
                && rulesOn(copy).allMatch(rule -> copiesByRule[rule] < rules.max(rule))) {
            placement.toggle(n, copy.service());
            outlay += more;
            rulesOn(copy).forEach(rule -> copiesByRule[rule]++);
        }
    }

    private IntStream rulesOn(Copy copy) {
        return rules.at(copy.station(), copy.service());
    }

    private static boolean isFeasible(Network network, Placement placement) {
        return new FleetUse(network, placement).faults().isEmpty()
                && IntStream.range(0, network.stations().count())
                        .filter(n -> network.rules(n).available())
                        .allMatch(n -> network.rules(n).allows(placement.services(n)));
    }

    private static double cost(Network network, Placement placement) {
        return new Outcome(network, placement, Billing.grouping(network, Strategy.COOPERATIVE, null))
                .totals()
                .cost();
    }
}
