package dev.edgecache.service.imports.entities;

import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import java.util.LinkedHashMap;
import java.util.Map;

/** Splits a total of tasks over the services, by their weights. One of weight 0 gets no share. */
final class Shares {
    private final Map<String, Double> weights;
    private final double totalWeight;
    private final boolean hasServices;
    private final Conversion conversion;

    Shares(Map<String, Double> weights, Conversion conversion) {
        this.weights = new LinkedHashMap<>(weights);
        this.weights.values().removeIf(weight -> weight <= 0);
        this.totalWeight =
                this.weights.values().stream().mapToDouble(Double::doubleValue).sum();
        this.hasServices = !weights.isEmpty();
        this.conversion = conversion;
    }

    int count() {
        return weights.size();
    }

    boolean includes(String service) {
        return weights.containsKey(service);
    }

    Map<String, Double> of(double tasks) {
        if (hasServices && weights.isEmpty()) {
            throw conversion.fatal(
                    Place.of(Part.SERVICES),
                    "every weight is 0, so a total of tasks cannot be split. Give some service a weight.");
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        weights.forEach((service, weight) -> shares.put(service, tasks * weight / totalWeight));
        return shares;
    }
}
