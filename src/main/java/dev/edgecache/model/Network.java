package dev.edgecache.model;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A valid scenario with dense indices for its ids, each user's reach resolved, and the cost of every choice. */
public final class Network {
    /** The rank that stands for the cloud. */
    public static final int CLOUD = -1;

    private final Scenario scenario;
    private final IdIndex services;
    private final IdIndex stations;
    private final IdIndex owners;
    private final int[] ownerOf;
    private final double[] unitCost;
    private final StationRules[] rules;
    private final LayerCatalogue layers;
    private final Latencies latencies;
    private final FleetRules fleetRules;
    private final boolean limitsLoad;
    private final boolean leastCost;
    private final boolean lacksCloudLatency;
    private final Terminal[] terminals;
    private final int[] firstDemand;
    private final double allCloudCost;
    private final Buckets reach;
    private final Buckets usersInReach;
    private final Buckets stationsOfOwner;

    private final Network billed;
    private final Steering steering;

    /** What a search is told that a copy costs in each period, on top of what it does cost. No total has it. */
    @FunctionalInterface
    public interface Steering {
        /** It may be negative, down to the cost of holding the copy. */
        double price(int station, int service);
    }

    public Network(Scenario scenario, Parallel parallel) {
        this.scenario = scenario;
        billed = this;
        steering = (station, service) -> 0;
        List<BaseStation> baseStations = scenario.baseStations();
        services = new IdIndex(scenario.services().stream().map(Service::id));
        stations = new IdIndex(baseStations.stream().map(BaseStation::id));
        owners = new IdIndex(baseStations.stream().map(BaseStation::ownerOrId));
        ownerOf = baseStations.stream()
                .mapToInt(station -> owners.indexOf(station.ownerOrId()))
                .toArray();
        unitCost = baseStations.stream().mapToDouble(BaseStation::unitCost).toArray();
        layers = new LayerCatalogue(scenario);
        latencies = new Latencies(scenario);
        lacksCloudLatency = scenario.lacksCloudLatency();
        limitsLoad = baseStations.stream().anyMatch(station -> station.maxWorkload() != null);
        leastCost = scenario.associationOrDefault() == Association.LEAST_COST;
        rules = baseStations.stream()
                .map(station -> new StationRules(station, scenario.services(), services, layers))
                .toArray(StationRules[]::new);

        stationsOfOwner = Buckets.grouping(stations.count(), owners.count(), n -> ownerOf[n]);

        var resolver = new Reach(scenario, services, stations);
        terminals = new Terminal[scenario.users().size()];
        double[] cloudCosts = new double[terminals.length];
        parallel.forEach(terminals.length, m -> {
            Terminal user = resolver.of(scenario.users().get(m));
            terminals[m] = user;
            for (int i = 0; i < user.demandCount(); i++) {
                cloudCosts[m] += cost(user, user.demand(i), CLOUD);
            }
        });
        allCloudCost = Arrays.stream(cloudCosts).sum();
        firstDemand = new int[terminals.length + 1];
        Arrays.setAll(firstDemand, m -> m == 0 ? 0 : firstDemand[m - 1] + terminals[m - 1].demandCount());
        reach = new Buckets(terminals.length, sink -> {
            for (int m = 0; m < terminals.length; m++) {
                for (int rank = 0; rank < terminals[m].reach() && terminals[m].demandCount() > 0; rank++) {
                    sink.put(m, terminals[m].station(rank));
                }
            }
        });
        usersInReach = reach.transposed(stations.count());
        fleetRules = new FleetRules(this, scenario.users(), m -> terminals[m]);
        Updates.schedule(rules, layers, fleetRules);
    }

    private Network(Network billed, Scenario scenario, Steering steering) {
        this.billed = billed;
        this.scenario = scenario;
        this.steering = steering;
        services = billed.services;
        stations = billed.stations;
        owners = billed.owners;
        ownerOf = billed.ownerOf;
        unitCost = billed.unitCost;
        rules = billed.rules;
        layers = billed.layers;
        latencies = billed.latencies;
        fleetRules = billed.fleetRules;
        limitsLoad = billed.limitsLoad;
        leastCost = billed.leastCost;
        lacksCloudLatency = billed.lacksCloudLatency;
        terminals = billed.terminals;
        firstDemand = billed.firstDemand;
        allCloudCost = billed.allCloudCost;
        reach = billed.reach;
        usersInReach = billed.usersInReach;
        stationsOfOwner = billed.stationsOfOwner;
    }

    /** The same network as a search should see it, with its fetches spread over so many periods. */
    public Network steered(double horizonPeriods, Steering prices) {
        return new Network(this, scenario.withHorizon(horizonPeriods), prices);
    }

    /** With the costs that are really paid. */
    public Network billed() {
        return billed;
    }

    /** What a search is told that the placement costs, beyond what it does. */
    public double steeringCost(Placement placement) {
        return billed == this
                ? 0
                : IntStream.range(0, stations.count())
                        .mapToDouble(
                                n -> copiesCost(n, placement.services(n)) - billed.copiesCost(n, placement.services(n)))
                        .sum();
    }

