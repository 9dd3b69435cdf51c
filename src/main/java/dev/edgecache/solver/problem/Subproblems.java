package dev.edgecache.solver.problem;

import static java.util.Objects.requireNonNullElseGet;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.support.BreadthFirst;
import dev.edgecache.support.Parallel;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** Makes {@link Problem}s of a network, in time proportional to their size. Safe for several threads. */
public final class Subproblems {
    private final Candidates all;
    private final int[][] partners;
    private final int[] stations;
    private final Parallel parallel;
    private final Supplier<Coloring> coloring;
    private final Map<View, Supplier<Problem>> together = new ConcurrentHashMap<>();
    private final Queue<SubproblemBuilder> idle = new ConcurrentLinkedQueue<>();

    public Subproblems(Network network, Parallel parallel) {
        this.parallel = parallel;
        partners = Partners.of(network, parallel);
        // Neighbours get close indices, which keeps passes over the whole network in the processor's cache.
        stations = BreadthFirst.order(partners, 0, new double[partners.length]);
        all = new Candidates(network, stations, parallel);
        coloring = parallel.later(() -> new Coloring(network));
    }

    public Candidates candidates() {
        return all;
    }

    public Coloring coloring() {
        return coloring.get();
    }

    /** All stations, with neighbours close together. */
    public int[] stations() {
        return stations.clone();
    }

    /** The stations that share the most users with this one, closest first. */
    public int[] partners(int station) {
        return partners[station].clone();
    }

    /**
     * The problem of a few stations.
     *
     * @param free the stations that decide
     * @param grouping users whose home is in a negative group are left out
     * @param placement what the other stations cache
     * @param loadPrice what they charge for a unit of load, in place of their limits
     * @param quota what the fleet's rules leave to the free stations
     */
    public Problem part(
            int[] free,
            Grouping grouping,
            boolean[] placement,
            IntToDoubleFunction loadPrice,
            View view,
            FleetQuota quota) {
        SubproblemBuilder builder = requireNonNullElseGet(idle.poll(), () -> new SubproblemBuilder(all, partners));
        Problem problem = builder.build(free, grouping, placement, loadPrice, view, quota);
        idle.add(builder);
        return problem;
    }

    /** Starts on {@link #whole} for all stations together, if a thread is free. That one is made once, and kept. */
    public Supplier<Problem> together(View view) {
        return together.computeIfAbsent(view, key -> parallel.later(() -> build(Grouping.ALL_TOGETHER, view)));
    }

    /** With every station free. */
    public Problem whole(Grouping grouping, View view) {
        return grouping == Grouping.ALL_TOGETHER ? together(view).get() : build(grouping, view);
    }

    /** The builder is not kept, since its tables have grown as large as the network. */
    private Problem build(Grouping grouping, View view) {
        var builder = new SubproblemBuilder(all, partners);
        if (grouping != Grouping.EACH_ALONE) {
            builder.reserveForWhole();
        }
        boolean[] least = all.leastPlacement();
        FleetQuota quota = grouping == Grouping.ALL_TOGETHER
                ? FleetQuota.of(all, new int[][] {stations}, least).get(0)
                : FleetQuota.NONE;
        return builder.build(stations, grouping, least, station -> 0, view, quota);
    }
}
