package dev.edgecache.planning;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Fallbacks;
import dev.edgecache.model.routing.Router;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.scenario.User;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a plan's routing for a traffic layer, without holding it: each user in request order, and for it each
 * service that it asks for or that some station may run for it, in catalogue order.
 */
public final class RoutingTable implements Iterator<RoutingEntry> {
    private final PlacedNetwork plan;
    private final Network network;
    private final Fallbacks fallbacks;
    private final int endUser;
    private final BitSet services = new BitSet();
    private int user;
    private int service;
    private @Nullable RoutingEntry next;

    /** Here a place's {@code demand} is the index of a service. {@code onlyUser} is a user's id, or null for all. */
    public RoutingTable(PlacedNetwork plan, RouteWalk.Place from, @Nullable String onlyUser) {
        this.plan = plan;
        network = plan.network();
        fallbacks = plan.fallbacks();
        List<User> users = network.scenario().users();
        int first = onlyUser == null
                ? 0
                : IntStream.range(0, users.size())
                        .filter(m -> users.get(m).id().equals(onlyUser))
                        .findFirst()
                        .orElse(users.size());
        endUser = onlyUser == null ? users.size() : Math.min(users.size(), first + 1);
        user = Math.max(first, from.user());
        service = user == from.user() ? from.demand() : 0;
        next = seek();
    }

    /** The place of the next entry, from which another table can go on. */
    public RouteWalk.Place place() {
        return new RouteWalk.Place(user, service);
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public RoutingEntry next() {
        RoutingEntry entry = next;
        if (entry == null) {
            throw new NoSuchElementException();
        }
        service++;
        next = seek();
        return entry;
    }

    private @Nullable RoutingEntry seek() {
        for (; user < endUser; user++, service = 0, services.clear()) {
            Terminal terminal = network.terminal(user);
            if (services.isEmpty()) {
                IntStream.range(0, terminal.demandCount())
                        .forEach(i -> services.set(terminal.demand(i).service()));
                IntStream.range(0, terminal.reach())
                        .forEach(rank -> Arrays.stream(plan.placement().services(terminal.station(rank)))
                                .forEach(services::set));
            }
            for (service = services.nextSetBit(service); service >= 0; service = services.nextSetBit(service + 1)) {
                RoutingEntry entry = entry(terminal);
                if (entry != null) {
                    return entry;
                }
            }
        }
        return null;
    }

    private @Nullable RoutingEntry entry(Terminal terminal) {
        int index = terminal.demandIndex(service);
        Demand demand = index >= 0 ? terminal.demand(index) : network.oneTask(user, service);
        int[] ranks = new int[terminal.reach()];
        double[] savings = new double[ranks.length];
        int count = Router.options(network, plan.grouping(), plan.placement()::has, terminal, demand, ranks, savings);
        if (index < 0 && count == 0) {
            return null;
        }
        Map<Integer, Double> weights = new LinkedHashMap<>();
        Routing routing = plan.routing();
        if (index >= 0) {
            IntStream.range(routing.start(user, index), routing.start(user, index + 1))
                    .forEach(part -> weights.put(routing.rank(part), routing.share(part)));
        } else {
            // Tasks that were not forecast leave the full stations to those that were.
            weights.put(
                    Arrays.stream(ranks, 0, count)
                            .filter(rank -> !routing.isFull(terminal.station(rank)))
                            .findFirst()
                            .orElse(Network.CLOUD),
                    1.0);
        }
        IntFunction<String> idOfRank = rank -> network.stations().id(terminal.station(rank));
        return new RoutingEntry(
                network.scenario().users().get(user).id(),
                network.services().id(service),
                weights.entrySet().stream()
                        .map(part -> new RoutingEntry.Target(
                                part.getKey() == Network.CLOUD ? null : idOfRank.apply(part.getKey()), part.getValue()))
                        .toList(),
                Arrays.stream(fallbacks.of(
                                user,
                                index,
                                demand,
                                weights.keySet().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray()))
                        .mapToObj(idOfRank)
                        .toList());
    }
}
