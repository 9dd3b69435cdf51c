package dev.edgecache.network;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Service;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one station may cache. A set of services is an ascending array of their indices. */
public final class StationRules {
    private static final double CAPACITY_TOLERANCE = 1e-9;

    private final BaseStation station;
    private final List<Service> catalogue;
    private final Ids services;
    private final List<String> resources;
    private final int[] today;
    private final int[] pinned;
    private final int[] forbidden;
    private final @Nullable List<int[]> listed;

    StationRules(BaseStation station, List<Service> catalogue, Ids services) {
        this.station = station;
        this.catalogue = catalogue;
        this.services = services;
        resources = List.copyOf(station.capacityOrEmpty().keySet());
        today = services.indicesOf(station.cachedOrEmpty());
        pinned = Arrays.stream(services.indicesOf(station.pinned()))
                .filter(k -> !catalogue.get(k).retired())
                .toArray();
        forbidden = services.indicesOf(station.forbidden());
        Set<int[]> seen = new TreeSet<>(Arrays::compare);
        listed = station.feasibleSets() == null
                ? null
                : station.feasibleSets().stream()
                        .map(services::indicesOf)
                        .filter(seen::add)
                        .toList();
    }

    static boolean fits(Service service, Map<String, Double> capacity) {
        return capacity.entrySet().stream()
                .allMatch(limit -> service.sizeOf(limit.getKey()) <= limit.getValue() * (1 + CAPACITY_TOLERANCE));
    }

    public boolean available() {
        return station.available();
    }

    /** The services of the catalogue that it caches today. */
    public int[] today() {
        return today.clone();
    }

    public boolean cachesToday(int service) {
        return contains(today, service);
    }

    /** Retired services are left out. */
    public int[] pinned() {
        return pinned.clone();
    }

    public boolean isPinned(int service) {
        return contains(pinned, service);
    }

    public boolean isBarred(int service) {
        return catalogue.get(service).retired() || contains(forbidden, service);
    }

    /** The resources that it limits. */
    public List<String> resources() {
        return resources;
    }

    /** With the tolerance. */
    public double limit(String resource) {
        return requireNonNull(station.capacityOrEmpty().get(resource)) * (1 + CAPACITY_TOLERANCE);
    }

    public int maxAdds() {
        return requireNonNullElse(station.maxAdds(), Integer.MAX_VALUE);
    }

    boolean listsSets() {
        return listed != null;
    }

    /** Those of its {@code feasibleSets} that meet its other rules, or null if it lists none. */
    public @Nullable List<int[]> listedSets() {
        return listed == null
                ? null
                : listed.stream()
                        .filter(set -> violationsButListing(set).isEmpty())
                        .toList();
    }

    public double used(int[] set, String resource) {
        double used = 0;
        for (int k : set) {
            used += catalogue.get(k).sizeOf(resource);
        }
        return used;
    }

    public boolean allows(int[] set) {
        return violations(set).isEmpty();
    }

    public List<Violation> violations(int[] set) {
        if (!available()) {
            return Arrays.equals(set, today)
                    ? List.of()
                    : List.of(violation("available", "is in maintenance, so it must keep " + services.ids(today)));
        }
        List<Violation> found = violationsButListing(set);
        if (listed != null && listed.stream().noneMatch(allowed -> Arrays.equals(allowed, set))) {
            found.add(violation("feasibleSets", "does not list " + services.ids(set) + " among its feasible sets"));
        }
        return found;
    }

    private List<Violation> violationsButListing(int[] set) {
        List<Violation> found = new ArrayList<>();
        for (String resource : resources) {
            if (used(set, resource) > limit(resource)) {
                found.add(violation(
                        "capacity",
                        "would use " + used(set, resource) + " of " + resource + ", but has "
                                + station.capacityOrEmpty().get(resource)));
            }
        }
        for (int k : pinned) {
            if (!contains(set, k)) {
                found.add(violation("pinned", "must cache '" + services.id(k) + "'"));
            }
        }
        int adds = 0;
        for (int k : set) {
            if (catalogue.get(k).retired()) {
                found.add(violation("retired", "must not cache '" + services.id(k) + "', which is retired"));
            } else if (contains(forbidden, k)) {
                found.add(violation("forbidden", "must not cache '" + services.id(k) + "'"));
            }
            adds += cachesToday(k) ? 0 : 1;
        }
        if (adds > maxAdds()) {
            found.add(violation("maxAdds", "would add " + adds + " services, but may add " + maxAdds()));
        }
        return found;
    }

    private Violation violation(String rule, String what) {
        return new Violation(station.id(), rule, "Station '" + station.id() + "' " + what + ".");
    }

    private static boolean contains(int[] set, int service) {
        return Arrays.binarySearch(set, service) >= 0;
    }
}
