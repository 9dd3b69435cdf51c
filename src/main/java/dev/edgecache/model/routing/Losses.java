package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.support.Buckets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prices a placement while some of its stations are lost. A loss moves the tasks of those stations, and under limits on load
 * also those that they push aside, so only that neighbourhood is priced again. For one thread.
 */
public final class Losses {
    /** A share that changes by less has not moved. */
    private static final double ROUNDING = 1e-11;

    private final Network network;
    private final Placement placement;
    private final Router router;
    private final @Nullable LoadRouter loadRouter;
    private final Routing routing;
    private final Tally whole;
    // Where one demand runs during a loss.
    private final int[] ranks;
    private final double[] shares;

    /** The placement must need no fetch. It is changed, and changed back, by each call. */
    public Losses(Network network, Placement placement, Grouping grouping) {
        this.network = network;
        this.placement = placement;
        router = new Router(network, placement, grouping);
        loadRouter = network.limitsLoad()
                ? new LoadRouter(
                        network, IntStream.range(0, network.userCount()).toArray(), grouping, placement::has)
                : null;
        routing = loadRouter == null ? Routing.of(network, placement, grouping) : loadRouter.routing();
        whole = new Outcome(network, placement, routing).tally();
        ranks = new int[network.stations().count() + 1];
        shares = new double[ranks.length];
    }

    /** The totals while these stations, which ascend, run nothing and hold for free. */
    public Totals without(int[] stations) {
        var change = new Change(stations);
        if (loadRouter != null) {
            loadRouter.without(stations, placement, change::follow);
        } else {
            List<int[]> sets =
                    Arrays.stream(stations).mapToObj(placement::services).toList();
            Runnable toggleAll = () -> IntStream.range(0, stations.length)
                    .forEach(i -> Arrays.stream(sets.get(i)).forEach(k -> placement.toggle(stations[i], k)));
            toggleAll.run();
            change.follow();
            toggleAll.run();
        }
        for (int n : stations) {
            Arrays.stream(placement.services(n)).forEach(k -> change.before.addCopies(0, network.holdCost(n, k)));
        }
        return whole.replacing(change.before, change.after).totals();
    }

    /** The demands that have moved, found by walking outwards from the lost stations. */
    private final class Change {
        final Tally before = new Tally(network);
        final Tally after = new Tally(network);
        private final BitSet stationsSeen = new BitSet();
        private final BitSet usersSeen = new BitSet();
        private final Deque<Integer> due = new ArrayDeque<>();

        Change(int[] lost) {
            Arrays.stream(lost).forEach(this::visit);
        }

        private void visit(int station) {
            if (!stationsSeen.get(station)) {
                stationsSeen.set(station);
                due.add(station);
            }
        }

        void follow() {
            Buckets users = network.usersInReach();
            while (!due.isEmpty()) {
                int n = due.remove();
                for (int i = users.start(n); i < users.end(n); i++) {
                    int m = users.at(i);
                    for (int d = 0; !usersSeen.get(m) && d < network.terminal(m).demandCount(); d++) {
                        compare(m, d);
                    }
                    usersSeen.set(m);
                }
            }
        }

        private void compare(int m, int d) {
            Terminal user = network.terminal(m);
            int first = routing.start(m, d);
            int count = routing.start(m, d + 1) - first;
            int parts = 1;
            if (loadRouter != null) {
                parts = loadRouter.parts(network.firstDemand(m) + d, ranks, shares, 0);
            } else if (routing.rank(first) == Network.CLOUD || !stationsSeen.get(user.station(routing.rank(first)))) {
                return;
            } else {
                ranks[0] = router.route(user, user.demand(d));
                shares[0] = 1;
            }
            boolean same = parts == count;
            for (int part = 0; same && part < parts; part++) {
                same = ranks[part] == routing.rank(first + part)
                        && Math.abs(shares[part] - routing.share(first + part)) <= ROUNDING;
            }
            for (int part = first; !same && part < first + count; part++) {
                move(before, user, user.demand(d).times(routing.share(part)), routing.rank(part));
            }
            for (int part = 0; !same && part < parts; part++) {
                move(after, user, user.demand(d).times(shares[part]), ranks[part]);
            }
        }

        private void move(Tally tally, Terminal user, Demand tasks, int rank) {
            tally.add(user, tasks, rank);
            if (loadRouter != null && rank != Network.CLOUD) {
                visit(user.station(rank));
            }
        }
    }
}
