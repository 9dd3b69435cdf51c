package dev.edgecache.model;

import dev.edgecache.model.routing.Outcome;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The best placements of a small network, by pricing every feasible one with the plain evaluator. */
public final class BruteForce {
    private final Network network;
    private final List<List<int[]>> allowed;
    private final Map<Set<Integer>, List<double[]>> best = new HashMap<>();

    public BruteForce(Scenario scenario) {
        network = new Network(scenario, Parallel.callerOnly());
        int services = network.services().count();
        allowed = IntStream.range(0, network.stations().count())
                .mapToObj(n -> IntStream.range(0, 1 << services)
                        .mapToObj(bits -> IntStream.range(0, services)
                                .filter(k -> (bits >> k & 1) == 1)
                                .toArray())
                        .filter(network.rules(n)::allows)
                        .toList())
                .toList();
    }

    public Network network() {
        return network;
    }

    /** Every feasible placement of these stations, with the others at any one feasible set. */
    public Stream<Placement> placements(IntPredicate free) {
        int[] choices = IntStream.range(0, allowed.size())
                .map(n -> free.test(n) ? allowed.get(n).size() : 1)
                .toArray();
        int[] strides = new int[choices.length + 1];
        Arrays.setAll(strides, n -> n == 0 ? 1 : strides[n - 1] * choices[n - 1]);
        return IntStream.range(0, strides[choices.length])
                .mapToObj(code ->
                        new Placement(choices.length, n -> allowed.get(n).get(code / strides[n] % choices[n])));
    }

    /** Minus infinity if no placement meets the fleet's rules. */
    public double bestSaving(Grouping grouping) {
        return placements(n -> true)
                .filter(placement -> new FleetUse(network, placement).faults().isEmpty())
                .mapToDouble(placement ->
                        new Outcome(network, placement, grouping).totals().saving())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** v(S). */
    public double value(Set<Integer> owners) {
        return Arrays.stream(bestUtilities(owners).get(0)).sum();
    }

    /** By owner, with 0 for outsiders: the utilities in each placement that reaches v(S). */
    public List<double[]> bestUtilities(Set<Integer> owners) {
        return best.computeIfAbsent(owners, set -> {
            IntPredicate member = n -> set.contains(network.ownerOf(n));
            List<double[]> all = placements(member)
                    .map(placement -> new Outcome(network, placement, n -> member.test(n) ? -1 : n))
                    .map(outcome -> IntStream.range(0, network.owners().count())
                            .mapToDouble(o -> set.contains(o) ? outcome.ownerUtility(o) : 0)
                            .toArray())
                    .toList();
            double most = all.stream()
                    .mapToDouble(utilities -> Arrays.stream(utilities).sum())
                    .max()
                    .orElseThrow();
            return all.stream()
                    .filter(utilities -> Arrays.stream(utilities).sum() >= most - 1e-9)
                    .toList();
        });
    }
}
