package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.Zones;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Where a demand's tasks go when a station that runs them fails. If any one station is lost, and each of its demands moves to
 * its first fallback, no other station passes its {@code maxWorkload}. A station's room can be promised once for each
 * neighbour, and goes first to the demands that save most for their workload.
 */
public final class Fallbacks {
    private static final double TIE = 1e-9;

    private final Placement placement;
    private final Grouping grouping;
    private final Network network;
    private final Routing routing;
    /** By demand, the rank of its first fallback. Only under limits on load. */
    private final int[] first;

    public Fallbacks(Network network, Placement placement, Grouping grouping, Routing routing) {
        this.network = network;
        this.placement = placement;
        this.grouping = grouping;
        this.routing = routing;
        first = new int[network.limitsLoad() ? network.demandCount() : 0];
        int[] userOf = new int[first.length];
        double[] worth = new double[first.length];
        for (int m = 0; m < network.userCount() && network.limitsLoad(); m++) {
            Terminal user = network.terminal(m);
            for (int i = 0; i < user.demandCount(); i++) {
                Demand demand = user.demand(i);
                userOf[network.firstDemand(m) + i] = m;
                worth[network.firstDemand(m) + i] = demand.workload() == 0
                        ? 0
                        : network.saving(user, demand, routing.rank(routing.start(m, i))) / demand.workload();
            }
        }
        int[] order = IntStream.range(0, first.length).toArray();
        KeySort.sortDescending(worth, order, 0, order.length);
        Map<Long, Double> promised = new HashMap<>();
        for (int d : order) {
            first[d] = promise(userOf[d], d - network.firstDemand(userOf[d]), promised);
        }
    }

    /** {@code promised} is the workload by the station that is lost and the one that takes over. */
    private int promise(int m, int index, Map<Long, Double> promised) {
        Terminal user = network.terminal(m);
        Demand demand = user.demand(index);
        int[] parts = IntStream.range(routing.start(m, index), routing.start(m, index + 1))
                .filter(part -> routing.rank(part) != Network.CLOUD)
                .toArray();
        for (int rank :
                others(user, demand, Arrays.stream(parts).map(routing::rank).toArray())) {
            int taker = user.station(rank);
            IntToLongFunction pair = part ->
                    (long) user.station(routing.rank(part)) * network.stations().count() + taker;
            if (Arrays.stream(parts)
                    .allMatch(part ->
                            promised.getOrDefault(pair.applyAsLong(part), 0.0) + routing.share(part) * demand.workload()
                                    <= routing.room(taker))) {
                Arrays.stream(parts)
                        .forEach(part -> promised.merge(
                                pair.applyAsLong(part), routing.share(part) * demand.workload(), Double::sum));
                return rank;
            }
        }
        return Network.CLOUD;
    }

    /**
     * The ranks of the fallbacks, best first. Those after the first have room, but none is kept for this demand.
     *
     * @param index of the user's demand, or negative for tasks that were not forecast
     */
    public int[] of(int m, int index, Demand demand, int[] targets) {
        int[] others = others(network.terminal(m), demand, targets);
        if (index < 0 || !network.limitsLoad()) {
            return others;
        }
        int kept = first[network.firstDemand(m) + index];
        return kept == Network.CLOUD
                ? new int[0]
                : IntStream.concat(IntStream.of(kept), Arrays.stream(others).filter(rank -> rank != kept))
                        .toArray();
    }

    /** The stations with room that may run the demand, but for its targets. Of those that cost the same, other zones come first. */
    private int[] others(Terminal user, Demand demand, int[] targets) {
        int[] ranks = new int[user.reach()];
        double[] savings = new double[ranks.length];
        int count = Router.options(network, grouping, placement::has, user, demand, ranks, savings);
        double[] keys = new double[count];
        int kept = 0;
        for (int i = 0, tie = 0; i < count; i++) {
            int rank = ranks[i];
            tie = Math.abs(savings[i] - savings[tie]) <= TIE * Math.abs(savings[tie]) ? tie : i;
            boolean isTarget = false;
            boolean failsWithOne = false;
            for (int target : targets) {
                isTarget |= target == rank;
                failsWithOne |= target != Network.CLOUD && Zones.together(station(user, target), station(user, rank));
            }
            if (!isTarget && (demand.workload() == 0 || !routing.isFull(user.station(rank)))) {
                keys[kept] = -tie - (failsWithOne ? 0.5 : 0);
                ranks[kept++] = rank;
            }
        }
        KeySort.sortDescending(keys, ranks, 0, kept);
        return Arrays.copyOf(ranks, kept);
    }

    private BaseStation station(Terminal user, int rank) {
        return network.rules(user.station(rank)).station();
    }
}
