package dev.edgecache.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Footprint;
import dev.edgecache.scenario.Service;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one station may cache. A set of services is an ascending array of their indices. */
public final class StationRules {

    private final BaseStation station;
    private final List<Service> catalogue;

    private final LayerCatalogue layers;
    private final List<String> resources;
    private final int[] today;
    private final int[] pinned;
    private final int[] forbidden;
    private final @Nullable Set<int[]> listed;
    private final List<int[]> listedInOrder;
    private Updates.Stock stock;

    public StationRules(BaseStation station, List<Service> catalogue, IdIndex services, LayerCatalogue layers) {
        this.layers = layers;
        this.station = station;
        this.catalogue = catalogue;

        resources = List.copyOf(station.capacityOrEmpty().keySet());
        today = services.indicesOf(station.cachedOrEmpty());
        pinned = Arrays.stream(services.indicesOf(station.pinned()))
                .filter(k -> !catalogue.get(k).retired())
                .toArray();
        forbidden = services.indicesOf(station.forbidden());
        stock = Updates.Stock.of(layers.union(today));
        Set<int[]> seen = new TreeSet<>(Arrays::compare);
        listedInOrder = requireNonNullElse(station.feasibleSets(), List.<List<String>>of()).stream()
                .map(services::indicesOf)
                .filter(seen::add)
                .toList();
        listed = station.feasibleSets() == null ? null : seen;
    }

    /** Less its headroom. Infinite if it has no limit. */
    public double maxWorkload() {
        return requireNonNullElse(station.workloadToPlan(), Double.POSITIVE_INFINITY);
    }

    public boolean available() {
        return station.availableOrTrue();
    }

    /** The services of the catalogue that it caches today. */
    public int[] today() {
        return today.clone();
    }

    public boolean cachesToday(int service) {
        return contains(today, service);
    }

    /** Whether caching it takes a fetch: it is new here, or it is outdated and its update is due. */
    public boolean needsFetch(int service) {
        return !cachesToday(service) || contains(stock.due(), service);
    }

    /** Whether the layer with this id needs no fetch. */
    public boolean hasLayer(String id) {
        return stock.layers().get(layers.indexOf(id));
    }

    /** Not to be written. */
    BitSet layersToday() {
        return stock.layers();
    }

    /** Only while the network is compiled. */
    void schedule(Updates.Stock scheduled) {
        stock = scheduled;
    }

    /** Retired services are left out. */
    public int[] pinned() {
        return pinned.clone();
    }

    public boolean isPinned(int service) {
        return contains(pinned, service);
    }

    /** Whether it is forbidden, or must wait for a layer that a deferred update will bring. */
    public boolean isBarred(int service) {
        return forbids(service) || contains(stock.waiting(), service);
    }

    boolean forbids(int service) {
        return catalogue.get(service).retired() || contains(forbidden, service);
    }

    /** The resources that it limits. */
    public List<String> resources() {
        return resources;
    }

    /** With the tolerance. */
    public double limit(String resource) {
        return Footprint.withTolerance(requireNonNull(station.capacityOrEmpty().get(resource)));
    }

    public int maxAdds() {
        return requireNonNullElse(station.maxAdds(), Integer.MAX_VALUE);
    }

    public BaseStation station() {
        return station;
    }

    Service service(int index) {
        return catalogue.get(index);
    }

    /** Whether its {@code feasibleSets}, if it has any, include this one. */
    boolean lists(Supplier<int[]> set) {
        return listed == null || listed.contains(set.get());
    }

    /** Those of its {@code feasibleSets} that meet its other rules, or null if it lists none. */
    public @Nullable List<int[]> listedSets() {
        return listed == null
                ? null
                : listedInOrder.stream()
                        .filter(set ->
                                new RuleCheck(this, set).breachesInService().isEmpty())
                        .toList();
    }

    public double used(int[] set, String resource) {
        return footprint(set, Map.of(resource, 0.0)).used(resource);
    }

    private Footprint footprint(int[] set, Map<String, Double> capacity) {
        return new Footprint(
                capacity,
                layers::withId,
                Arrays.stream(set).mapToObj(catalogue::get).toList());
    }

    public Footprint footprint(int[] set) {
        return footprint(set, station.capacityOrEmpty());
    }

    public boolean allows(int[] set) {
        return new RuleCheck(this, set).breaches().isEmpty();
    }

    /** Whether what it caches today may stay as it is. */
    public boolean allowsToday() {
        return (today.length == 0 && pinned.length == 0 && listed == null) || allows(today);
    }

    public List<Violation> violations(int[] set) {
        return RuleCheck.word(station, new RuleCheck(this, set).breaches());
    }

    private static boolean contains(int[] set, int service) {
        return Arrays.binarySearch(set, service) >= 0;
    }
}
