package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "With coalition strategies: what was checked of the coalitions.")
public record Stability(
        @Schema(description = "Whether no preferred merge or split was left. False if time ran out first.")
        boolean converged,

        @Schema(description = "Whether every split of every coalition was tried, which holds up to 8 owners.")
        boolean allSplitsTried,

        @Schema(description = "Number of merges made.") int merges,
        @Schema(description = "Number of splits made.") int splits,

        @Schema(
                description =
                        "With `COALITION_CORE`: no group of owners can gain more than this by leaving, in cost units.")
        @Nullable
        Double maxDefectionGain) {}
