package dev.edgecache.solver.anneal;

import dev.edgecache.model.Network;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.support.BreadthFirst;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.Dice;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Splits a network into districts that share no user, so that each can be annealed on its own thread and within the
 * processor's cache. This is colouring at a coarser grain: the stations on a boundary stand still for one round, and the
 * boundaries fall elsewhere in the next.
 * It is a recursive coordinate bisection (Berger and Bokhari, 1987), in time n log² n for n stations.
 */
final class Districts {
    private static final int MOST_STATIONS = 400;
    private static final int LEAST_OPTIONS = 10_000;
    private static final int LEAST_STATIONS = 200;
    /** With more of the stations on boundaries, as in a network with no geometry, splitting does not pay. */
    private static final double LEAST_FREE_SHARE = 0.75;

    /** Where more districts keep more threads busy, it still does. */
    private static final double LEAST_FREE_SHARE_FOR_THREADS = 0.55;

    private static final double LEAST_FREE_SHARE_OF_HALVES = 0.9;
    /** On a map, halving n stations leaves at most about this many times √n of them on the boundary. */
    private static final double BOUNDARY_ON_A_MAP = 3.5;

    private static final int AXES = 4;
    private static final int SMOOTHINGS = 4;

    private final Network network;
    private final int stations;
    /** Hops from a few landmarks stand in for coordinates, which measured links do not give. */
    private final double[][] axes = new double[AXES][];

    private final int count;

    /** {@code wanted} is a power of two. There are at least so many districts, if the network allows. */
    Districts(Subproblems problems, int wanted) {
        network = problems.candidates().network();
        stations = network.stations().count();
        boolean large =
                stations >= LEAST_STATIONS && problems.candidates().options().count() >= LEAST_OPTIONS;
        if (large) {
            layOut(IntStream.range(0, stations).mapToObj(problems::partners).toArray(int[][]::new));
        }
        // A small network has long boundaries for its size, even on a map.
        large = large
                && freeShare(2) >= Math.min(LEAST_FREE_SHARE_OF_HALVES, 1 - BOUNDARY_ON_A_MAP / Math.sqrt(stations));
        int parts = Math.max(wanted, 2 * Integer.highestOneBit(Math.max(1, (stations - 1) / MOST_STATIONS)));
        while (large
                && parts > 1
                && freeShare(parts) < (parts <= wanted ? LEAST_FREE_SHARE_FOR_THREADS : LEAST_FREE_SHARE)) {
            parts /= 2;
        }
        count = large ? parts : 1;
    }

    int count() {
        return count;
    }

    /** The stations of each district that may change in this round. */
    int[][] draw(long seed) {
        return draw(count, seed);
    }

    /** Stations count by their users, since it is the well-connected ones that fall on boundaries, and that matter. */
    private double freeShare(int parts) {
        Buckets users = network.usersInReach();
        return Arrays.stream(draw(parts, 0))
                        .flatMapToInt(Arrays::stream)
                        .mapToDouble(users::size)
                        .sum()
                / users.end(stations - 1);
    }

    private int[][] draw(int parts, long seed) {
        var dice = new Dice(seed);
        int[] order = IntStream.range(0, stations).toArray();
        bisect(order, new double[stations], 0, stations, parts, dice);
        int[] claims = new int[network.userCount()];
        int[][] districts = new int[parts][];
        int first = dice.below(parts);
        for (int turn = 0; turn < parts; turn++) {
            int part = (first + turn) % parts;
            districts[part] = Arrays.stream(order, boundary(part, parts), boundary(part + 1, parts))
                    .filter(n -> claim(n, part + 1, claims))
                    .toArray();
        }
        return districts;
    }

    private int boundary(int part, int parts) {
        return (int) ((long) stations * part / parts);
    }

    private boolean claim(int n, int district, int[] claims) {
        Buckets users = network.usersInReach();
        for (int i = users.start(n); i < users.end(n); i++) {
            if (claims[users.at(i)] != 0 && claims[users.at(i)] != district) {
                return false;
            }
        }
        for (int i = users.start(n); i < users.end(n); i++) {
            claims[users.at(i)] = district;
        }
        return true;
    }

    /** Halves the range across a random direction. Of two, it takes the one along which the range is longer. */
    private void bisect(int[] order, double[] keys, int from, int to, int parts, Dice dice) {
        if (parts == 1) {
            return;
        }
        double[] one = project(order, from, to, dice);
        double[] other = project(order, from, to, dice);
        System.arraycopy(spread(one) > spread(other) ? one : other, 0, keys, from, to - from);
        KeySort.sortDescending(keys, order, from, to);
        bisect(order, keys, from, (from + to) / 2, parts / 2, dice);
        bisect(order, keys, (from + to) / 2, to, parts / 2, dice);
    }

    private double[] project(int[] order, int from, int to, Dice dice) {
        double[] keys = new double[to - from];
        for (double[] axis : axes) {
            double weight = dice.uniform() - 0.5;
            for (int i = from; i < to; i++) {
                keys[i - from] += weight * axis[order[i]];
            }
        }
        return keys;
    }

    private static double spread(double[] keys) {
        var statistics = Arrays.stream(keys).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    private void layOut(int[][] partners) {
        double[] nearestLandmark = new double[stations];
        BreadthFirst.order(partners, 0, nearestLandmark);
        for (int axis = 0; axis < AXES; axis++) {
            int landmark = 0;
            for (int n = 0; n < stations; n++) {
                landmark = nearestLandmark[n] > nearestLandmark[landmark] ? n : landmark;
            }
            double[] hops = new double[stations];
            BreadthFirst.order(partners, landmark, hops);
            for (int n = 0; n < stations; n++) {
                nearestLandmark[n] = axis == 0 ? hops[n] : Math.min(nearestLandmark[n], hops[n]);
            }
            for (int pass = 0; pass < SMOOTHINGS; pass++) {
                for (int n = 0; n < stations; n++) {
                    for (int partner : partners[n]) {
                        hops[n] += hops[partner];
                    }
                    hops[n] /= partners[n].length + 1;
                }
            }
            axes[axis] = hops;
        }
    }
}
