package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.KeySort;

/** The association rule, stated plainly for one demand at a time, and without limits on load.
 * The search has its own copy, which this checks. */
public final class Router {
    private static final int NO_STATION = -1;

    private final Network network;
    private final Placement placement;
    private final Grouping grouping;

    public Router(Network network, Placement placement, Grouping grouping) {
        this.network = network;
        this.placement = placement;
        this.grouping = grouping;
    }

    /** The user's rank of the serving station, or {@link Network#CLOUD}. */
    public int route(Terminal user, Demand demand) {
        return route(user, demand, NO_STATION);
    }

    /** As if the demand's service were added at, or dropped from, the station {@code toggled}. */
    private int route(Terminal user, Demand demand, int toggled) {
        int group = grouping.groupOf(user.home());
        int chosen = Network.CLOUD;
        for (int rank = 0; rank < user.reach(); rank++) {
            int station = user.station(rank);
            if (placement.has(station, demand.service()) == (station == toggled)
                    || grouping.groupOf(station) != group
                    || !network.runs(user, demand, rank)) {
                continue;
            }
            if (!network.leastCost()) {
                return rank;
            }
            double extra = network.cost(user, demand, rank) - network.cost(user, demand, chosen);
            if (extra < 0 || (extra == 0 && chosen == Network.CLOUD)) {
                chosen = rank;
            }
        }
        return chosen;
    }

    /** Which stations cache which services. */
    public interface Holdings {
        boolean has(int station, int service);
    }

    /**
     * Lists the ranks of all stations that hold the demand's service and may run it, from the one that it prefers, with what
     * it saves at each. Says how many there are.
     */
    public static int options(
            Network network,
            Grouping grouping,
            Holdings holdings,
            Terminal user,
            Demand demand,
            int[] ranks,
            double[] savings) {
        int group = grouping.groupOf(user.home());
        int count = 0;
        for (int rank = 0; rank < user.reach(); rank++) {
            int station = user.station(rank);
            if (holdings.has(station, demand.service())
                    && grouping.groupOf(station) == group
                    && network.runs(user, demand, rank)) {
                ranks[count] = rank;
                savings[count] = network.saving(user, demand, rank);
                count += savings[count] >= 0 || !network.leastCost() ? 1 : 0;
            }
        }
        if (network.leastCost()) {
            KeySort.sortDescending(savings, ranks, 0, count);
        }
        return count;
    }

    /** Receives a change in the costs that a station bears. */
    public interface CostChanges {
        void add(int station, double change);
    }

    /** Tells every change in cost if the service alone were added at, or dropped from, the station. Load is ignored. */
    public void toggleEffects(int station, int service, CostChanges changes) {
        changes.add(station, holdingChange(station, service));
        Buckets users = network.usersInReach();
        for (int i = users.start(station); i < users.end(station); i++) {
            Terminal user = network.terminal(users.at(i));
            Demand demand = user.demandFor(service);
            if (demand != null) {
                changes.add(
                        user.home(),
                        network.saving(user, demand, route(user, demand))
                                - network.saving(user, demand, route(user, demand, station)));
            }
        }
    }

    /** What the toggle would add to this period's cost of fetching. */
    double fetchChange(int station, int service) {
        double own = (placement.has(station, service) ? -1 : 1) * network.fetchCost(station, service);
        return network.layers().of(service).length == 0
                ? own
                : own
                        + (network.layerFetchCost(station, placement.toggled(station, service))
                                - network.layerFetchCost(station, placement.services(station)));
    }

    /** The same with the cost of holding it. */
    double holdingChange(int station, int service) {
        return fetchChange(station, service)
                + (placement.has(station, service) ? -1 : 1) * network.holdCost(station, service);
    }
}
