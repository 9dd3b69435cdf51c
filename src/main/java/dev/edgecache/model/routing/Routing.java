package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.Footprint;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where every demand runs under a placement. A demand has one or more parts, each a share of its tasks at one station or
 * in the cloud. Totals, payments, routes and explanations all read this one value. It never changes.
 */
public final class Routing {
    private final Network network;

    /** By demand of the network. */
    private final int[] firstPart;

    private final int[] rank;
    private final double[] share;
    private final double[] loadPrice;
    private final double[] workload;

    public Routing(Network network, int[] firstPart, int[] rank, double[] share, double[] loadPrice) {
        this.loadPrice = loadPrice;
        this.network = network;
        this.firstPart = firstPart;
        this.rank = rank;
        this.share = share;
        workload = new double[loadPrice.length];
        for (int m = 0; m < network.userCount() && network.limitsLoad(); m++) {
            Terminal user = network.terminal(m);
            for (int part = start(m, 0); part < start(m, user.demandCount()); part++) {
                if (rank[part] != Network.CLOUD) {
                    workload[user.station(rank[part])] +=
                            share[part] * demand(m, part).workload();
                }
            }
        }
    }

    public static Routing of(Network network, Placement placement, Grouping grouping) {
        if (network.limitsLoad()) {
            return new LoadRouter(
                            network, IntStream.range(0, network.userCount()).toArray(), grouping, placement::has)
                    .routing();
        }
        var router = new Router(network, placement, grouping);
        int[] rank = new int[network.firstDemand(network.userCount())];
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            for (int i = 0; i < user.demandCount(); i++) {
                rank[network.firstDemand(m) + i] = router.route(user, user.demand(i));
            }
        }
        double[] whole = new double[rank.length];
        Arrays.fill(whole, 1);
        return new Routing(
                network,
                IntStream.rangeClosed(0, rank.length).toArray(),
                rank,
                whole,
                new double[network.stations().count()]);
    }

    /** The parts of the user's demand number {@code demand} run from here to the start of the next. */
    public int start(int user, int demand) {
        return firstPart[network.firstDemand(user) + demand];
    }

    /** The user's rank of the station that runs the part, or {@link Network#CLOUD}. */
    public int rank(int part) {
        return rank[part];
    }

    /** What one more unit of the station's {@code maxWorkload} would save. */
    public double loadPrice(int station) {
        return loadPrice[station];
    }

    /** Whether the station runs as much as its {@code maxWorkload} allows. */
    public boolean isFull(int station) {
        return Footprint.withTolerance(workload[station])
                >= network.rules(station).maxWorkload();
    }

    /** How much more workload the station could run. */
    public double room(int station) {
        return isFull(station) ? 0 : network.rules(station).maxWorkload() - workload[station];
    }

    public double share(int part) {
        return share[part];
    }

    /** The whole demand, of this user, to which the part belongs. */
    public Demand demand(int user, int part) {
        int first = network.firstDemand(user);
        int found = Arrays.binarySearch(firstPart, first, network.firstDemand(user + 1), part);
        return network.terminal(user).demand((found < 0 ? -found - 2 : found) - first);
    }
}
