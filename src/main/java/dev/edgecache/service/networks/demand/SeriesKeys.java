package dev.edgecache.service.networks.demand;

import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.web.RequestHeap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Numbers the (user, service) pairs of a scenario, so that a history can be held without an object for each entry. */
final class SeriesKeys {
    /** An id in this map, and in those that a body's rows make. */
    private static final int ID_BYTES = 256;

    private final Scenario scenario;
    private final Map<String, Integer> users = new HashMap<>();
    private final Map<String, Integer> services = new HashMap<>();

    SeriesKeys(Scenario scenario) {
        this.scenario = scenario;
        RequestHeap.reserve(
                (long) ID_BYTES * (scenario.users().size() + scenario.services().size()));
        scenario.users().forEach(user -> users.put(user.id(), users.size()));
        scenario.services().forEach(service -> services.put(service.id(), services.size()));
    }

    /** Negative if the scenario has no such user. */
    int user(String id) {
        return users.getOrDefault(id, -1);
    }

    /** A station's id stands for its own user, if no user has that id. */
    int userOrStation(String id) {
        return users.containsKey(id) ? user(id) : user("station:" + id);
    }

    /** Negative if the scenario has no such service. */
    int service(String id) {
        return services.getOrDefault(id, -1);
    }

    long key(int user, int service) {
        return (long) user * services.size() + service;
    }

    Series series(long key) {
        return new Series(
                scenario.users().get((int) (key / services.size())).id(),
                scenario.services().get((int) (key % services.size())).id());
    }

    Set<String> users() {
        return users.keySet();
    }

    Set<String> services() {
        return services.keySet();
    }
}
