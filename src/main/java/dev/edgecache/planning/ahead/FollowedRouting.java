package dev.edgecache.planning.ahead;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.planning.Overload;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.RouteWalk;
import dev.edgecache.planning.RoutingEntry;
import dev.edgecache.planning.RoutingTable;
import dev.edgecache.scenario.Footprint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the demand that came runs if the fleet follows a plan's weights. A station that they send too much turns the same
 * share of everything away. That goes to the fallbacks in order, while they have room, and then to the cloud.
 */
public final class FollowedRouting {
    private final Network actual;

    /** By demand of the actual network. Null where the plan says nothing, which means the cloud. */
    private final @Nullable RoutingEntry[] entries;

    /** By station, the workload that the weights send it. */
    private final double[] offered;

    /** Users, services and stations are matched by id, since the network may have changed after the plan. */
    public FollowedRouting(PlacedNetwork plan, Network actual) {
        this.actual = actual;
        entries = new RoutingEntry[actual.demandCount()];
        offered = new double[actual.stations().count()];
        Map<String, Integer> users = new HashMap<>();
        actual.scenario().users().forEach(user -> users.put(user.id(), users.size()));
        new RoutingTable(plan, RouteWalk.Place.START, null).forEachRemaining(entry -> {
            Integer user = users.get(entry.user());
            if (user != null) {
                offer(user, entry);
            }
        });
    }

    private void offer(int m, RoutingEntry entry) {
        Terminal user = actual.terminal(m);
        int i = user.demandIndex(actual.services().indexOf(entry.service()));
        if (i < 0) {
            return;
        }
        entries[actual.firstDemand(m) + i] = entry;
        for (RoutingEntry.Target target : entry.targets()) {
            int rank = rankOf(user, target.baseStation());
            if (rank != Network.CLOUD) {
                offered[user.station(rank)] += target.weight() * user.demand(i).workload();
            }
        }
    }

    private int rankOf(Terminal user, @Nullable String id) {
        int station = id == null ? -1 : actual.stations().indexOf(id);
        return IntStream.range(0, user.reach())
                .filter(rank -> user.station(rank) == station && actual.runs(user, rank))
                .findFirst()
                .orElse(Network.CLOUD);
    }

    /** The stations that were sent more than their limit, in the scenario's order. */
    public List<Overload> overload() {
        return IntStream.range(0, offered.length)
                .filter(n -> offered[n] > Footprint.withTolerance(limit(n)))
                .mapToObj(n -> new Overload(actual.stations().id(n), offered[n], limit(n)))
                .toList();
    }

    public Routing routing() {
        double[] room = new double[offered.length];
        Arrays.setAll(room, n -> Math.max(0, limit(n) - offered[n]));
        int[] firstPart = new int[entries.length + 1];
        IntStream.Builder ranks = IntStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int m = 0, d = 0; m < actual.userCount(); m++) {
            Terminal user = actual.terminal(m);
            for (int i = 0; i < user.demandCount(); i++, d++) {
                Map<Integer, Double> parts = parts(user, user.demand(i).workload(), entries[d], room);
                parts.keySet().forEach(ranks::add);
                parts.values().forEach(shares::add);
                firstPart[d + 1] = firstPart[d] + parts.size();
            }
        }
        return new Routing(
                actual, firstPart, ranks.build().toArray(), shares.build().toArray(), new double[offered.length]);
    }

    /** One demand's shares by rank. What it passes to fallbacks is taken from their room. */
    private Map<Integer, Double> parts(Terminal user, double workload, @Nullable RoutingEntry entry, double[] room) {
        if (entry == null) {
            return Map.of(Network.CLOUD, 1.0);
        }
        Map<Integer, Double> parts = new TreeMap<>();
        double turnedAway = 0;
        for (RoutingEntry.Target target : entry.targets()) {
            int rank = rankOf(user, target.baseStation());
            double taken = target.weight() * (rank == Network.CLOUD ? 1 : admitted(user.station(rank)));
            parts.merge(rank, taken, Double::sum);
            turnedAway += target.weight() - taken;
        }
        for (String fallback : turnedAway > 0 && workload > 0 ? entry.fallbacks() : List.<String>of()) {
            int rank = rankOf(user, fallback);
            if (rank != Network.CLOUD) {
                double taken = Math.min(turnedAway, room[user.station(rank)] / workload);
                room[user.station(rank)] -= taken * workload;
                parts.merge(rank, taken, Double::sum);
                turnedAway -= taken;
            }
        }
        parts.merge(Network.CLOUD, turnedAway, Double::sum);
        parts.values().removeIf(share -> share <= 0);
        return parts;
    }

    private double admitted(int station) {
        return offered[station] > limit(station) ? limit(station) / offered[station] : 1;
    }

    private double limit(int station) {
        return requireNonNullElse(actual.rules(station).station().maxWorkload(), Double.POSITIVE_INFINITY);
    }
}
