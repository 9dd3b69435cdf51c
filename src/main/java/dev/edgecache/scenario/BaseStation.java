package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A small cell with an edge server. It needs `capacity`, `feasibleSets` or both.")
public record BaseStation(
        @Schema(description = "Unique among the stations.") String id,

        @Schema(description = "Cost of one unit of workload here.")
        double unitCost,

        @Schema(
                description =
                        "For each resource, the most that the cached services' sizes may sum to. A resource left out is unlimited. To limit what it runs, use `maxWorkload`.")
        @Nullable
        Map<String, Double> capacity,

        @Schema(
                description =
                        "The only sets of service ids that it may cache. List the empty set too, if that is allowed.")
        @Nullable
        List<List<String>> feasibleSets,

        @Nullable Position position,

        @Schema(description = "How far it reaches, in metres. By default the radio's range.") @Nullable
        Double rangeM,

        @Schema(description = "Who pays and is paid for it. By default the station is its own owner.") @Nullable
        String owner,

        @Schema(description = "Ids of the services that it caches today, which need no fetch. They need not fit.")
        @Nullable
        List<String> cached,

        @Schema(description = "Ids of the services that it must cache.") @Default
        List<String> pinned,

        @Schema(description = "Ids of the services that it must not cache.") @Default
        List<String> forbidden,

        @Schema(description = "The most services that may be new against `cached`.") @Nullable
        Integer maxAdds,

        @Schema(description = "Multiplies each service's fetch cost here.") @Default("1")
        double fetchCostFactor,

        @Schema(description = "False in maintenance: it runs nothing and keeps what it caches.", defaultValue = "true")
        @Nullable
        Boolean available,

        @Schema(description = "Its Kubernetes node, for manifests. By default its id.") @Nullable
        String nodeName,

        @Schema(description = "The most units of workload that it runs in a period. By default there is no limit.")
        @Nullable
        Double maxWorkload,

        @Schema(
                description =
                        "What fails together with it: a rack, a power feed, a district. By default it fails alone.")
        @Nullable
        String zone,

        @Schema(description = "By service id: the older version of a service in `cached`, which must be fetched again.")
        @Nullable
        Map<String, ServiceVersion> outdated,

        @Schema(
                description =
                        "The share of `maxWorkload` that a plan leaves free, from 0 to 1. By default 0, but a stored network leaves what its forecast's errors call for.")
        @Nullable
        Double headroom) {

    /** A station with a capacity and no other rule. */
    public static BaseStation of(
            String id, double unitCost, Map<String, Double> capacity, @Nullable Position position) {
        return new BaseStation(
                id, unitCost, capacity, null, position, null, null, null, List.of(), List.of(), null, 1, null, null,
                null, null, null, null);
    }

    public BaseStation withCached(List<String> services) {
        return new BaseStation(
                id,
                unitCost,
                capacity,
                feasibleSets,
                position,
                rangeM,
                owner,
                services,
                pinned,
                forbidden,
                maxAdds,
                fetchCostFactor,
                available,
                nodeName,
                maxWorkload,
                zone,
                outdated,
                headroom);
    }

    public BaseStation withCapacity(@Nullable Map<String, Double> limits) {
        return new BaseStation(
                id,
                unitCost,
                limits,
                feasibleSets,
                position,
                rangeM,
                owner,
                cached,
                pinned,
                forbidden,
                maxAdds,
                fetchCostFactor,
                available,
                nodeName,
                maxWorkload,
                zone,
                outdated,
                headroom);
    }

    public BaseStation withMaxWorkload(@Nullable Double limit) {
        return new BaseStation(
                id,
                unitCost,
                capacity,
                feasibleSets,
                position,
                rangeM,
                owner,
                cached,
                pinned,
                forbidden,
                maxAdds,
                fetchCostFactor,
                available,
                nodeName,
                limit,
                zone,
                outdated,
                headroom);
    }

    public BaseStation withAvailable(@Nullable Boolean inService) {
        return new BaseStation(
                id,
                unitCost,
                capacity,
                feasibleSets,
                position,
                rangeM,
                owner,
                cached,
                pinned,
                forbidden,
                maxAdds,
                fetchCostFactor,
                inService,
                nodeName,
                maxWorkload,
                zone,
                outdated,
                headroom);
    }

    public BaseStation withZone(@Nullable String name) {
        return new BaseStation(
                id,
                unitCost,
                capacity,
                feasibleSets,
                position,
                rangeM,
                owner,
                cached,
                pinned,
                forbidden,
                maxAdds,
                fetchCostFactor,
                available,
                nodeName,
                maxWorkload,
                name,
                outdated,
                headroom);
    }

    public BaseStation withHeadroom(@Nullable Double share) {
        return new BaseStation(
                id,
                unitCost,
                capacity,
                feasibleSets,
                position,
                rangeM,
                owner,
                cached,
                pinned,
                forbidden,
                maxAdds,
                fetchCostFactor,
                available,
                nodeName,
                maxWorkload,
                zone,
                outdated,
                share);
    }

    public BaseStation withPinned(List<String> services) {
        return new BaseStation(
                id,
                unitCost,
                capacity,
                feasibleSets,
                position,
                rangeM,
                owner,
                cached,
                services,
                forbidden,
                maxAdds,
                fetchCostFactor,
                available,
                nodeName,
                maxWorkload,
                zone,
                outdated,
                headroom);
    }

    public BaseStation withOutdated(@Nullable Map<String, ServiceVersion> versions) {
        return new BaseStation(
                id,
                unitCost,
                capacity,
                feasibleSets,
                position,
                rangeM,
                owner,
                cached,
                pinned,
                forbidden,
                maxAdds,
                fetchCostFactor,
                available,
                nodeName,
                maxWorkload,
                zone,
                versions,
                headroom);
    }

    /** Its {@code maxWorkload} less its headroom, or null if it has no limit. */
    public @Nullable Double workloadToPlan() {
        if (maxWorkload == null || headroom == null) {
            return maxWorkload;
        }
        return maxWorkload * (1 - headroom);
    }

    public boolean availableOrTrue() {
        return available == null || available;
    }

    public String ownerOrId() {
        return owner == null ? id : owner;
    }

    public Map<String, Double> capacityOrEmpty() {
        return capacity == null ? Map.of() : capacity;
    }

    public Map<String, ServiceVersion> outdatedOrEmpty() {
        return outdated == null ? Map.of() : outdated;
    }

    public List<String> cachedOrEmpty() {
        return cached == null ? List.of() : cached;
    }
}
