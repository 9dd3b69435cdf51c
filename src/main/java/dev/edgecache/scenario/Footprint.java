package dev.edgecache.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a set of services takes of one station's capacity, each layer counted once, while services go in and out. */
public final class Footprint {
    private static final double TOLERANCE = 1e-9;

    /** A resource of which the services take more than there is. */
    public record Excess(String resource, double used, double capacity) {}

    private final Map<String, Double> capacity;
    private final Function<String, @Nullable Layer> layerOfId;
    private final Map<String, Integer> usersOfLayer = new HashMap<>();
    private final Map<String, Double> used = new HashMap<>();

    public Footprint(
            Map<String, Double> capacity, Function<String, @Nullable Layer> layerOfId, List<Service> services) {
        this.layerOfId = layerOfId;
        this.capacity = capacity;
        services.forEach(service -> change(service, 1));
    }

    /** The most that may be used of a limit, which is a little more than it says, to allow for rounding. */
    public static double withTolerance(double limit) {
        return limit * (1 + TOLERANCE);
    }

    /** {@code sign} is 1 for a service that goes in, and -1 for one that goes out. */
    public void change(Service service, int sign) {
        capacity.keySet().forEach(resource -> used.put(resource, usedAfter(resource, service, sign)));
        service.layersOrEmpty().forEach(id -> usersOfLayer.merge(id, sign, Integer::sum));
    }

    public double used(String resource) {
        return used.getOrDefault(resource, 0.0);
    }

    private double usedAfter(String resource, Service service, int sign) {
        return used(resource) + sign * (service.sizeOf(resource) + layerSize(resource, service, sign, false));
    }

    /** What the service, which is in the set if {@code sign} is -1, is spared since others hold its layers. */
    public double shared(String resource, Service service, int sign) {
        return layerSize(resource, service, sign, true);
    }

    private double layerSize(String resource, Service service, int sign, boolean heldByOthers) {
        double size = 0;
        for (String id : service.layersOrEmpty()) {
            Layer layer = layerOfId.apply(id);
            int others = usersOfLayer.getOrDefault(id, 0) + Math.min(0, sign);
            size += layer != null && (others > 0) == heldByOthers ? layer.sizeOf(resource) : 0;
        }
        return size;
    }

    public List<Excess> excess() {
        return excess(this::used);
    }

    /** As it would be after a {@link #change}, which is not made. */
    public List<Excess> excessAfter(Service service, int sign) {
        return excess(resource -> usedAfter(resource, service, sign));
    }

    private List<Excess> excess(ToDoubleFunction<String> use) {
        List<Excess> found = new ArrayList<>();
        capacity.forEach((resource, limit) -> {
            if (use.applyAsDouble(resource) > withTolerance(limit)) {
                found.add(new Excess(resource, use.applyAsDouble(resource), limit));
            }
        });
        return found;
    }
}
