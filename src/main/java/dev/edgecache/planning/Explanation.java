package dev.edgecache.planning;

import dev.edgecache.model.Violation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "Why a station caches what it does.")
public record Explanation(
        @Schema(description = "The station's id.") String baseStation,

        @Schema(
                description =
                        "Each service that it caches or evicts, or that a user in its reach asks for, in catalogue order.")
        List<Entry> services,

        @Schema(
                description =
                        "With layers: by resource, how much less its services take together than they would apart.")
        @Nullable
        Map<String, Double> savedByLayers) {

    /** Where no search chose the placement, {@code cause} is the reason for all of it, such as "by a rollback". */
    public Explanation givenBy(String cause) {
        return new Explanation(
                baseStation,
                services.stream().map(entry -> entry.givenBy(cause)).toList(),
                savedByLayers);
    }

    @Schema(
            name = "ServiceExplanation",
            description = "What would follow if one service alone were added or dropped at a station.")
    public record Entry(
            @Schema(description = "The service's id.") String service,

            @Schema(description = "Whether the plan caches it there. If so the change is a drop, and otherwise an add.")
            boolean cached,

            @Schema(
                    description =
                            "What the change would add to the plan's `totals.cost`, fetching included, with the plan's groups. Negative is cheaper.")
            double costChange,

            @Schema(
                    description =
                            "The rules of the station and of the fleet that the change would break. Empty if it is allowed.")
            List<Violation> blockedBy,

            @Schema(description = "The tasks for it of all users in the station's reach.")
            double tasks,

            @Schema(description = "Who runs those tasks in the plan, the busiest first.")
            List<Server> servedBy,

            @Schema(
                    description =
                            "With layers: by resource, the size of its layers that the station holds for its other services anyway.")
            @Nullable
            Map<String, Double> sharedSize,

            @Schema(description = "The limits that keep some of those tasks from the station, if any do.") @Nullable
            List<Limit> limitedBy,

            @Nullable Change change,

            @Schema(
                    description =
                            "Why the plan adds, updates, keeps or evicts it. Absent if the station neither had it nor gets it.")
            @Nullable
            String reason,

            @Schema(
                    description =
                            "The periods in which the copy would save what its fetch costs, at this plan's demand. Absent if it needs no fetch, or saves nothing.")
            @Nullable
            Double paybackPeriods) {

        private Entry givenBy(String cause) {
            String done = change == null ? "Kept " : change == Change.EVICT ? "Evicted " : "Added ";
            return new Entry(
                    service,
                    cached,
                    costChange,
                    blockedBy,
                    tasks,
                    servedBy,
                    sharedSize,
                    limitedBy,
                    change,
                    reason == null ? null : done + cause + ".",
                    paybackPeriods);
        }
    }

    @Schema(
            name = "ServiceChange",
            enumAsRef = true,
            description = "What the plan does to a station's copy. Absent if it does nothing.")
    public enum Change {
        ADD,
        UPDATE,
        EVICT
    }

    @Schema(name = "TaskLimit", description = "A limit that keeps tasks from a station, whatever it caches.")
    public record Limit(
            @Schema(description = "The field that states it: `maxWorkload` or `maxLatencyMs`.")
            String rule,

            @Schema(description = "The tasks that it keeps away.")
            double tasks,

            @Schema(description = "The same in words, with the values.")
            String message) {}

    @Schema(name = "ServedTasks", description = "A part of the tasks for one service, and who runs it.")
    public record Server(
            @Schema(description = "The id of the station. Absent for the cloud.") @Nullable
            String baseStation,

            @Schema(description = "Tasks in the period.") double tasks) {}
}
