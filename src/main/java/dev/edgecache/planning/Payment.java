package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "One owner's account for the period, in cost units. Positive amounts are received, negative ones paid.")
public record Payment(
        @Schema(description = "The owner.") String owner,

        @Schema(description = "With coalition strategies: the id of its coalition.") @Nullable
        String coalition,

        @Schema(description = "The utility of its stations, before side payments.")
        double utility,

        @Schema(description = "With coalition strategies: the best that its stations achieve with no outside help.")
        @Nullable
        Double standaloneUtility,

        @Schema(description = "Its side payment. These sum to 0 in each coalition.")
        double receives,

        @Schema(description = "`utility` plus `receives`.") double finalUtility,

        @Schema(description = "The computing that it runs for others' users, less what others run for its own.")
        double computeReceives,

        @Schema(description = "The invoice: `receives` plus `computeReceives`.")
        double netTransfer,

        @Schema(
                description =
                        "With `COALITION_CORE`: its part of the bound on the utility. A coalition's gain is shared in proportion to `boundShare` less `standaloneUtility`.")
        @Nullable
        Double boundShare) {}
