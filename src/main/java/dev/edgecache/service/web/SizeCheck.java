package dev.edgecache.service.web;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.TooLargeException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a scenario against the limits on counts and on the length of ids. */
public final class SizeCheck {
    private static final String SERVICES = "/scenario/services";
    private static final String STATIONS = "/scenario/baseStations";
    private static final String USERS = "/scenario/users";

    private static final String LAYERS = "/scenario/layers";
    private static final int PER_SERVICE = 10;

    private final Limits limits;

    public SizeCheck(Limits limits) {
        this.limits = limits;
    }

    public void check(Scenario scenario) {
        count(SERVICES, "services", scenario.services().size(), limits.services(), "services");
        count(STATIONS, "stations", scenario.baseStations().size(), limits.baseStations(), "base-stations");
        count(USERS, "users", scenario.users().size(), limits.users(), "users");
        Set<String> resources = new HashSet<>();
        for (int k = 0; k < scenario.services().size(); k++) {
            Service service = scenario.services().get(k);
            length(SERVICES, k, "id", service.id());
            for (String resource : service.size().keySet()) {
                length(SERVICES, k, "size", resource);
                resources.add(resource);
            }
        }
        checkLayersAndRules(scenario, resources);
        long sets = 0;
        for (int n = 0; n < scenario.baseStations().size(); n++) {
            BaseStation station = scenario.baseStations().get(n);
            length(STATIONS, n, "id", station.id());
            length(STATIONS, n, "owner", station.owner());
            for (String service : station.cachedOrEmpty()) {
                length(STATIONS, n, "cached", service);
            }
            if (station.capacityOrEmpty().containsKey(Service.SLOTS)) {
                resources.add(Service.SLOTS);
            }
            sets += station.feasibleSets() == null ? 0 : station.feasibleSets().size();
        }
        for (int m = 0; m < scenario.users().size(); m++) {
            length(USERS, m, "id", scenario.users().get(m).id());
        }
        count(SERVICES, "resources", resources.size(), limits.resources(), "resources");
        count(STATIONS, "entries of feasibleSets", sets, limits.feasibleSets(), "feasible-sets");
    }

    private void checkLayersAndRules(Scenario scenario, Set<String> resources) {
        long most = (long) PER_SERVICE * limits.services();
        count(LAYERS, "layers", scenario.layersOrEmpty().size(), most, "services");
        count("/scenario/replicas", "rules", scenario.replicasOrEmpty().size(), most, "services");
        for (int l = 0; l < scenario.layersOrEmpty().size(); l++) {
            Layer layer = scenario.layersOrEmpty().get(l);
            length(LAYERS, l, "id", layer.id());
            for (String resource : layer.size().keySet()) {
                length(LAYERS, l, "size", resource);
                resources.add(resource);
            }
        }
    }

    void length(String pointer, @Nullable String text) {
        if (text != null && isLong(text)) {
            throw new TooLargeException(
                    pointer,
                    quote(text) + " has " + text.codePointCount(0, text.length()) + " characters, and "
                            + Limits.past(limits.idLength(), "id-length") + " Shorten it.");
        }
    }

    private void length(String list, int index, String field, @Nullable String text) {
        if (text != null && isLong(text)) {
            length(list + "/" + index + "/" + field, text);
        }
    }

    private boolean isLong(String text) {
        return text.length() > limits.idLength() && text.codePointCount(0, text.length()) > limits.idLength();
    }

    private static void count(String pointer, String what, long count, long limit, String setting) {
        if (count > limit) {
            throw new TooLargeException(
                    pointer,
                    "There are " + count + " " + what + ", and " + Limits.past(limit, setting)
                            + " Send fewer, or raise the limit.");
        }
    }
}
