package dev.edgecache.planning;

import dev.edgecache.network.Demand;
import dev.edgecache.network.Network;
import dev.edgecache.network.Placement;
import dev.edgecache.network.Router;
import dev.edgecache.network.Terminal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Prices every single add and drop at one station, in one pass over the demands in its reach. */
public final class Explainer {
    private static final int CLOUD = -1;

    private final PlacedNetwork plan;
    private final Network network;
    private final int station;
    private final Map<Integer, Tally> byService = new TreeMap<>();

    private Explainer(PlacedNetwork plan, int station) {
        this.plan = plan;
        this.network = plan.network();
        this.station = station;
    }

    public static Explanation explain(PlacedNetwork plan, int station) {
        return new Explainer(plan, station).explain();
    }

    private Explanation explain() {
        for (int service : plan.placement().services(station)) {
            byService.put(service, new Tally());
        }
        Router now = plan.router();
        // A demand's route depends on no other service, so one placement can try all the changes.
        Router changed = new Router(network, withAllToggled(), plan.grouping());
        for (int m : network.usersInReach().toArray(station)) {
            Terminal user = network.terminal(m);
            for (int i = 0; i < user.demandCount(); i++) {
                Demand demand = user.demand(i);
                int rank = now.route(user, demand);
                Tally tally = byService.computeIfAbsent(demand.service(), service -> new Tally());
                tally.costChange +=
                        network.saving(user, demand, rank) - network.saving(user, demand, changed.route(user, demand));
                tally.tasksByServer.merge(
                        rank == Network.CLOUD ? CLOUD : user.station(rank), demand.tasks(), Double::sum);
            }
        }
        return new Explanation(
                network.stations().id(station),
                byService.entrySet().stream()
                        .map(service -> entry(service.getKey(), service.getValue()))
                        .toList());
    }

    private Placement withAllToggled() {
        Placement placement = plan.placement();
        int[] others = IntStream.range(0, network.services().count())
                .filter(k -> !placement.has(station, k))
                .toArray();
        return new Placement(network.stations().count(), n -> n == station ? others : placement.services(n));
    }

    private Explanation.Entry entry(int service, Tally tally) {
        boolean cached = plan.placement().has(station, service);
        List<Explanation.Server> servers = tally.tasksByServer.entrySet().stream()
                .map(server -> new Explanation.Server(
                        server.getKey() == CLOUD ? null : network.stations().id(server.getKey()), server.getValue()))
                .sorted(Comparator.comparingDouble(Explanation.Server::tasks).reversed())
                .toList();
        return new Explanation.Entry(
                network.services().id(service),
                cached,
                tally.costChange + (cached ? -1 : 1) * network.fetchCost(station, service),
                network.rules(station).violations(plan.placement().toggled(station, service)),
                servers.stream().mapToDouble(Explanation.Server::tasks).sum(),
                servers);
    }

    private static final class Tally {
        final Map<Integer, Double> tasksByServer = new TreeMap<>();
        double costChange;
    }
}