    private double copiesCost(int station, int[] set) {
        return Arrays.stream(set)
                        .mapToDouble(k -> fetchCost(station, k) + holdCost(station, k))
                        .sum()
                + layerFetchCost(station, set);
    }

    public Scenario scenario() {
        return scenario;
    }

    public IdIndex services() {
        return services;
    }

    public IdIndex stations() {
        return stations;
    }

    public IdIndex owners() {
        return owners;
    }

    public int ownerOf(int station) {
        return ownerOf[station];
    }

    public int[] stationsOf(int owner) {
        return stationsOfOwner.toArray(owner);
    }

    public StationRules rules(int station) {
        return rules[station];
    }

    public LayerCatalogue layers() {
        return layers;
    }

    public FleetRules fleetRules() {
        return fleetRules;
    }

    /** Whether some station has a {@code maxWorkload}. */
    public boolean limitsLoad() {
        return limitsLoad;
    }

    /** The cost if every task ran in the cloud. */
    public double allCloudCost() {
        return allCloudCost;
    }

    public int userCount() {
        return terminals.length;
    }

    public Terminal terminal(int user) {
        return terminals[user];
    }

    /** All demands are numbered user by user, and this is the number of the first of a user. */
    public int firstDemand(int user) {
        return firstDemand[user];
    }

    public int demandCount() {
        return firstDemand[terminals.length];
    }

    /** By user with demand, its stations by rank. Reading them from each user would miss the processor's cache. */
    public Buckets reach() {
        return reach;
    }

    /** By station, the users with demand that reach it. */
    public Buckets usersInReach() {
        return usersInReach;
    }

    public boolean leastCost() {
        return leastCost;
    }

    /** Whether the station at this rank could run the user's tasks at all. */
    public boolean runs(Terminal user, int rank) {
        return rules[user.station(rank)].available()
                && !user.onlyRelays(rank)
                && (user.covered() || scenario.uncovered() == Uncovered.NEAREST);
    }

    /** The same for one demand, whose service may limit the latency. */
    public boolean runs(Terminal user, Demand demand, int rank) {
        return runs(user, rank) && !isLate(user, demand, rank);
    }

    /** What one task of the user for the service would be, whether or not it asks for any. */
    public Demand oneTask(int user, int service) {
        User asker = scenario.users().get(user);
        return Reach.demand(
                scenario, service, 1, Reach.watts(asker), asker.taskProfiles().get(services.id(service)));
    }

    public double latencyMs(Terminal user, Demand demand, int rank) {
        return latencies.ms(user, demand, rank);
    }

    public boolean lacksCloudLatency() {
        return lacksCloudLatency;
    }

    public boolean isLate(Terminal user, Demand demand, int rank) {
        return latencies.isLate(user, demand, rank);
    }

    /** With the cost of being late. */
    public double latencyCost(Terminal user, Demand demand, int rank) {
        return latencies.cost(user, demand, rank);
    }

    public double transmissionCost(Terminal user, Demand demand, int rank) {
        return demand.sending() / user.rateBps(rank == CLOUD ? user.homeRank() : rank);
    }

    public double computeCost(Terminal user, Demand demand, int rank) {
        return (rank == CLOUD ? scenario.cloud().unitCost() : unitCost[user.station(rank)]) * demand.workload();
    }

    public double cost(Terminal user, Demand demand, int rank) {
        return transmissionCost(user, demand, rank) + computeCost(user, demand, rank) + latencyCost(user, demand, rank);
    }

    /** Against the cloud. Like is taken from like, so that a huge cost of sending cannot swallow the rest. */
    public double saving(Terminal user, Demand demand, int rank) {
        return (transmissionCost(user, demand, CLOUD) - transmissionCost(user, demand, rank))
                + (computeCost(user, demand, CLOUD) - computeCost(user, demand, rank))
                + (latencyCost(user, demand, CLOUD) - latencyCost(user, demand, rank));
    }

    /** This period's share of fetching the service there, without its layers. */
    public double fetchCost(int station, int service) {
        if (!rules[station].needsFetch(service)) {
            return 0;
        }
        return scenario.services().get(service).fetchCostOrZero()
                * scenario.baseStations().get(station).fetchCostFactor()
                / scenario.horizonOrOne();
    }

    /** The same for the layers of a whole set. */
    public double layerFetchCost(int station, int[] set) {
        return layers.count() == 0
                ? 0
                : layers.fetchCost(set, rules[station].layersToday())
                        * scenario.baseStations().get(station).fetchCostFactor()
                        / scenario.horizonOrOne();
    }

    /** Of fetching all that the set lacks, once. */
    public double fetchOutlay(int station, int[] set) {
        return (Arrays.stream(set).mapToDouble(k -> fetchCost(station, k)).sum() + layerFetchCost(station, set))
                * scenario.horizonOrOne();
    }

    public double holdCost(int station, int service) {
        Double cost = scenario.services().get(service).holdCost();
        return rules[station].available() ? (cost == null ? 0 : cost) + steering.price(station, service) : 0;
    }
}
