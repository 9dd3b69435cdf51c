package dev.edgecache.service.settlements;

import dev.edgecache.planning.Fetch;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.User;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Completes the scenario of a period with the users, services and stations that it did not have yet when the period
 * began, but that had demand or fetches in it. Everything else keeps the prices that it had then.
 */
final class Joiners {
    private final Set<String> users;
    private final Set<String> services = new HashSet<>();
    private final Set<String> stations = new HashSet<>();
    private Scenario scenario;

    Joiners(Scenario then, Map<String, Map<String, Double>> demand, List<Fetch> fetches) {
        scenario = then;
        users = new HashSet<>(demand.keySet());
        demand.values().forEach(tasks -> services.addAll(tasks.keySet()));
        for (Fetch fetch : fetches) {
            services.add(fetch.service());
            stations.add(fetch.baseStation());
        }
        strikeOffKnown();
    }

    boolean isComplete() {
        return users.isEmpty() && services.isEmpty() && stations.isEmpty();
    }

    Scenario scenario() {
        return scenario;
    }

    /** Takes what is missing from another version of the network, with all that it refers to. */
    void takeFrom(Scenario other) {
        List<User> joined =
                other.users().stream().filter(user -> users.contains(user.id())).toList();
        Set<String> named = new HashSet<>(stations);
        Set<String> newOwners = new HashSet<>();
        for (User user : joined) {
            Stream.ofNullable(user.links()).flatMap(List::stream).forEach(link -> named.add(link.baseStation()));
            Stream.ofNullable(user.home()).forEach(named::add);
            Stream.ofNullable(user.owner()).forEach(newOwners::add);
        }
        scenario.baseStations().forEach(station -> newOwners.remove(station.ownerOrId()));
        // No other station is taken, since it could become the home of a user who was there before.
        List<BaseStation> needed = other.baseStations().stream()
                .filter(station -> named.contains(station.id()) || newOwners.contains(station.ownerOrId()))
                .map(station -> station.withAvailable(false))
                .toList();
        if (joined.isEmpty()
                && needed.isEmpty()
                && other.services().stream().noneMatch(service -> services.contains(service.id()))) {
            return;
        }
        scenario = new Scenario(
                union(scenario.services(), other.services(), Service::id),
                union(scenario.baseStations(), needed, BaseStation::id),
                union(scenario.users(), joined, User::id),
                scenario.cloud(),
                scenario.radio(),
                scenario.associationOrDefault(),
                scenario.uncovered(),
                scenario.horizonPeriods(),
                union(scenario.layersOrEmpty(), other.layersOrEmpty(), Layer::id),
                scenario.replicas(),
                scenario.maxFetchOutlay(),
                scenario.xyInMetres());
        strikeOffKnown();
    }

    private void strikeOffKnown() {
        scenario.users().forEach(user -> users.remove(user.id()));
        scenario.services().forEach(service -> services.remove(service.id()));
        scenario.baseStations().forEach(station -> stations.remove(station.id()));
    }

    private static <T> List<T> union(List<T> known, List<T> others, Function<T, String> id) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(known.stream(), others.stream())
                .filter(item -> seen.add(id.apply(item)))
                .toList();
    }
}
