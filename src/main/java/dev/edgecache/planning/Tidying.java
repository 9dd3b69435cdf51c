package dev.edgecache.planning;

import dev.edgecache.network.Buckets;
import dev.edgecache.network.Grouping;
import dev.edgecache.network.Network;
import dev.edgecache.network.Parallel;
import dev.edgecache.network.Placement;
import dev.edgecache.network.Router;
import dev.edgecache.network.StationRules;
import dev.edgecache.network.Terminal;
import dev.edgecache.placement.ToggleCosts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Undoes needless changes to what is cached today: it drops a new service, or brings back an evicted one, wherever the
 * station's rules allow that and it costs nothing.
 */
final class Tidying {
    private static final int CLEARLY = 1_000;

    private final Network network;
    private final Placement placement;
    private final Router router;
    private final boolean keepUtilities;
    private final double tolerance;

    /**
     * @param keepUtilities whether only changes count that alter no owner's utility
     * @param tolerance a change in cost this small is none
     */
    Tidying(Network network, Placement placement, Grouping grouping, boolean keepUtilities, double tolerance) {
        this.network = network;
        this.placement = placement;
        this.router = new Router(network, placement, grouping);
        this.keepUtilities = keepUtilities;
        this.tolerance = tolerance;
    }

    /**
     * Every change takes the placement a step nearer to today's, so this ends.
     *
     * @param atStart spares pricing the many changes that clearly cost something
     */
    void run(ToggleCosts atStart, Parallel parallel) {
        var changed = new BitSet();
        int[] due = IntStream.range(0, network.stations().count()).toArray();
        while (due.length > 0) {
            int[] stations = due;
            int[][] needless = new int[stations.length][];
            parallel.forEach(
                    stations.length,
                    i -> needless[i] = changes(stations[i])
                            .filter(k -> (changed.get(k) || atStart.of(stations[i], k) <= CLEARLY * tolerance)
                                    && isNeedless(stations[i], k))
                            .toArray());
            var touched = new BitSet();
            var usersSeen = new BitSet();
            for (int i = 0; i < stations.length; i++) {
                for (int k : needless[i]) {
                    if (isNeedless(stations[i], k)) {
                        placement.toggle(stations[i], k);
                        changed.set(k);
                        markAffected(stations[i], k, usersSeen, touched);
                    }
                }
            }
            due = touched.stream().toArray();
        }
    }

    private IntStream changes(int n) {
        StationRules rules = network.rules(n);
        return IntStream.concat(
                Arrays.stream(placement.services(n)).filter(k -> !rules.cachesToday(k)),
                Arrays.stream(rules.today()).filter(k -> !placement.has(n, k)));
    }

    private boolean isNeedless(int n, int k) {
        if (!network.rules(n).allows(placement.toggled(n, k)) || router.toggleCost(n, k) > tolerance) {
            return false;
        }
        if (!keepUtilities) {
            return true;
        }
        Map<Integer, Double> byOwner = new HashMap<>();
        router.toggleEffects(n, k, (station, change) -> byOwner.merge(network.ownerOf(station), change, Double::sum));
        return byOwner.values().stream().allMatch(change -> Math.abs(change) <= tolerance);
    }

    private void markAffected(int n, int k, BitSet usersSeen, BitSet stations) {
        stations.set(n);
        Buckets users = network.usersInReach();
        for (int i = users.start(n); i < users.end(n); i++) {
            Terminal user = network.terminal(users.at(i));
            if (user.demandFor(k) != null && !usersSeen.get(users.at(i))) {
                usersSeen.set(users.at(i));
                IntStream.range(0, user.reach()).forEach(rank -> stations.set(user.station(rank)));
            }
        }
    }
}
