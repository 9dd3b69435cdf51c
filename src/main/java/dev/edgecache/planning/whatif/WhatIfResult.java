package dev.edgecache.planning.whatif;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.StoppedBy;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What a plan's placement would cost in each case.")
public record WhatIfResult(
        @Schema(description = "The totals of the kept placement with no change, and nothing fetched.")
        Totals base,

        @Schema(
                description =
                        "The totals of a new plan with no change, to hold `replanned` against in each case that has no `neighbourhood`.")
        @Nullable
        Totals replannedBase,

        @Schema(description = "The dearest first: by the cost of `totals`, and then by that of `replanned`.")
        List<Priced> cases,

        @Schema(
                description =
                        "How many cases were asked for. If it was stopped or its time ran out, `cases` can have fewer.")
        int casesAsked,

        StoppedBy stoppedBy) {

    @Schema(name = "PricedCase", description = "One case, and what it would cost.")
    public record Priced(
            @JsonProperty(value = "case", required = true) Case change,

            @Schema(description = "Of the kept placement, routed anew, with nothing fetched.")
            Totals totals,

            @Schema(
                    description =
                            "With `replan`: of a new plan that starts from the kept placement. It is never dearer than `totals`.")
            @Nullable
            Totals replanned,

            @Schema(
                    description =
                            "For a loss or more `maxWorkload` in a large network: how many stations around it the new plan could change. Absent if it could change all.")
            @Nullable
            Integer neighbourhood,

            @Schema(
                    description =
                            "With `at` and `replan`: what the new plan changes at those stations. Empty if it has no use for what they gain.")
            @Nullable
            List<Refill> changes) {}

    @Schema(description = "What a new plan changes at a station that gains something.")
    public record Refill(
            @Schema(description = "The station's id.") String id,

            @Schema(description = "Ids of the services that it fetches.")
            List<String> add,

            @Schema(description = "Those that it drops.") List<String> evict) {}
}
