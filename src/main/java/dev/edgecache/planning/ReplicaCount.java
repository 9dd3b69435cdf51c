package dev.edgecache.planning;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.ReplicaGroup;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.ReplicaRule;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(description = "A replica rule, and how many copies the plan gives it.")
public record ReplicaCount(
        @Schema(description = "The service's id.") String service,

        @Schema(description = "The fewest copies that the rule allows.") @Nullable
        Integer min,

        @Schema(description = "The most.") @Nullable Integer max,

        @Schema(description = "The rule's stations that are available and cache the service.")
        int count,

        ReplicaRule.@Nullable Per per,
        ReplicaRule.@Nullable Loss survives,

        @Schema(
                description = "The first " + ReplicaCount.MOST_CUTS
                        + " users or zones for which `min` was cut. Absent if there are none.")
        @Nullable
        List<Cut> cut,

        @Schema(description = "How many there are in all.") @Nullable
        Integer cutCount) {
    static final int MOST_CUTS = 100;

    @Schema(name = "ReplicaCut", description = "A user or zone with too few stations for the rule's `min`.")
    public record Cut(
            @Schema(description = "With `per: USER`: the user's id.") @Nullable
            String user,

            @Schema(description = "With `per: ZONE`: the zone, or the id of a station that has none.") @Nullable
            String zone,

            @Schema(
                    description =
                            "The zone or station whose loss leaves the fewest stations. Absent if no loss makes it worse.")
            @Nullable
            String lost,

            @Schema(description = "What `min` was cut to.") int min) {}

    static ReplicaCount of(Network network, Placement placement, int index) {
        ReplicaRule rule = network.scenario().replicasOrEmpty().get(index);
        int service = network.services().indexOf(rule.service());
        long count = Arrays.stream(FleetRules.among(network, rule))
                .filter(n -> placement.has(n, service))
                .count();
        List<Cut> cuts = network.fleetRules().groups(index).stream()
                .flatMap(ReplicaCount::cuts)
                .toList();
        return new ReplicaCount(
                rule.service(),
                rule.min(),
                rule.max(),
                (int) count,
                rule.per(),
                rule.survives(),
                cuts.isEmpty() ? null : cuts.stream().limit(MOST_CUTS).toList(),
                cuts.isEmpty() ? null : cuts.size());
    }

    private static Stream<Cut> cuts(ReplicaGroup group) {
        ReplicaGroup.Standing cut = group.deepestCut();
        if (cut == null) {
            return Stream.empty();
        }
        BaseStation station = cut.lost();
        String lost = station == null
                ? null
                : group.written().survives() == ReplicaRule.Loss.ZONE ? zoneOf(station) : station.id();
        BaseStation zone = group.inZone();
        return zone != null
                ? Stream.of(new Cut(null, zoneOf(zone), lost, cut.min()))
                : group.users().stream().map(user -> new Cut(user, null, lost, cut.min()));
    }

    private static String zoneOf(BaseStation station) {
        return requireNonNullElse(station.zone(), station.id());
    }
}
