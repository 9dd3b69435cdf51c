package dev.edgecache.service.networks.demand;

import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.HeapMeter;
import dev.edgecache.support.Wording;
import java.util.HashMap;
import java.util.Map;

/** Numbers the (user, service) pairs of a scenario, so that a history can be held without an object for each entry. */
final class SeriesKeys {
    /** An entry of a map of ids. */
    static final int ID_BYTES = 64;

    private final Scenario scenario;
    private final Map<String, Integer> users = new HashMap<>();
    private final Map<String, Integer> services = new HashMap<>();

    SeriesKeys(Scenario scenario, HeapMeter heap) {
        this.scenario = scenario;
        heap.charge(
                (long) ID_BYTES * (scenario.users().size() + scenario.services().size()));
        scenario.users().forEach(user -> users.put(user.id(), users.size()));
        scenario.services().forEach(service -> services.put(service.id(), services.size()));
    }

    /** Negative if the scenario has no such user. */
    int user(String id) {
        return users.getOrDefault(id, -1);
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

    String userSuggestion(String id) {
        return Wording.suggestion(id, users.keySet());
    }

    String serviceSuggestion(String id) {
        return Wording.suggestion(id, services.keySet());
    }
}
