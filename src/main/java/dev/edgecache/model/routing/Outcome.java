package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;

/** A placement priced from scratch. Every cost and utility that a user sees comes from here, never from the search. */
public final class Outcome {
    private final double[] utility;
    private final double[] workload;
    private final double[] ownerUtility;
    private final double[] computeReceives;
    private final Totals totals;

    public Outcome(Network network, Placement placement, Grouping grouping) {
        this(network, placement, Routing.of(network, placement, grouping));
    }

    public Outcome(Network network, Placement placement, Routing routing) {
        utility = new double[network.stations().count()];
        workload = new double[utility.length];
        ownerUtility = new double[network.owners().count()];
        computeReceives = new double[ownerUtility.length];
        var sums = new Sums();

        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            for (int i = 0; i < user.demandCount(); i++) {
                for (int part = routing.start(m, i); part < routing.start(m, i + 1); part++) {
                    charge(network, user, user.demand(i).times(routing.share(part)), routing.rank(part), sums);
                }
            }
        }
        for (int n = 0; n < utility.length; n++) {
            for (int k : placement.services(n)) {
                utility[n] -= network.fetchCost(n, k) + network.holdCost(n, k);
                sums.fetch += network.fetchCost(n, k);
                sums.hold += network.holdCost(n, k);
            }
            double layers = network.layerFetchCost(n, placement.services(n));
            utility[n] -= layers;
            sums.fetch += layers;
            ownerUtility[network.ownerOf(n)] += utility[n];
        }
        totals = sums.totals(network.scenario().horizonOrOne());
    }

    private void charge(Network network, Terminal user, Demand demand, int rank, Sums sums) {
        double compute = network.computeCost(user, demand, rank);
        utility[user.home()] += demand.benefit() - network.cost(user, demand, rank);
        sums.benefit += demand.benefit();
        sums.allCloud += network.cost(user, demand, Network.CLOUD);
        sums.transmission += network.transmissionCost(user, demand, rank);
        sums.latency += network.latencyCost(user, demand, rank);
        sums.tasks += demand.tasks();
        sums.taskMs += demand.tasks() * network.latencyMs(user, demand, rank);
        sums.lateTasks += network.isLate(user, demand, rank) ? demand.tasks() : 0;
        if (rank == Network.CLOUD) {
            sums.cloud += compute;
            sums.cloudWorkload += demand.workload();
            return;
        }
        sums.edge += compute;
        sums.edgeWorkload += demand.workload();
        sums.saved += network.saving(user, demand, rank);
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

    private static final class Sums {
        double benefit;
        double allCloud;
        double transmission;
        double edge;
        double cloud;
        double fetch;
        double hold;
        double latency;
        double tasks;
        double taskMs;
        double lateTasks;
        double saved;
        double edgeWorkload;
        double cloudWorkload;

        Totals totals(double horizonPeriods) {
            double cost = transmission + edge + cloud + fetch + latency + hold;
            double meanMs = tasks > 0 ? taskMs / tasks : 0;
            return new Totals(
                    benefit - cost,
                    benefit,
                    cost,
                    transmission,
                    edge,
                    cloud,
                    fetch,
                    fetch * horizonPeriods,
                    allCloud,
                    saved - fetch - hold,
                    edgeWorkload,
                    cloudWorkload,
                    latency,
                    hold,
                    lateTasks,
                    Double.isFinite(meanMs) ? meanMs : null);
        }
    }
}
