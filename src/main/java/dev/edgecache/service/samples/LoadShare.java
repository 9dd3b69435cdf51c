package dev.edgecache.service.samples;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Gives a sample's stations a {@code maxWorkload}, so that together they can run a share of its workload. */
public final class LoadShare {
    private LoadShare() {}

    /** Each station's limit is in proportion to its memory, if it has any stated. */
    public static Scenario limit(Scenario sample, double share) {
        Map<String, Double> perTask =
                sample.services().stream().collect(Collectors.toMap(Service::id, Service::workload));
        double workload = sample.users().stream()
                .flatMap(user -> user.demand().entrySet().stream())
                .mapToDouble(demand -> demand.getValue() * perTask.getOrDefault(demand.getKey(), 0.0))
                .sum();
        ToDoubleFunction<BaseStation> size =
                station -> station.capacityOrEmpty().getOrDefault("memoryGb", 1.0);
        double perSize = share
                * workload
                / sample.baseStations().stream().mapToDouble(size).sum();
        return sample.withBaseStations(sample.baseStations().stream()
                .map(station -> station.withMaxWorkload(Draws.toHundredths(perSize * size.applyAsDouble(station))))
                .toList());
    }
}
