package dev.edgecache.planning;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Routing;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Goes through the routes of a plan without holding them: users in request order, each one's services in catalogue order. */
public final class RouteWalk implements Iterator<Route> {
    /** Where a walk stands: at a user, by its index, and at one of its routes, by its number. */
    public record Place(int user, int demand) {
        public static final Place START = new Place(0, 0);
    }

    private final Network network;
    private final Routing routing;
    private final Predicate<Route> wanted;
    private int user;
    private int number;
    private @Nullable Route next;

    public RouteWalk(PlacedNetwork plan, Place from, Predicate<Route> wanted) {
        this.network = plan.network();
        this.routing = plan.routing();
        this.wanted = wanted;
        user = from.user();
        number = from.demand();
        next = seek();
    }

    /** The place of the next route, from which another walk can go on. */
    public Place place() {
        return new Place(user, number);
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public Route next() {
        Route route = next;
        if (route == null) {
            throw new NoSuchElementException();
        }
        number++;
        next = seek();
        return route;
    }

    private @Nullable Route seek() {
        for (; user < network.userCount(); user++, number = 0) {
            Terminal terminal = network.terminal(user);
            int first = routing.start(user, 0);
            for (; number < routing.start(user, terminal.demandCount()) - first; number++) {
                Route route = route(terminal, routing.demand(user, first + number), first + number);
                if (wanted.test(route)) {
                    return route;
                }
            }
        }
        return null;
    }

    private Route route(Terminal terminal, Demand whole, int part) {
        int rank = routing.rank(part);
        Demand tasks = whole.times(routing.share(part));
        return new Route(
                network.scenario().users().get(user).id(),
                network.stations().id(terminal.home()),
                network.services().id(tasks.service()),
                tasks.tasks(),
                rank == Network.CLOUD ? null : network.stations().id(terminal.station(rank)),
                network.cost(terminal, tasks, rank),
                network.computeCost(terminal, tasks, rank));
    }
}
