package dev.edgecache.benchmark.peers;

import dev.edgecache.benchmark.trial.Referee;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Totals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cooperative problem in whole numbers, as greedy, CP-SAT and Timefold need it. A demand runs whole at one station,
 * so {@code maxWorkload} is ignored.
 */
final class Model {
    private static final double LARGEST_AMOUNT = 1e8;

    private final Network network;
    private final double scale;
    private final Capacities capacities;
    private final long[][] fetchCost;
    private final Demand[] demands;
    private final int[][][] uses;
    private final int[][] candidates;
    /** What the pins save, whatever else is cached. */
    private double fixedSaving;

    static boolean covers(Network network) {
        return network.layers().count() == 0
                && network.fleetRules().isEmpty()
                && network.scenario().baseStations().stream().allMatch(station -> station.feasibleSets() == null);
    }

    Model(Network network) {
        this.network = network;
        capacities = new Capacities(network);
        List<Choices> choices = Choices.of(network);
        scale = scale(
                DoubleStream.concat(
                        choices.stream().flatMapToDouble(Choices::savings),
                        IntStream.range(0, stations()).boxed().flatMapToDouble(this::fetchCosts)),
                LARGEST_AMOUNT);
        demands = choices.stream()
                .map(choice -> choice.scaled(scale))
                .filter(demand -> demand.stations().length > 0)
                .toArray(Demand[]::new);
        fixedSaving = choices.stream().mapToDouble(Choices::fallback).sum();
        fetchCost = new long[stations()][];
        for (int n = 0; n < stations(); n++) {
            fetchCost[n] =
                    fetchCosts(n).mapToLong(cost -> Math.round(cost * scale)).toArray();
            for (int k : Formulations.fixed(network, n)) {
                fixedSaving -= network.fetchCost(n, k) + network.holdCost(n, k);
            }
        }
        uses = indexUses();
        candidates = new int[stations()][];
        Arrays.setAll(
                candidates,
                n -> IntStream.range(0, services())
                        .filter(k -> uses[n][k].length > 0)
                        .toArray());
    }

    /** The largest power of ten that keeps the amounts within {@code most}. */
    static double scale(DoubleStream amounts, double most) {
        double largest = amounts.map(Math::abs).max().orElse(0);
        return largest == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(most / largest)));
    }

    /** With the cost of holding the copy. */
    private DoubleStream fetchCosts(int n) {
        return IntStream.range(0, services()).mapToDouble(k -> network.fetchCost(n, k) + network.holdCost(n, k));
    }

    private int[][][] indexUses() {
        List<IntStream.Builder> pairs = Stream.generate(IntStream::builder)
                .limit((long) stations() * services())
                .toList();
        for (int d = 0; d < demands.length; d++) {
            int[] reach = demands[d].stations();
            for (int rank = 0; rank < reach.length; rank++) {
                pairs.get(reach[rank] * services() + demands[d].service())
                        .add(d)
                        .add(rank);
            }
        }
        int[][][] index = new int[stations()][services()][];
        for (int i = 0; i < pairs.size(); i++) {
            index[i / services()][i % services()] = pairs.get(i).build().toArray();
        }
        return index;
    }

    int stations() {
        return network.stations().count();
    }

    int services() {
        return network.services().count();
    }

    Capacities capacities() {
        return capacities;
    }

    long fetchCost(int n, int k) {
        return fetchCost[n][k];
    }

    int demandCount() {
        return demands.length;
    }

    Demand demand(int d) {
        return demands[d];
    }

    /** A demand that can use the service there, its rank of the station, the next demand, and so on. */
    int[] uses(int n, int k) {
        return uses[n][k];
    }

    /** The services that some demand could use there. */
    int[] candidates(int n) {
        return candidates[n];
    }

    Placement placement(Plan plan) {
        return new Placement(
                stations(),
                n -> IntStream.concat(Arrays.stream(Formulations.fixed(network, n)), Arrays.stream(plan.services(n)))
                        .sorted()
                        .toArray());
    }

    /** This model must agree with the evaluator, unless it has ignored limits on load. */
    void checkSaving(String peer, Plan plan, Totals evaluated) {
        if (!network.limitsLoad()) {
            double rounding = (demands.length + (double) stations() * services()) / scale;
            Referee.checkClaim(peer, fixedSaving + plan.saving() / scale, evaluated, rounding);
        }
    }
}
