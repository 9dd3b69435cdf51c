package dev.edgecache.solver.problem;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.KeySort;
import dev.edgecache.support.Parallel;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/**
 * For every demand of the network its options: the candidates that could serve it, in the order in which it would pick
 * them, with the saving at each. Both association rules are then "the first open option". Users who are close in the
 * network are close in memory, since a read that misses the processor's cache costs more than all the arithmetic.
 */
public final class OptionTable {
    // A user's row: where its options start and end, how many each demand has, and its home.
    private static final int START = 0;
    private static final int END = 1;
    private static final int REACH = 2;
    private static final int HOME = 3;
    private static final int ROW = 4;

    private final int[] users;
    private final int[] candidate;
    private final double[] saving;

    /** {@code find} gives the candidate of a station and a service. */
    OptionTable(Network network, int[] stationOrder, IntBinaryOperator find, Parallel parallel) {
        users = new int[ROW * network.userCount()];
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            users[ROW * m + END] = Math.multiplyExact(user.demandCount(), user.reach());
            users[ROW * m + REACH] = user.reach();
            users[ROW * m + HOME] = user.home();
        }
        candidate = new int[layOut(network, stationOrder)];
        saving = new double[candidate.length];
        parallel.forEach(network.userCount(), m -> list(network, m, find));
    }

    private int layOut(Network network, int[] stationOrder) {
        Buckets inReach = network.usersInReach();
        var placed = new BitSet();
        int count = 0;
        for (int n : stationOrder) {
            for (int i = inReach.start(n); i < inReach.end(n); i++) {
                int m = inReach.at(i);
                if (!placed.get(m)) {
                    placed.set(m);
                    users[ROW * m + START] = count;
                    count = Math.addExact(count, users[ROW * m + END]);
                    users[ROW * m + END] = count;
                }
            }
        }
        return count;
    }

    private void list(Network network, int m, IntBinaryOperator find) {
        Terminal user = network.terminal(m);
        for (int rank = 0; rank < user.reach(); rank++) {
            boolean runs = network.runs(user, rank);
            for (int d = 0, option = start(m) + rank; d < user.demandCount(); d++, option += user.reach()) {
                Demand demand = user.demand(d);
                saving[option] = network.saving(user, demand, rank);
                boolean usable =
                        runs && !network.isLate(user, demand, rank) && (saving[option] > 0 || !network.leastCost());
                candidate[option] = usable ? find.applyAsInt(user.station(rank), demand.service()) : Candidates.NONE;
            }
        }
        for (int from = start(m); from < end(m) && network.leastCost(); from += user.reach()) {
            KeySort.sortDescending(saving, candidate, from, from + user.reach());
        }
    }

    /** The (demand, station) pairs, by which work is estimated. */
    public int count() {
        return candidate.length;
    }

    /** From here to {@link #end}, each of the user's demands has {@link #reach} options. */
    public int start(int user) {
        return users[ROW * user + START];
    }

    public int end(int user) {
        return users[ROW * user + END];
    }

    public int reach(int user) {
        return users[ROW * user + REACH];
    }

    int home(int user) {
        return users[ROW * user + HOME];
    }

    /** Negative where the station can never serve the demand. */
    public int candidate(int option) {
        return candidate[option];
    }

    /**
     * Where a demand runs: the first of its options, from {@code from} up to {@code to}, that is open at a station of
     * the group. It is {@code to} if there is none.
     */
    public int firstOpen(int from, int to, boolean[] placement, IntPredicate isInGroup) {
        int option = from;
        while (option < to
                && !(candidate[option] >= 0 && placement[candidate[option]] && isInGroup.test(candidate[option]))) {
            option++;
        }
        return option;
    }

    public double saving(int option) {
        return saving[option];
    }
}
