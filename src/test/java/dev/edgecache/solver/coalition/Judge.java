package dev.edgecache.solver.coalition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.Network;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.Coalition;
import dev.edgecache.planning.Payment;
import dev.edgecache.planning.Plans;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a plan with coalitions against the model's definitions. */
final class Judge {
    private static final double CLOSE = 1e-6;

    final BruteForce brute;
    final Result result;
    private final Network network;
    private final Strategy strategy;
    private final String name;

    Judge(Scenario scenario, Strategy strategy, Result result, int seed) {
        this.brute = new BruteForce(scenario);
        this.network = brute.network();
        this.strategy = strategy;
        this.result = result;
        this.name = "seed " + seed;
    }

    List<Set<Integer>> coalitions() {
        return result.coalitions().stream().map(this::owners).toList();
    }

    private Set<Integer> owners(Coalition coalition) {
        return coalition.members().stream().map(network.owners()::indexOf).collect(Collectors.toSet());
    }

    double finalUtility(int owner) {
        return result.payments().get(owner).finalUtility();
    }

    private double alone(int owner) {
        return result.payments().get(owner).standaloneUtility();
    }

    void assertMoneyIsExact() {
        Plans.assertFeasible(network, result);
        List<List<String>> members =
                result.coalitions().stream().map(Coalition::members).toList();
        assertThat(members.stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(
                        result.payments().stream().map(Payment::owner).toList());
        var outcome =
                new Outcome(network, Plans.placement(network, result), Billing.grouping(network, strategy, members));
        double[] utilities = IntStream.range(0, network.owners().count())
                .mapToDouble(outcome::ownerUtility)
                .toArray();
        for (Coalition coalition : result.coalitions()) {
            Set<Integer> owners = owners(coalition);
            assertThat(coalition.value())
                    .as(name)
                    .isCloseTo(
                            owners.stream()
                                    .mapToDouble(owner -> utilities[owner])
                                    .sum(),
                            within(CLOSE));
            assertThat(owners.stream().mapToDouble(this::finalUtility).sum())
                    .as(name)
                    .isCloseTo(coalition.value(), within(CLOSE));
            for (int owner : owners) {
                assertThat(finalUtility(owner)).as(name).isGreaterThanOrEqualTo(alone(owner) - CLOSE);
                if (strategy != Strategy.COALITION_CORE) {
                    assertThat(finalUtility(owner)).as(name).isCloseTo(share(owners, utilities, owner), within(CLOSE));
                }
            }
        }
    }

    void assertValuesAreBest() {
        for (Coalition coalition : result.coalitions()) {
            assertThat(coalition.value()).as(name).isCloseTo(brute.value(owners(coalition)), within(CLOSE));
        }
        for (int owner = 0; owner < network.owners().count(); owner++) {
            assertThat(alone(owner)).as(name).isCloseTo(brute.value(Set.of(owner)), within(CLOSE));
        }
    }

    private double share(Set<Integer> owners, double[] utilities, int owner) {
        if (strategy == Strategy.COALITION_PLAIN) {
            return utilities[owner];
        }
        double gain = owners.stream().mapToDouble(o -> utilities[o] - alone(o)).sum();
        double weight = owners.stream().mapToDouble(o -> Math.abs(alone(o))).sum();
        return alone(owner) + gain * (weight == 0 ? 1.0 / owners.size() : Math.abs(alone(owner)) / weight);
    }

    /** Where several placements reach v(S) any may have been used, so a move counts only if it pays under all. */
    void assertNotPreferred(List<Set<Integer>> parts, boolean allowed) {
        boolean nobodyLoses = parts.stream()
                .allMatch(part -> brute.bestUtilities(part).stream()
                        .allMatch(utilities -> part.stream()
                                .allMatch(owner -> share(part, utilities, owner) >= finalUtility(owner) - 1e-11)));
        double rise = parts.stream()
                .mapToDouble(part -> brute.value(part)
                        - part.stream().mapToDouble(this::finalUtility).sum())
                .sum();
        assertThat(allowed && nobodyLoses && rise > 1e-4)
                .as("%s: %s is preferred", name, parts)
                .isFalse();
    }

    boolean areNeighbours(Set<Integer> a, Set<Integer> b) {
        return IntStream.range(0, network.userCount())
                .mapToObj(network::terminal)
                .filter(user -> user.demandCount() > 0 && a.contains(network.ownerOf(user.home())))
                .anyMatch(user -> IntStream.range(0, user.reach())
                        .anyMatch(rank -> b.contains(network.ownerOf(user.station(rank)))));
    }
}
