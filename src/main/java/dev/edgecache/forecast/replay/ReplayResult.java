package dev.edgecache.forecast.replay;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.edgecache.planning.whatif.Case;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What each policy would have cost.")
public record ReplayResult(
        @Schema(description = "One entry a policy, all over the same periods.")
        List<PolicyResult> policies,

        @Schema(description = "False if the replay was stopped or ran out of time before its last period.")
        boolean complete,

        @JsonProperty("case") @Nullable Case change) {
    public ReplayResult under(@Nullable Case replayed) {
        return new ReplayResult(policies, complete, replayed);
    }

    private static final String COST = "The running cost plus the whole `fetchOutlay`, in cost units.";
    private static final String SAVING =
            "The cost with every task in the cloud, less `cost`. Replays stored by version 0.1.0 lack this and the overload.";
    private static final String EXCESS =
            "Units of workload that the published weights sent to stations beyond their limits. It ran at fallbacks or in the cloud.";
    private static final String OUTLAY = "Fetching every added service, in cost units.";
    private static final String ADDS = "How often a station fetched a service.";
    private static final String EDGE = "Units of workload that ran at stations.";
    private static final String CLOUD = "Units of workload that ran in the cloud.";
    private static final String LATE = "Tasks that took longer than their service's `maxLatencyMs`.";

    @Schema(description = "One policy's totals on the demand that came.")
    public record PolicyResult(
            Policy policy,
            @Schema(description = COST) double cost,
            @Schema(description = SAVING) @Nullable Double saving,
            @Schema(description = OUTLAY) double fetchOutlay,
            @Schema(description = ADDS) long adds,
            @Schema(description = EDGE) double edgeWorkload,
            @Schema(description = CLOUD) double cloudWorkload,
            @Schema(description = LATE) double lateTasks,

            @Schema(
                    description =
                            "In how many periods its placement broke a rule. The simple policies do not know `replicas` or `maxFetchOutlay`.")
            long violatedPeriods,

            @Schema(description = "The periods' `overloadedStations`, summed.") @Nullable
            Long overloadedStationPeriods,

            @Schema(description = EXCESS) @Nullable Double excessWorkload,

            @Schema(description = "The same for each recorded period, in order.")
            List<PeriodResult> periods) {

        static PolicyResult of(Policy policy, List<PeriodResult> periods) {
            return new PolicyResult(
                    policy,
                    periods.stream().mapToDouble(PeriodResult::cost).sum(),
                    periods.stream()
                            .mapToDouble(period -> requireNonNull(period.saving()))
                            .sum(),
                    periods.stream().mapToDouble(PeriodResult::fetchOutlay).sum(),
                    periods.stream().mapToLong(PeriodResult::adds).sum(),
                    periods.stream().mapToDouble(PeriodResult::edgeWorkload).sum(),
                    periods.stream().mapToDouble(PeriodResult::cloudWorkload).sum(),
                    periods.stream().mapToDouble(PeriodResult::lateTasks).sum(),
                    periods.stream().filter(period -> period.violations() > 0).count(),
                    periods.stream()
                            .mapToLong(period -> requireNonNull(period.overloadedStations()))
                            .sum(),
                    periods.stream()
                            .mapToDouble(period -> requireNonNull(period.excessWorkload()))
                            .sum(),
                    List.copyOf(periods));
        }
    }

    @Schema(description = "One period under one policy.")
    public record PeriodResult(
            @Schema(description = "When the period began.") Instant periodStart,
            @Schema(description = COST) double cost,
            @Schema(description = SAVING) @Nullable Double saving,
            @Schema(description = OUTLAY) double fetchOutlay,
            @Schema(description = ADDS) long adds,
            @Schema(description = EDGE) double edgeWorkload,
            @Schema(description = CLOUD) double cloudWorkload,
            @Schema(description = LATE) double lateTasks,

            @Schema(description = "How many rules its placement broke.")
            int violations,

            @Schema(description = "How many stations the published weights sent more than their `maxWorkload`.")
            @Nullable
            Integer overloadedStations,

            @Schema(description = EXCESS) @Nullable Double excessWorkload) {}
}
