package dev.edgecache.service.imports.defaults;

import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Position;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A station's fields, where its row does not give them.")
public record StationDefaults(
        @Schema(description = "Cost of one unit of workload. Needed unless every row has one.") @Nullable
        Double unitCost,

        @Schema(description = "By resource, the most that the cached services' sizes may sum to.") @Nullable
        Map<String, Double> capacity,

        @Schema(description = "The only sets of service ids that it may cache.") @Nullable
        List<List<String>> feasibleSets,

        @Nullable Position position,

        @Schema(description = "How far it reaches, in metres.") @Nullable
        Double rangeM,

        @Schema(description = "Who pays and is paid for it.") @Nullable
        String owner,

        @Schema(description = "Ids of the services that it caches today.") @Nullable
        List<String> cached,

        @Schema(description = "Ids of the services that it must cache.") @Default
        List<String> pinned,

        @Schema(description = "Ids of the services that it must not cache.") @Default
        List<String> forbidden,

        @Schema(description = "The most services that may be new against `cached`.") @Nullable
        Integer maxAdds,

        @Schema(description = "Multiplies each service's fetch cost.") @Default("1")
        double fetchCostFactor,

        @Schema(description = "False in maintenance.") @Nullable
        Boolean available,

        @Schema(description = "Its Kubernetes node.") @Nullable
        String nodeName,

        @Schema(description = "The most units of workload that it runs in a period.") @Nullable
        Double maxWorkload,

        @Schema(description = "The share of `maxWorkload` that a plan leaves free, from 0 to 1.") @Nullable
        Double headroom,

        @Schema(description = "What fails together with it.") @Nullable
        String zone,

        @Schema(description = "Tasks in one period that arise at the station, split by the services' `weight`.")
        @Nullable
        Double tasks,

        @Schema(description = "Instead of `tasks`: tasks in one period, by service id.") @Default
        Map<String, Double> demand) {}
