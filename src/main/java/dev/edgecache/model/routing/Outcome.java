package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import org.jspecify.annotations.Nullable;

/** A placement priced from scratch. Every cost and utility that a user sees comes from here, never from the search. */
public final class Outcome {
    private final double[] utility;
    private final double[] workload;
    private final double[] ownerUtility;
    private final double[] computeReceives;
    private final Tally tally;
    private final Totals totals;

    public Outcome(Network network, Placement placement, Grouping grouping) {
        this(network, placement, Routing.of(network, placement, grouping));
    }

    public Outcome(Network network, Placement placement, Routing routing) {
        this(network, placement, routing, null);
    }

    /** @param fetchOutlays by station, what was really fetched, in place of what the placement would need */
    public Outcome(Network searched, Placement placement, Routing routing, double @Nullable [] fetchOutlays) {
        Network network = searched.billed();
        utility = new double[network.stations().count()];
        workload = new double[utility.length];
        ownerUtility = new double[network.owners().count()];
        computeReceives = new double[ownerUtility.length];
        tally = new Tally(network);

        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            for (int i = 0; i < user.demandCount(); i++) {
                for (int part = routing.start(m, i); part < routing.start(m, i + 1); part++) {
                    charge(network, user, user.demand(i).times(routing.share(part)), routing.rank(part));
                }
            }
        }
        for (int n = 0; n < utility.length; n++) {
            int[] set = placement.services(n);
            double fetch = network.layerFetchCost(n, set);
            double hold = 0;
            for (int k : set) {
                fetch += network.fetchCost(n, k);
                hold += network.holdCost(n, k);
            }
            if (fetchOutlays != null) {
                fetch = fetchOutlays[n] / network.scenario().horizonOrOne();
            }
            utility[n] -= fetch + hold;
            tally.addCopies(fetch, hold);
            ownerUtility[network.ownerOf(n)] += utility[n];
        }
        totals = tally.totals();
    }

    private void charge(Network network, Terminal user, Demand demand, int rank) {
        utility[user.home()] += demand.benefit() - network.cost(user, demand, rank);
        tally.add(user, demand, rank);
        if (rank == Network.CLOUD) {
            return;
        }
        double compute = network.computeCost(user, demand, rank);
        workload[user.station(rank)] += demand.workload();
        int server = network.ownerOf(user.station(rank));
        int client = network.ownerOf(user.home());
        if (server != client) {
            computeReceives[server] += compute;
            computeReceives[client] -= compute;
        }
    }

    public Totals totals() {
        return totals;
    }

    public double utility(int station) {
        return utility[station];
    }

    /** What the station runs. */
    public double workload(int station) {
        return workload[station];
    }

    public double ownerUtility(int owner) {
        return ownerUtility[owner];
    }

    /** The computing that the owner runs for others' users, less what others run for its own. */
    public double computeReceives(int owner) {
        return computeReceives[owner];
    }

    Tally tally() {
        return tally;
    }
}
