package dev.edgecache.planning;

import dev.edgecache.model.Shortfall;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.scenario.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What each station caches, who cooperates and who pays whom.")
public record Result(
        @Schema(description = "This plan's costs.") Totals totals,

        @Schema(description = "The same if every station worked alone.")
        Totals baseline,

        Quality quality,
        @Schema(description = "In the request's order.") List<StationPlan> baseStations,

        @Schema(description = "With coalition strategies: every coalition, single owners too.") @Nullable
        List<Coalition> coalitions,

        @Schema(description = "One entry an owner.") List<Payment> payments,
        @Nullable Stability stability,
        SearchReport search,
        @Nullable Trace trace,

        @Schema(description = "What may not be meant in the request.")
        List<Warning> warnings,

        @Schema(description = "One entry for each of the request's `replicas`, in their order.") @Nullable
        List<ReplicaCount> replicas,

        @Schema(description = "Who pays whom, to clear every `netTransfer`. There are fewer than there are owners.")
        @Nullable
        List<Transfer> transfers,

        @Schema(
                description =
                        "The totals if each owner worked alone, with all of its stations. Only where some owner has several. It ignores the fleet's rules.")
        @Nullable
        Totals ownersAlone,

        @Schema(
                description =
                        "The `bestEffort` rules that the plan could not meet. It misses as few copies as it can, whatever that costs.")
        @Nullable
        List<Shortfall> shortfall,

        @Schema(description = "In a settlement: what each service cost, in catalogue order.") @Nullable
        List<ServiceCosts> byService,

        @Schema(
                description =
                        "In a settlement with limits on load, while its plan is kept: the stations that the plan's weights overloaded.")
        @Nullable
        List<Overload> overload) {

    public Result withWarnings(List<Warning> others) {
        return new Result(
                totals,
                baseline,
                quality,
                baseStations,
                coalitions,
                payments,
                stability,
                search,
                trace,
                others,
                replicas,
                transfers,
                ownersAlone,
                shortfall,
                byService,
                overload);
    }

    /** With the transfers that follow from its payments. */
    Result withBilling(@Nullable Totals ofOwnersAlone) {
        return new Result(
                totals,
                baseline,
                quality,
                baseStations,
                coalitions,
                payments,
                stability,
                search,
                trace,
                warnings,
                replicas,
                Clearing.of(payments),
                ofOwnersAlone,
                shortfall,
                byService,
                overload);
    }
}
